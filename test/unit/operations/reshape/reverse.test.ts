import { describe, test } from 'vitest';
import { expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];
const chosen = (from: number[]) => from.map((index) => values[index]);

describe.each(positional)('$name', ({ kind, make }) => {
  test.each([['reverse', [], [3, 2, 1, 0]]] as [string, number[], number[]][])(
    '%s(%j) keeps the kind and the keys',
    (name, args, from) => {
      expectSequence(js[name](make(values), ...args), kind, chosen(from), from);
    },
  );
});
