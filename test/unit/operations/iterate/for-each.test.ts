import { describe, expect, test, vi } from 'vitest';
import { js, keyOf, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));
  const pairs = [
    [5, key(0)],
    [6, key(1)],
  ];

  test('forEach gets each value and key, in order', () => {
    const visit = vi.fn();
    expect(js.forEach(make([5, 6]), visit)).toBeUndefined();
    expect(visit.mock.calls).toEqual(pairs);
  });
});
