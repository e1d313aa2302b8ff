import { describe, test } from 'vitest';
import { expectError, expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];
const chosen = (from: number[]) => from.map((index) => values[index]);

describe.each(positional)('$name', ({ kind, make }) => {
  test.each([
    ['erase', [1], [0, 2, 3]],
    ['erase', [-1], [0, 1, 2]],
    ['erase', [1, 3], [0, 3]],
    ['erase', [4, 4], [0, 1, 2, 3]],
    ['popFront', [], [1, 2, 3]],
    ['popBack', [], [0, 1, 2]],
  ] as [string, number[], number[]][])('%s(%j) keeps the kind and the keys', (name, args, from) => {
    expectSequence(js[name](make(values), ...args), kind, chosen(from), from);
  });

  test.each([
    ['erase', [4]],
    ['erase', [2, 1]],
  ] as [string, number[]][])('%s(%j) is refused', (name, args) => {
    expectError(RangeError, new RegExp(`^${name}: `), () => js[name](make(values), ...args));
  });
});
