import { describe, test } from 'vitest';
import { expectSequence, js, kinds } from '../../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ kind, make }) => {
  test('filter, remove and partition', () => {
    const sequence = make([4, 5, 6]);
    for (const kept of [js.filter(sequence, isOdd), js.partition(sequence, isOdd)[0]])
      expectSequence(kept, kind, [5], [1]);
    for (const left of [js.remove(sequence, isOdd), js.partition(sequence, isOdd)[1]])
      expectSequence(left, kind, [4, 6], [0, 2]);
  });
});
