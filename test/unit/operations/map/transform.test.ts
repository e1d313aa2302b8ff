import { describe, test } from 'vitest';
import { expectSequence, js, keyOf, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));
  const pairs = [
    [5, key(0)],
    [6, key(1)],
  ];

  test('transform gets each value and key, in order', () => {
    expectSequence(
      js.transform(
        make([5, 6]),
        js.lambda((...args: unknown[]) => args),
      ),
      kind,
      pairs,
    );
  });
});
