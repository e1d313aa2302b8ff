import { describe, expect, test } from 'vitest';
import { js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ make }) => {
  test('update computes everything before it writes', () => {
    const sequence = make([1, 2]);
    js.update(sequence, (value: number) => value + (valuesOf(sequence)[0] as number));
    expect(() => js.update(sequence, (value: number) => (value === 3 ? JSON.parse('') : 0))).toThrow(
      SyntaxError,
    );
    expect(valuesOf(sequence)).toEqual([2, 3]);
  });
});
