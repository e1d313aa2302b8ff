import { describe, expect, test } from 'vitest';
import { js, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ make }) => {
  test('size, isEmpty and isSequence', () => {
    expect(js.size(make([5, 6]))).toBe(2);
    expect(js.isEmpty(make([5]))).toBe(false);
    expect(js.isEmpty(make([]))).toBe(true);
    expect(js.isSequence(make([]))).toBe(true);
  });
});
