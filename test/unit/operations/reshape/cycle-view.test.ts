import { describe, test } from 'vitest';
import { expectError, expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];
const chosen = (from: number[]) => from.map((index) => values[index]);

describe.each(positional)('$name', ({ kind, make }) => {
  test.each([['cycleView', [2], [0, 1]]] as [string, number[], number[]][])(
    '%s(%j) keeps the kind and the keys',
    (name, args, from) => {
      expectSequence(js[name](make(values), ...args), kind, chosen(from), from);
    },
  );

  test.each([['cycleView', [6], [...values, 10, 11]]] as [string, unknown[], unknown[]][])(
    '%s(%j) gives a tuple',
    (name, args, expected) => {
      expectSequence(js[name](make(values), ...args), 'tuple', expected);
    },
  );

  test.each([
    ['cycleView', [-1]],
    ['cycleView', [1.5]],
  ] as [string, number[]][])('%s(%j) is refused', (name, args) => {
    expectError(RangeError, new RegExp(`^${name}: `), () => js[name](make(values), ...args));
  });
});
