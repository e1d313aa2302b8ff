// The packed package, in a folder outside the checkout.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'fusion-seq-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

function install(name: string, specifier: string) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', specifier);
  return project;
}

const tarball = join(
  folder,
  run(root, 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1) as string,
);
const consumer = install('tarball', tarball);
const tool = (name: string) => join(root, 'node_modules/.bin', name);

const compilers = {
  '5.6': join(root, 'test/package/compilers/node_modules/typescript-5.6/bin/tsc'),
  '6.0': join(root, 'node_modules/typescript/bin/tsc'),
  '7': join(root, 'test/package/compilers/node_modules/typescript-7/bin/tsc'),
};

test('publint', () => void run(root, tool('publint'), 'run', '--strict', tarball));
test('attw', () => void run(root, tool('attw'), tarball, '--profile', 'esm-only'));

test.each([
  ['the tarball', () => consumer],
  ['a git URL', () => install('git', `git+${pathToFileURL(root)}`)],
])(
  "the README's example runs after installing from %s, and require() loads both entry points",
  (_, installed) => {
    const project = installed();
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8')) as string[];
    writeFileSync(join(project, 'example.ts'), example.replace(/^.*\/\/ error:.*$/gm, ''));
    run(project, 'node', compilers['6.0'], '--strict', '--module', 'nodenext', 'example.ts');
    run(project, 'node', 'example.js');
    expect(
      run(
        project,
        'node',
        '-p',
        "require('fusion-seq').at([require('fusion-seq/binary').layout([]).align], 0) + ''",
      ),
    ).toBe('1');
  },
);

// The type tests serve as the consumer's code. Plain `tsc` checks that each result is assignable to its expected
// type, that each mistake is refused, and that every export can be written to a declaration file.
cpSync(join(root, 'type-tests'), join(consumer, 'type-tests'), { recursive: true });
writeFileSync(
  join(consumer, 'type-tests/tsd.d.ts'),
  `declare module 'tsd' {
  export function expectType<Expected>(value: Expected): void;
  export function expectAssignable<Expected>(value: Expected): void;
}`,
);

const resolutions = { nodenext: 'nodenext', bundler: 'esnext' };
const matrix = Object.keys(compilers).flatMap((version) =>
  Object.keys(resolutions).map((resolution) => [version, resolution]),
) as [keyof typeof compilers, keyof typeof resolutions][];

test.each(matrix)(
  'a consumer emits its own declarations on TypeScript %s with %s',
  (version, moduleResolution) => {
    const compilerOptions = {
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: 'type-tests',
      outDir: 'out',
      target: 'es2022',
      types: [],
      moduleResolution,
      module: resolutions[moduleResolution],
      exactOptionalPropertyTypes: moduleResolution === 'bundler',
    };
    // The test with another library's types needs that library.
    writeFileSync(
      join(consumer, 'consumer.json'),
      JSON.stringify({ compilerOptions, include: ['type-tests'], exclude: ['**/wrappers.test-d.ts'] }),
    );
    run(consumer, 'node', compilers[version], '--project', 'consumer.json');
    expect(readFileSync(join(consumer, 'out/generic.test-d.d.ts'), 'utf8')).not.toMatch(
      /\bany\b|node_modules/,
    );
  },
);
