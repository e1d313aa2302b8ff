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
