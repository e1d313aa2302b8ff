import { describe, expect, test } from 'vitest';
import { js, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('keys and entries', () => {
    const keys = kind === 'tuple' ? [0, 1] : ['k0', 'k1'];
    expect(js.keys(make([5, 6]))).toEqual(keys);
    expect(js.entries(make([5, 6]))).toEqual([
      [keys[0], 5],
      [keys[1], 6],
    ]);
  });
});
