import { describe, expect, test } from 'vitest';
import { js, positional } from '../../../kit/kinds.js';

describe.each(positional)('$name', ({ make }) => {
  test('toTuple gives a new array', () => {
    const sequence = make([5, 6, 7]);
    expect(js.toTuple(sequence)).toStrictEqual([5, 6, 7]);
    expect(js.toTuple(sequence)).not.toBe(sequence);
  });
});
