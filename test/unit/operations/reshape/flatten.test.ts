import { describe, expect, test } from 'vitest';
import { expectSequence, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(positional)('$name', ({ make }) => {
  test.each([['flatten', [], values]] as [string, unknown[], unknown[]][])(
    '%s(%j) gives a tuple',
    (name, args, expected) => {
      expectSequence(js[name](make(values), ...args), 'tuple', expected);
    },
  );
});

test('flatten goes into tuples and structs at every depth, and leaves the rest whole', () => {
  const nested = [
    [],
    [[1]],
    js.structOf({ a: [2, new Uint8Array([3])] }, 'a'),
    { record: [4] },
    'text',
    null,
  ];
  expect(js.flatten(nested)).toEqual([1, 2, 3, { record: [4] }, 'text', null]);
});
