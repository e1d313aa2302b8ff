// Builds dist: the ES modules with their declarations, and in dist/cjs the same code for loaders, such as Jest's,
// that cannot require an ES module.

import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/**
 * CommonJS has no declarations of its own. A second copy would declare its own `asSequence` and `Wrappers`, and a
 * struct from a CommonJS file would be no struct in an ES module.
 */
const forward = (
  path,
) => `// @ts-ignore Under node16 this may not import an ES module, but only its types are used.
export * from '${path}';
`;

rmSync('dist', { recursive: true, force: true });
for (const project of ['tsconfig.json', 'tsconfig.cjs.json']) {
  const { status } = spawnSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
writeFileSync('dist/cjs/index.d.ts', forward('../index.js'));
writeFileSync('dist/cjs/binary/index.d.ts', forward('../../binary/index.js'));
