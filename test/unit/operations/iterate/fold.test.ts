import { describe, expect, test } from 'vitest';
import { js, keyOf, kinds, positional } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));
  const pairs = [
    [5, key(0)],
    [6, key(1)],
  ];

  test('fold gets each value and key, in order', () => {
    expect(
      js.fold(
        make([5, 6]),
        0,
        js.reducer((...args: unknown[]) => args),
      ),
    ).toEqual([[0, ...pairs[0]], ...pairs[1]]);
  });
});

describe.each(positional)('$name', ({ make }) => {
  test('reverseFold', () => {
    expect(js.reverseFold(make([5, 6]), '', (text: string, value: number) => text + value)).toBe('65');
  });
});
