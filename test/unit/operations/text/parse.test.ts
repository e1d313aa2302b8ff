import { expect, test } from 'vitest';
import { expectError, expectSequence, js, kinds } from '../../../kit/kinds.js';

const commas = { open: '', close: '', delimiter: ',' };
const tabs = { ...commas, delimiter: '\t' };
const json = { open: '[', close: ']', delimiter: ', ' };

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  "parse gives the readers' kind: $name",
  ({ kind, make }) => {
    expectSequence(js.parse(js.format(make([1, 'a'])), make([Number, String])), kind, [1, 'a']);
  },
);

test('parse accepts a byte-order mark, any line end and extra blanks', () => {
  expect(js.parse('\ufeff ( 1\r\n\t"a"\r( b\n) )\r\n', [Number, String, [String]])).toEqual([1, 'a', ['b']]);
  expect(js.parse('[1,a b \r\n]', [Number, String], json)).toEqual([1, 'a b']);
});

test.each([
  ['1 (a))', /the top level at offset 0: expected '\('/],
  ['(1)', /'inner' at offset 2: expected '\('/],
  ['(1 ())', /'inner\.0' at offset 4: expected a value/],
  ['(1 (a b))', /'inner' at offset 6: expected '\)'/],
  ['("1"(a))', /'inner' at offset 4: expected a blank/],
  ['(1 ("a))', /'inner\.0' at offset 4: /],
  ['(1 (a)) x', /the top level at offset 8: expected the end/],
])('the error for %s names the field and the offset', (text, message) => {
  expectError(RangeError, message, () => js.parse(text, { id: Number, inner: [String] }));
});

test("a reader's error is the cause", () => {
  const reader = () => {
    throw 'bad';
  };
  expect(() => js.parse('(a)', [reader])).toThrow(
    expect.objectContaining({ message: "parse: '0' at offset 1: bad", cause: 'bad' }),
  );
});

test('long hostile text gets an answer', () => {
  for (const piece of [' ', '1', '"\\', '(', 'a ', '1.']) {
    for (const reader of [Number, Date])
      expectError(RangeError, /^parse: /, () => js.parse(`[${piece.repeat(1e6)}x`, [reader], json));
  }
});

test('a tab delimiter is one tab', () => {
  const row = [Number, String, String];
  expect(js.parse('1\tAda King\t', row, tabs)).toEqual([1, 'Ada King', '']);
  expect(js.parse('\ufeff 1 \t\t b\r\n', row, tabs)).toEqual([1, '', 'b']);
  expectError(RangeError, /^parse: '2' at offset 10: expected a tab/, () =>
    js.parse('1\tAda King', row, tabs),
  );
  expectError(RangeError, /^parse: '0' at offset 0: expected a number/, () => js.parse('\ta\tb', row, tabs));
});

test('a text that is no string, or a reader that is no function, is refused', () => {
  expectError(TypeError, /^parse: expected text/, () => js.parse(1, []));
  expectError(TypeError, /^parse: 'a': the reader/, () => js.parse('(1)', { a: 1 }));
});

test.each([
  [() => js.parse('(1 (x))', { id: Number, inner: [Number] }), ['inner', 0]],
  [() => js.parse('(1) x', [Number]), []],
  [() => js.parse('((1))', { inner: [1] }), ['inner', 0]],
  [() => js.format({ inner: [new Date(NaN)] }), ['inner', 0]],
  [() => js.readFields({ inner: ['x'] }, { inner: [Number], id: Number }), ['inner', 0]],
])('an error has its path as keys: case %#', (run, path) => {
  expect(run).toThrow(expect.objectContaining({ path }));
});
