import { expect, test } from 'vitest';
import { js, positional } from '../../../kit/kinds.js';

test.each(positional.filter(({ numbersOnly }) => !numbersOnly))('compare orders a $name', ({ make }) => {
  const ascending = [
    [2, 11],
    [-Infinity, Infinity],
    ['B', 'a'],
    ['\u{1f600}', '\uffff'],
    [false, true],
    [2n, 11n],
    [2.5, 3n],
    [2 ** 53, 2n ** 53n + 1n],
    [2n ** 64n, Infinity],
    [new Date(1), new Date(2)],
    [[1], [1, 0]],
    [5, null],
    [{}, null],
    [NaN, undefined],
    [null, undefined],
    [[5], [null]],
  ];
  for (const [less, more] of ascending) {
    expect(js.compare(make([less, 'b']), make([more, 'a']))).toBe(-1);
    expect(js.compare(make([more]), make([less]))).toBe(1);
  }
  expect(js.compare(make([1]), make([1, 0]))).toBe(-1);
});

test('a number and a bigint go by value, also in orderBy', () => {
  expect([js.compare([1, 'b'], [1n, 'a']), js.equal([1], [1n])]).toEqual([1, false]);
  const rows = [3n, NaN, 1, 2n, 2.5].map((n) => ({ n }));
  expect(rows.sort(js.orderBy(js.adapt()('n'), { n: 'desc' })).map(({ n }) => n)).toEqual([
    3n,
    2.5,
    2n,
    1,
    NaN,
  ]);
});
