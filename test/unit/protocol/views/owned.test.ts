import { describe, expect, test } from 'vitest';
import { js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ make }) => {
  test('a result owns its values, and can be written', () => {
    const sequence = make([5]);
    const result = js.filter(sequence, 'number');
    js.update(result, () => 6);
    expect(valuesOf(sequence)).toEqual([5]);
    expect(valuesOf(result)).toEqual([6]);
  });
});
