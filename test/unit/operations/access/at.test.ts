import { describe, expect, test } from 'vitest';
import { expectError, js, positional, valuesOf } from '../../../kit/kinds.js';

describe.each(positional)('$name', ({ make }) => {
  test('at, front and back', () => {
    const sequence = make([5, 6, 7]);
    expect(js.at(sequence, 1)).toBe(6);
    expect(js.at(sequence, -3)).toBe(5);
    expect(js.front(sequence)).toBe(5);
    expect(js.back(sequence)).toBe(7);
  });

  test.each([2, -3, 0.5, NaN, '0', undefined, 1n])(
    'the index %s is refused, and nothing is written',
    (index) => {
      const sequence = make([5, 6]);
      expectError(RangeError, new RegExp(`^at: index '?${index}'? .* 2`), () => js.at(sequence, index));
      expectError(RangeError, /^setAt: index/, () => js.setAt(sequence, index, 1));
      expect(valuesOf(sequence)).toEqual([5, 6]);
    },
  );

  test.each(['front', 'back', 'popFront', 'popBack'])('%s of nothing is refused', (name) => {
    expectError(RangeError, new RegExp(`^${name}: .* 0$`), () => js[name](make([])));
  });
});
