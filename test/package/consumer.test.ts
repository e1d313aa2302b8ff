// The packed package, in a folder outside the checkout.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { install, tarball } from './install.js';
import { compile, root, run, tool, versions, writeFiles } from './tools.js';

const consumer = install('module');

test('publint', () => void run(root, tool('publint'), 'run', '--strict', tarball));
test('attw', () => void run(root, tool('attw'), tarball));

test.each([
  ['the tarball', () => consumer],
  ['a git URL', () => install('module', `git+${pathToFileURL(root)}`)],
])(
  "the README's example runs after installing from %s, and require() gives what import does",
  (_, installed) => {
    const project = installed();
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8')) as string[];
    writeFiles(project, {
      'example.ts': example.replace(/^.*\/\/ error:.*$/gm, ''),
      'same.cjs': `for (const name of ['fusion-seq', 'fusion-seq/binary'])
      import(name).then((imported) => console.log(imported === require(name)));`,
    });
    expect(compile(project, '6.0', ['example.ts'], { module: 'nodenext' })).toBe('');
    run(project, 'node', 'example.js');
    expect(run(project, 'node', 'same.cjs')).toBe('true\ntrue');
  },
);

test.each(['browser', 'node'] as const)(
  'a bundler for %s takes the ES modules, even for require()',
  (platform) => {
    const { metafile } = buildSync({
      stdin: {
        contents: "import 'fusion-seq'; require('fusion-seq'); require('fusion-seq/binary');",
        resolveDir: consumer,
      },
      platform,
      bundle: true,
      write: false,
      metafile: true,
      logLevel: 'error',
    });
    const files = Object.entries(metafile.inputs).filter(([path]) => path.includes('fusion-seq/dist/'));
    expect(new Set(files.map(([, { format }]) => format))).toEqual(new Set(['esm']));
  },
);

test.each(versions)('the declarations need no more than lib es2020, on TypeScript %s', (version) => {
  writeFiles(consumer, {
    'old.ts': "export * as core from 'fusion-seq'; export * as binary from 'fusion-seq/binary';",
  });
  const options = {
    target: 'es2020',
    lib: ['es2020'],
    module: 'nodenext',
    skipLibCheck: false,
    noEmit: true,
  };
  expect(compile(consumer, version, ['old.ts'], options)).toBe('');
});
