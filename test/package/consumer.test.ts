// The packed package, in a folder outside the checkout.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { entryPoints, runnable } from '../../scripts/entry-points.js';
import { install, tarball } from './install.js';
import { compile, root, run, tool, versions, writeFiles } from './tools.js';

const consumer = install('module');
const specifiers = runnable.map(({ specifier }) => specifier);

const packed = join(consumer, 'node_modules/fusion-seq');
const packedFiles = readdirSync(packed, { recursive: true, encoding: 'utf8' });
const readPacked = (path: string) => readFileSync(join(packed, path), 'utf8');

test('publint', () => void run(root, tool('publint'), 'run', '--strict', tarball));
test('attw', () => void run(root, tool('attw'), tarball));

test('every relative link in the packed manual leads to a packed file', () => {
  const targets = packedFiles
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      [
        ...readPacked(page)
          .replace(/```.*?```|`.*?`/gs, '')
          .matchAll(/\]\((?!\w+:)([^)#]+)/g),
      ].map(([, link]) => join(dirname(page), link)),
    );
  expect(targets).toContain('docs/getting-started.md');
  expect(targets.filter((path) => !existsSync(join(packed, path)))).toEqual([]);
});

test('the package has no maps, since it has no sources for them to point at', () => {
  expect(packedFiles.filter((path) => path.endsWith('.map'))).toEqual([]);
});

test('the package has no script that npm would ask a user to allow', () => {
  const names = Object.keys(JSON.parse(readPacked('package.json')).scripts);
  expect(names.filter((name) => /^((pre|post)?install|prepare)$/.test(name))).toEqual([]);
});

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
      'same.cjs': `for (const name of ${JSON.stringify(specifiers)})
      import(name).then((imported) => console.log(imported === require(name)));`,
    });
    expect(compile(project, '6.0', ['example.ts'], { module: 'nodenext' })).toBe('');
    run(project, 'node', 'example.js');
    expect(run(project, 'node', 'same.cjs')).toBe(specifiers.map(() => 'true').join('\n'));
  },
);

test.each(['browser', 'node'] as const)(
  'a bundler for %s takes the ES modules, even for require()',
  (platform) => {
    const { metafile } = buildSync({
      stdin: {
        contents: specifiers.map((name) => `import '${name}'; require('${name}');`).join(''),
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
    'old.ts': entryPoints
      .map(({ specifier }, index) => `export type * as entry${index} from '${specifier}';`)
      .join(''),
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
