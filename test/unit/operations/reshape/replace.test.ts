import { describe, test } from 'vitest';
import { expectSequence, js, kinds } from '../../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ kind, make }) => {
  test('replace and replaceIf', () => {
    const sequence = make([4, 5, 6]);
    expectSequence(js.replace(sequence, 6, 'x'), kind, [4, 5, 'x']);
    expectSequence(js.replaceIf(sequence, isOdd, 'x'), kind, [4, 'x', 6]);
  });
});
