import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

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

test('what cannot be written, or could not be read back, is refused', () => {
  for (const value of [new Map(), Symbol(), () => 1])
    expectError(TypeError, /^format: .*'a'/, () => js.format({ a: value }));
  expectError(RangeError, /^format: 'a'/, () => js.format({ a: new Date(NaN) }));
  for (const options of [',', null])
    expectError(TypeError, /^format: expected \{/, () => js.format([], options));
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
