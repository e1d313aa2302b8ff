// The package's entry points, read from `exports` in package.json. The build, the tests and the API report all take
// the list from here.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');
const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The file that Node or TypeScript would choose from a target in `exports`, under these conditions. */
function resolve(target, ...conditions) {
  if (typeof target === 'string') return target;
  for (const [condition, inner] of Object.entries(target)) {
    const file = [...conditions, 'default'].includes(condition) && resolve(inner, ...conditions);
    if (file) return file;
  }
}

/** Paths are from the root. An entry point that has only types has no `module`, `commonjs` or `bridge`. */
export const entryPoints = Object.entries(exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, target]) => {
    const types = resolve(target, 'import', 'types');
    return {
      /** What a user imports, such as `fusion-seq/binary`. */
      specifier: name + subpath.slice(1),
      source: types.replace('./dist/', './src/').replace(/\.d\.ts$/, '.ts'),
      types,
      module: resolve(target, 'import'),
      commonjsTypes: resolve(target, 'require', 'types'),
      commonjs: resolve(target, 'require'),
      /** What `require` loads on a Node that can require an ES module. */
      bridge: resolve(target, 'require', 'module-sync'),
    };
  });

/** The entry points that have code. */
export const runnable = entryPoints.filter((entry) => entry.module);

/** For each specifier, its `source` or its `module`. A subpath comes before the bare name, which Vite would also match as a prefix. */
export const aliasesTo = (file) =>
  Object.fromEntries(
    runnable
      .toSorted((left, right) => right.specifier.length - left.specifier.length)
      .map((entry) => [entry.specifier, join(root, entry[file])]),
  );

export const sourceAliases = aliasesTo('source');
