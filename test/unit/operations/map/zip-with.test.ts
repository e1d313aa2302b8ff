import { describe, test } from 'vitest';
import { expectSequence, js, keyOf, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));

  test('zipWith gets both values and the key', () => {
    expectSequence(
      js.zipWith(make([5, 6]), make([7]), (...args: unknown[]) => args),
      kind,
      [[5, 7, key(0)]],
    );
  });
});
