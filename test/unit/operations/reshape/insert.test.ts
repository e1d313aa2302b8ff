import { describe, test } from 'vitest';
import { expectError, expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(positional)('$name', ({ make }) => {
  test.each([
    ['insert', [1, 'a', ['b']], [10, 'a', ['b'], 11, 12, 13]],
    ['insert', [4, 'a'], [...values, 'a']],
    ['pushBack', [['a']], [...values, ['a']]],
    ['pushFront', ['a'], ['a', ...values]],
  ] as [string, unknown[], unknown[]][])('%s(%j) gives a tuple', (name, args, expected) => {
    expectSequence(js[name](make(values), ...args), 'tuple', expected);
  });

  test.each([
    ['insert', [5, 0]],
    ['insert', []],
  ] as [string, number[]][])('%s(%j) is refused', (name, args) => {
    expectError(RangeError, new RegExp(`^${name}: `), () => js[name](make(values), ...args));
  });
});
