// Users whose code is CommonJS, or is run as if it were.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runnable } from '../../scripts/entry-points.js';
import { install } from './install.js';
import { compile, root, run, tool, type Version, writeFiles } from './tools.js';

const project = install('commonjs');
const specifiers = JSON.stringify(runnable.map(({ specifier }) => specifier));

writeFiles(project, {
  'main.ts': `
    import { adapt, at, structOf, transform } from 'fusion-seq';
    import { decode, layout, u8 } from 'fusion-seq/binary';
    import { fromPlain, model } from 'fusion-seq/model';

    export class Box<Held> {
      private brand = 0;
      constructor(public held: Held) {}
    }
    declare module 'fusion-seq' {
      interface Wrappers<First, Second, Third> { Box: Box<First> }
    }
    export const box = <Held>(held: Held) => new Box(held);
    export const boxes: [Box<number>, Box<string>] = transform([1, 'a'], box);
    export const wrap = <Seq extends object>(sequence: Seq) => transform(sequence, box);
    export const point = structOf({ x: 1, tag: 'a' }, 'x', 'tag');
    export const Pixel = layout([['red', u8]]);
    export const Boxes = model(adapt<Box<number>>()('held'), ({ held }) => new Box(held));
    // @ts-expect-error the types were found, so the index is checked
    export const beyond = () => at(point, 2);
    console.log(at(point, 1), decode(Pixel, new Uint8Array([7])).red, fromPlain(Boxes, { held: 8 }).held);`,
  // What a CommonJS file made or declared means the same in an ES module.
  'mixed.mts': `
    import { at, transform } from 'fusion-seq';
    import { decode } from 'fusion-seq/binary';
    import { fromPlain } from 'fusion-seq/model';
    import { type Box, box, Boxes, Pixel, point } from './main.js';

    export const tag: string = at(point, 1);
    export const boxes: [Box<number>, Box<string>] = transform([1, 'a'], box);
    export const loaded: Box<number> = fromPlain(Boxes, { held: 1 });
    export const red: number = decode(Pixel, new Uint8Array(1)).red;`,
});

test.each<[Version, string, string, string[]]>([
  ['5.6', 'commonjs', 'node10', ['main.ts']],
  ['5.6', 'node16', 'node16', ['main.ts', 'mixed.mts']],
  ['5.6', 'nodenext', 'nodenext', ['main.ts']],
  ['6.0', 'commonjs', 'bundler', ['main.ts']],
  ['6.0', 'node16', 'node16', ['main.ts', 'mixed.mts']],
  ['7', 'node16', 'node16', ['main.ts']],
  ['7', 'nodenext', 'nodenext', ['main.ts', 'mixed.mts']],
])(
  'TypeScript %s with module %s and resolution %s compiles %j',
  (version, module, moduleResolution, files) => {
    const outDir = `out-${version}-${module}`;
    expect(compile(project, version, files, { module, moduleResolution, outDir, declaration: true })).toBe(
      '',
    );
    expect(readFileSync(join(project, outDir, 'main.d.ts'), 'utf8')).not.toMatch(/\bany\b|node_modules/);
    expect(run(project, 'node', join(outDir, 'main.js'))).toBe('a 7 8');
  },
);

test.each(['node', 'jsdom'])('Jest with default settings loads every entry point under %s', (environment) => {
  writeFiles(project, {
    'user.test.js': `
      const { adapt, at, nested, structOf, transform } = require('fusion-seq');
      const { decode, encode, layout, u16 } = require('fusion-seq/binary');
      const { codec, fromPlain, listOf, model } = require('fusion-seq/model');

      test('all load', () => expect(${specifiers}.filter((name) => !Object.keys(require(name)).length)).toEqual([]));
      test('the core', () => expect(transform({ a: 1 }, (value) => [value])).toEqual({ a: [1] }));
      test('binary', () => {
        const Point = layout([['x', u16]]);
        expect(at(structOf(decode(Point, encode(Point, { x: 7 })), 'x'), 0)).toBe(7);
      });
      test('model', () => {
        const Times = listOf(codec((date) => date.getTime(), (time) => new Date(time)));
        const Log = model(adapt()(nested('times', Times)), () => ({ times: [] }));
        expect(fromPlain(Log, { times: [5] })).toEqual({ times: [new Date(5)] });
      });`,
  });
  const jest = join(root, 'test/package/jest/node_modules/jest/bin/jest.js');
  const report = run(project, 'node', jest, `--env=${environment}`, '--cacheDirectory=.cache', '--json');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, success: true });
});

test.each([
  ['commonjs', 'tsx'],
  ['commonjs', 'node --import tsx'],
  ['module', 'tsx'],
  ['module', 'node --import tsx'],
] as const)('in a project of type %s, `%s` runs a .cts file', (type, command) => {
  const folder = type === 'commonjs' ? project : install(type);
  writeFiles(folder, {
    'script.cts': `
      import { at, structOf } from 'fusion-seq';
      import { decode, layout, u8 } from 'fusion-seq/binary';

      for (const name of ${specifiers}) require(name);
      console.log(at(structOf(decode(layout([['red', u8]]), new Uint8Array([7])), 'red'), 0) + '');`,
  });
  const [program, ...flags] =
    command === 'tsx' ? [tool('tsx')] : ['node', '--import', join(root, 'node_modules/tsx/dist/loader.mjs')];
  expect(run(folder, program, ...flags, 'script.cts')).toBe('7');
});
