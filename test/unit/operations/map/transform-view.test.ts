import { describe, test } from 'vitest';
import { expectError, expectSequence, js, keyOf, kinds } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));

  test('transformView computes on each read, and cannot be written', () => {
    const sequence = make([5]);
    const view = js.transformView(sequence, (...args: unknown[]) => args);
    js.update(sequence, () => 6);
    expectSequence(view, kind, [[6, key(0)]]);
    expectError(TypeError, /read-only/, () => js.update(view, () => 1));
  });
});
