import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { expectError, expectSequence, js, kinds } from '../../../kit/kinds.js';

const commas = { open: '', close: '', delimiter: ',' };
const tabs = { ...commas, delimiter: '\t' };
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
    ['1,,a', [1, [], ['a']], [Number, [], [String]], commas],
    ['1\t"Ada King"\t""\t\ta', [1, 'Ada King', '', [], ['a']], [Number, String, String, [], [String]], tabs],
    ['(\t1\t2)', [1, 2], [Number, Number], { open: '(\t', delimiter: '\t' }],
    ['(1\t\t2)', [1, 2], [Number, Number], { delimiter: '\t\t' }],
    [
      '"a\\ud800","a\u2028b",\u{1f600}',
      ['a\ud800', 'a\u2028b', '\u{1f600}'],
      [String, String, String],
      commas,
    ],
    ['|"1.5".2|', [1.5, 2], [Number, Number], { open: '|', close: '|', delimiter: '.' }],
    ['("a-"--b)', ['a-', 'b'], [String, String], { delimiter: '--' }],
  ] as [string, unknown[], unknown[], object?][])('%s', (text, values, readers, options) => {
    expect(js.format(values, options)).toBe(text);
    expect(js.parse(text, readers, options)).toStrictEqual(values);
  });

  test('a lone surrogate or a line separator without quotes still reads', () => {
    expect(js.parse('a\ud800,a\u2029b', [String, String], commas)).toEqual(['a\ud800', 'a\u2029b']);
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
  [
    Date,
    [
      '0001-13-13',
      '0001-00-01',
      '2024-01-00',
      '2024-01-01T24:01Z',
      '2024-01-01T10:60Z',
      '2024-01-01T10:00+24:00',
    ],
  ],
  [Date, ['-000000-01-01', '+275760-09-14']],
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

test('a tab delimiter is one tab', () => {
  const row = [Number, String, String];
  expect(js.parse('1\tAda King\t', row, tabs)).toEqual([1, 'Ada King', '']);
  expect(js.parse('\ufeff 1 \t\t b\r\n', row, tabs)).toEqual([1, '', 'b']);
  expectError(RangeError, /^parse: 2 at offset 10: expected a tab/, () => js.parse('1\tAda King', row, tabs));
  expectError(RangeError, /^parse: 0 at offset 0: expected a number/, () => js.parse('\ta\tb', row, tabs));
});

test.each([
  ['0001-01-13', '0001-01-13T00:00:00.000Z'],
  ['2024-02-29T00:00:00.0500000000Z', '2024-02-29T00:00:00.050Z'],
  ['2024-01-01T00:00:00.9999Z', '2024-01-01T00:00:00.999Z'],
  ['2024-01-01T24:00-01:30', '2024-01-02T01:30:00.000Z'],
  ['-000001-12-31T00:00:01.5+01:00', '-000001-12-30T23:00:01.500Z'],
])('the date %s is %s', (text, iso) => {
  expect(js.parse(`(${text})`, [Date])[0].toISOString()).toBe(iso);
});

test("another realm's readers are strict too, and so is Date under fake timers", () => {
  const readers = runInNewContext('[Boolean, Number, BigInt, Date]');
  expect(js.equal(js.parse('(false 1 2 1970-01-01)', readers), [false, 1, 2n, new Date(0)])).toBe(true);
  for (const reader of readers) expectError(RangeError, /expected/, () => js.parse('(0x1)', [reader]));
  expectError(TypeError, /write 'boolean'/, () => js.filter([], readers[0]));

  const real = Date;
  vi.useFakeTimers();
  const fake = Date;
  const read = () => js.parse('(1970-01-01 1970-01-02)', [real, fake]).map(Number);
  const during = read();
  vi.useRealTimers();
  expect([during, read()]).toEqual([
    [0, 864e5],
    [0, 864e5],
  ]);
});
