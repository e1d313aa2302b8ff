import { describe, test } from 'vitest';
import { expectError, expectSequence, js, keyed, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(positional)('$name', ({ make }) => {
  test.each([['concat', [['a']], [...values, 'a']]] as [string, unknown[], unknown[]][])(
    '%s(%j) gives a tuple',
    (name, args, expected) => {
      expectSequence(js[name](make(values), ...args), 'tuple', expected);
    },
  );
});

describe.each(keyed)('$name', ({ kind, make }) => {
  test('concat keeps the keys, unless one is shared', () => {
    expectSequence(js.concat(make([10]), js.eraseKey(make(values), 'k0')), kind, values);
    if (kind === 'struct') expectSequence(js.concat(make([1]), make([2])), 'tuple', [1, 2]);
    expectError(TypeError, /^concat: the key 'k0'/, () => js.concat(make([1]), { k0: 2 }));
  });
});
