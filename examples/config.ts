// Settings from defaults, then a JSON file, then the environment. Give it a file's path, or it reads a sample.

import { readFileSync } from 'node:fs';
import { diff, patch, readFields, toPlain } from 'fusion-seq';
import { decoded } from './shared/decoded.js';

const defaults = {
  verbose: false,
  db: { host: 'localhost', port: 5432, timeout: 2.5 },
  origins: ['http://localhost'],
};

function load(json: string, environment: object) {
  const config = patch(toPlain(defaults), JSON.parse(json));

  // `patch` trusts its types, and JSON has none. A misspelt key shows as added, and a wrong value by its `typeof`.
  for (const { kind, path, before, after } of diff(defaults, config)) {
    if (path.length > 1 && path[0] === 'origins') continue;
    if (kind === 'added')
      throw new Error(`there is no setting ${path.join('.')}; check its spelling and letter case`);
    if (typeof after !== typeof before || after === null)
      throw new Error(`${path.join('.')} must be a ${typeof before}`);
  }

  // `undefined` stands for a variable that is not set, and `patch` passes over it.
  const { VERBOSE, DB_HOST, DB_PORT } = readFields(
    environment,
    { VERBOSE: Boolean, DB_HOST: String, DB_PORT: Number },
    { VERBOSE: undefined, DB_HOST: undefined, DB_PORT: undefined },
  );
  return patch(config, { verbose: VERBOSE, db: { host: DB_HOST, port: DB_PORT } });
}

const [file] = process.argv.slice(2);
try {
  const json = file ? decoded(readFileSync(file)) : '{ "db": { "host": "db.example.com" } }';
  console.log(load(json, { VERBOSE: 'Yes', DB_PORT: ' 6432', ...process.env }));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}

// Prints:
// {
//   verbose: true,
//   db: { host: 'db.example.com', port: 6432, timeout: 2.5 },
//   origins: [ 'http://localhost' ]
// }
