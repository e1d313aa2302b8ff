import { describe, test } from 'vitest';
import { expectError, expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];
const chosen = (from: number[]) => from.map((index) => values[index]);

describe.each(positional)('$name', ({ kind, make }) => {
  test.each([
    ['slice', [1], [1, 2, 3]],
    ['slice', [-3, -1], [1, 2]],
    ['slice', [4], []],
  ] as [string, number[], number[]][])('%s(%j) keeps the kind and the keys', (name, args, from) => {
    expectSequence(js[name](make(values), ...args), kind, chosen(from), from);
  });

  test.each([
    ['slice', [5]],
    ['slice', [0, 5]],
    ['slice', [3, 1]],
    ['slice', [-5]],
  ] as [string, number[]][])('%s(%j) is refused', (name, args) => {
    expectError(RangeError, new RegExp(`^${name}: `), () => js[name](make(values), ...args));
  });
});
