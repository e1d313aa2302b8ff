import { describe, expect, test } from 'vitest';
import { expectError, expectSequence, js, keyed, kinds, valuesOf } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(keyed)('$name', ({ kind, make }) => {
  test('zip pairs by the shared keys, in the order of the first', () => {
    expectSequence(
      js.zip(make(values), { k2: 'c', other: 0, k0: 'a' }),
      kind,
      [
        [10, 'a'],
        [12, 'c'],
      ],
      [0, 2],
    );
  });
});

test.each(kinds)('zipView of a $name has live rows, which can be assigned whole', ({ make }) => {
  const [left, right] = [make([1, 2]), make([3, 4, 5])];
  const view = js.zipView(left, right);
  js.setAt(valuesOf(view)[1], 1, 9);
  js.update(view, (row: unknown) => js.reverse(row));
  expect(valuesOf(left)).toEqual([3, 9]);
  expect(valuesOf(right)).toEqual([1, 2, 5]);
  expectError(RangeError, /: row .* takes 2/, () => js.update(view, () => [0]));
});
