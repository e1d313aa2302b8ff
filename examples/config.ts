// Settings from defaults, then a JSON file, then the environment. Give it a file's path, or it reads a sample.

import { readFileSync } from 'node:fs';
import { patch, readFields, toPlain } from 'fusion-seq';
import { z } from 'zod';
import { decoded } from './shared/decoded.js';

const defaults = {
  verbose: false,
  db: { host: 'localhost', port: 5432, timeout: 2.5 },
  origins: ['http://localhost'],
};

// `patch` trusts its types, and JSON has none, so a schema checks the file first. Any setting may be left out.
const Settings = z
  .strictObject({
    verbose: z.boolean(),
    db: z
      .strictObject({
        host: z.string().min(1),
        port: z.int().min(1).max(65_535),
        timeout: z.number().nonnegative(),
      })
      .partial(),
    origins: z.array(z.string()),
  })
  .partial();

function checked(settings: unknown) {
  const { data, error } = Settings.safeParse(settings, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `there is no setting ${issue.keys.join(' or ')}; check its spelling and letter case`
        : undefined,
  });
  if (error) throw new Error(z.prettifyError(error));
  return data;
}

function load(json: string, environment: object) {
  const config = patch(toPlain(defaults), checked(JSON.parse(json)));

  // `undefined` stands for a variable that is not set, and `patch` passes over it.
  const { VERBOSE, DB_HOST, DB_PORT } = readFields(
    environment,
    { VERBOSE: Boolean, DB_HOST: String, DB_PORT: Number },
    { VERBOSE: undefined, DB_HOST: undefined, DB_PORT: undefined },
  );
  return patch(config, checked({ verbose: VERBOSE, db: { host: DB_HOST, port: DB_PORT } }));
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
