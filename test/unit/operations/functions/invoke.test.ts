import { describe, expect, test } from 'vitest';
import { js, positional } from '../../../kit/kinds.js';

describe.each(positional)('$name', ({ make }) => {
  test('invoke and fused', () => {
    expect(js.invoke(Math.pow, make([2, 3]))).toBe(8);
    expect(js.fused(Math.pow)(make([3, 2]))).toBe(9);
  });
});

test('unfused', () => expect(js.unfused((args: unknown[]) => args)(1, 'a')).toEqual([1, 'a']));
