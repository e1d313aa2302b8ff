// Builds dist: the ES modules with their declarations, and in dist/cjs the same code for loaders, such as Jest's,
// that cannot require an ES module. It does nothing if dist is up to date, so every script can start with it.
// It does not check types: `npm run typecheck` does.

import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { entryPoints, root } from './entry-points.js';
import { shortenNames } from './short-names.js';

process.chdir(root);
const projects = ['tsconfig.json', 'tsconfig.cjs.json'];
const stampFile = 'dist/.stamp';

/** A digest of everything that decides what is in dist. */
function stampOfInputs() {
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const tools = [
    'package.json',
    'package-lock.json',
    'scripts/build.js',
    'scripts/entry-points.js',
    'scripts/short-names.js',
  ];
  const hash = createHash('sha256');
  for (const path of [...projects, ...tools, ...sources.sort().map((name) => `src/${name}`)]) {
    if (existsSync(path)) hash.update(`${path}\0${readFileSync(path, 'utf8')}\0`);
  }
  return hash.digest('hex');
}

async function compiles(project) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const child = spawn(process.execPath, [tsc, '--project', project, '--noCheck'], { stdio: 'inherit' });
  const [status] = await once(child, 'close');
  return status === 0;
}

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** How the file `from` names the file `to` in an import. */
const specifierOf = (to, from) => posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');

/**
 * CommonJS has no declarations of its own. A second copy would declare its own `asSequence` and `Wrappers`, and a
 * struct from a CommonJS file would be no struct in an ES module.
 */
const forwardTypes = (specifier) =>
  `// @ts-ignore Under node16 this may not import an ES module, but only its types are used.
export * from '${specifier}';
`;

/**
 * Hands `require` the ES module itself, so that a program has one copy of the library. `exports` could name that module
 * directly, but where a loader such as tsx supplies a CommonJS file, Node 20 gives the file a `require` that crashes on
 * an ES module with imports. `module.require` is always the ordinary one.
 */
const forwardCode = (specifier) => `module.exports = module.require('${specifier}');\n`;

const stamp = stampOfInputs();
if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  rmSync('dist', { recursive: true, force: true });
  if ((await Promise.all(projects.map(compiles))).includes(false)) process.exit(1);

  shortenNames('dist');
  write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const { types, module, commonjsTypes, bridge } of entryPoints) {
    if (commonjsTypes && commonjsTypes !== types)
      write(commonjsTypes, forwardTypes(specifierOf(types.replace(/\.d\.ts$/, '.js'), commonjsTypes)));
    if (bridge?.endsWith('.cjs')) write(bridge, forwardCode(specifierOf(module, bridge)));
  }
  write(stampFile, stamp);
}
