// The switch `fusion-seq/unmarked`, under each way of resolving modules.

import { expect, test } from 'vitest';
import { install } from './install.js';
import { compile, type Version, writeFiles } from './tools.js';

const project = install('commonjs');

/** Each of the last two lines compiles only without marks. */
const program = `
  import { on, overload, transform } from 'fusion-seq';
  class Field<Value> { constructor(public value: Value) {} }
  const form = { age: new Field(36), name: new Field('Ada') };
  transform(form, (field) => field.value).age = '';
  transform(form, overload(on(Field, (field) => field.value))).age = '';`;
writeFiles(project, {
  'main.ts': program,
  'main.mts': program,
  'imported.ts': "import 'fusion-seq/unmarked';",
});

const check = (version: Version, files: string[], options: object) =>
  compile(project, version, files, { noEmit: true, skipLibCheck: true, ...options });

test.each<[Version, string, string, string]>([
  ['5.6', 'commonjs', 'node10', 'main.ts'],
  ['6.0', 'node16', 'node16', 'main.ts'],
  ['7', 'nodenext', 'nodenext', 'main.mts'],
  ['7', 'esnext', 'bundler', 'main.ts'],
])(
  '`types` sets it on TypeScript %s with module %s and resolution %s',
  (version, module, moduleResolution, file) => {
    expect(check(version, [file], { module, moduleResolution, types: ['fusion-seq/unmarked'] })).toBe('');
  },
);

test('an import in one CommonJS file sets it for an ES module too', () => {
  expect(check('7', ['imported.ts', 'main.mts'], { module: 'nodenext' })).toBe('');
});

test('it is off unless a program asks for it', () => {
  expect(check('7', ['main.mts'], { module: 'nodenext' }).match(/error TS2322/g)).toHaveLength(2);
});
