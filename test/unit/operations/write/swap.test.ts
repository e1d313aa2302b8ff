import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ make }) => {
  test('swap needs a match', () => {
    const [left, right] = [make([1, 2]), make([3, 4])];
    js.swap(left, right);
    expectError(RangeError, /^swap: /, () => js.swap(left, make([5])));
    expectError(RangeError, /^swap: /, () => js.swap(make([5]), left));
    expect(valuesOf(left)).toEqual([3, 4]);
    expect(valuesOf(right)).toEqual([1, 2]);
  });
});

test('a live row that is only stored moves by reference', () => {
  const [first, second] = js.zipView([1, 2]);
  const [left, right] = [[first], [second]];
  js.swap(left, right);
  expect(left[0]).toBe(second);
});
