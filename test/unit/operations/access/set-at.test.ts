import { describe, expect, test } from 'vitest';
import { js, positional, valuesOf } from '../../../kit/kinds.js';

describe.each(positional)('$name', ({ make }) => {
  test('setAt', () => {
    const sequence = make([5, 6, 7]);
    js.setAt(sequence, 0, 1);
    js.setAt(sequence, -1, 2);
    expect(valuesOf(sequence)).toEqual([1, 6, 2]);
  });
});
