import { describe, expect, test } from 'vitest';
import { expectSequence, js, keyed, valuesOf } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(keyed)('$name', ({ kind, make }) => {
  test('pick and eraseKey', () => {
    expectSequence(js.pick(make(values), 'k2', 'k0'), kind, [12, 10], [2, 0]);
    expectSequence(js.eraseKey(make(values), 'k0', 'k2'), kind, [11, 13], [1, 3]);
    expect(valuesOf(js.pick(make(values), 'k0', 'k0'))).toEqual([10]);
  });
});

test('an absent key of a record stays absent', () => {
  expect(js.pick({ a: 1 }, 'a', 'b')).toStrictEqual({ a: 1 });
  expect(js.eraseKey({ a: 1 }, 'b')).toStrictEqual({ a: 1 });
});
