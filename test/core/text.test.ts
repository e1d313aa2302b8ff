import { describe, expect, test } from 'vitest';
import { expectError, expectSequence, js, kinds } from './kinds.js';

const csv = { open: '', close: '', delimiter: ',' };
const json = { open: '[', close: ']', delimiter: ', ' };

// Users store this text. A change to a line here breaks what they have stored.
describe('the stored format', () => {
  test.each([
    ['(123 hello)', [123, 'hello'], [Number, String]],
    [
      '(true false -0 1e+21 NaN -Infinity 12)',
      [true, false, -0, 1e21, NaN, -Infinity, 12n],
      [Boolean, Boolean, Number, Number, Number, Number, BigInt],
    ],
    [
      '(1970-01-01T00:00:00.000Z +275760-09-13T00:00:00.000Z)',
      [new Date(0), new Date(8.64e15)],
      [Date, Date],
    ],
    ['(() (1 (a)))', [[], { n: 1, inner: ['a'] }], [[], { n: Number, inner: [String] }]],
    [
      '("" "a b" "(" "\\"q" a"b a\\b 12 true é "a\\nb")',
      ['', 'a b', '(', '"q', 'a"b', 'a\\b', '12', 'true', 'é', 'a\nb'],
      Array(10).fill(String),
    ],
    ['[a b, "a,b", " a", (a)]', ['a b', 'a,b', ' a', '(a)'], Array(4).fill(String), json],
    ['1,,a', [1, [], ['a']], [Number, [], [String]], csv],
    ['|"1.5".2|', [1.5, 2], [Number, Number], { open: '|', close: '|', delimiter: '.' }],
    ['("a-"--b)', ['a-', 'b'], [String, String], { delimiter: '--' }],
  ] as [string, unknown[], unknown[], object?][])('%s', (text, values, readers, options) => {
    expect(js.format(values, options)).toBe(text);
    expect(js.parse(text, readers, options)).toStrictEqual(values);
  });

  test('null, undefined and objects with a text of their own', () => {
    expect(js.format([null, undefined, new URL('https://example.com/')])).toBe(
      '(null undefined https://example.com/)',
    );
  });
});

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
  [Number, ['""', 'x', '1x', '0x10', '1,5', '1e999', '1_000', '" 1"']],
  [BigInt, ['""', '1.0', '0x1', '1n']],
  [Boolean, ['""', 'yes', '0', 'TRUE']],
  [Date, ['0', '2023-02-29', '2024-13-01', '01/02/2024', '2024-01-01T10:00', '2024-01-01T25:00Z']],
])('%s is strict', (reader, texts) => {
  for (const text of texts)
    expectError(RangeError, /^parse: 'field' at offset 1: expected/, () =>
      js.parse(`(${text})`, { field: reader }),
    );
});

test.each([
  ['1 (a))', /the text at offset 0: expected '\('/],
  ['(1)', /'inner' at offset 2: expected '\('/],
  ['(1 ())', /'inner'\.0 at offset 4: expected a value/],
  ['(1 (a b))', /'inner' at offset 6: expected '\)'/],
  ['("1"(a))', /'inner' at offset 4: expected a blank/],
  ['(1 ("a))', /'inner'\.0 at offset 4: /],
  ['(1 (a)) x', /the text at offset 8: expected the end/],
])('the error for %s names the field and the offset', (text, message) => {
  expectError(RangeError, message, () => js.parse(text, { id: Number, inner: [String] }));
});

test("a reader's error is the cause", () => {
  const reader = () => {
    throw 'bad';
  };
  expect(() => js.parse('(a)', [reader])).toThrow(
    expect.objectContaining({ message: 'parse: 0 at offset 1: bad', cause: 'bad' }),
  );
});

test('what cannot be written or read is refused', () => {
  for (const value of [new Map(), Symbol(), () => 1])
    expectError(TypeError, /^format: .*'a'/, () => js.format({ a: value }));
  expectError(RangeError, /^format: 'a'/, () => js.format({ a: new Date(NaN) }));
  for (const options of [',', null])
    expectError(TypeError, /^format: expected \{/, () => js.format([], options));
  expectError(TypeError, /^parse: expected text/, () => js.parse(1, []));
  expectError(TypeError, /^parse: the reader for 'a'/, () => js.parse('(1)', { a: 1 }));
  for (const options of [
    { delimiter: '' },
    { open: '"' },
    { close: 'a b' },
    { delimiter: '(' },
    { open: '<', close: '<<' },
    { open: 1 },
  ]) {
    expectError(TypeError, /^format: (open|close|delimiter) /, () => js.format([], options));
  }
});

test('long hostile text gets an answer', () => {
  for (const piece of [' ', '1', '"\\', '(', 'a ', '1.']) {
    for (const reader of [Number, Date])
      expectError(RangeError, /^parse: /, () => js.parse(`[${piece.repeat(1e6)}x`, [reader], json));
  }
});
