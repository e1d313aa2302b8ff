import { describe, expect, test } from 'vitest';
import { expectError, expectSequence, js, keyOf, kinds, positional } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));
  const pairs = [
    [5, key(0)],
    [6, key(1)],
  ];

  test('evolve gets the value and key', () => {
    expectSequence(js.evolve(make([5, 6]), { [key(1)]: (...args: unknown[]) => args }), kind, [5, pairs[1]]);
  });
});

describe.each(positional)('$name', ({ kind, make }) => {
  test('evolve by position', () => {
    expectSequence(js.evolve(make([5, 6, 7]), [undefined, String]), kind, [5, '6', 7]);
  });
});

test('evolve leaves an absent key absent, and refuses what has no element', () => {
  expect(js.evolve({ a: 1 }, { b: String })).toStrictEqual({ a: 1 });
  expectError(RangeError, /^evolve: .*'b'/, () => js.evolve(js.structOf({ a: 1 }, 'a'), { b: String }));
  expectError(RangeError, /^evolve: index 1/, () => js.evolve(js.structOf({ a: 1 }, 'a'), [String, String]));
  expectError(RangeError, /^evolve: .*'b'/, () => js.evolve([1], { b: String }));
  expectError(TypeError, /^evolve: .*adapt/, () => js.evolve({ a: 1 }, [String]));
  expectError(TypeError, /^evolve: .*'a'/, () => js.evolve({ a: 1 }, { a: 2 }));
});

test('evolve takes nested functions, and leaves a missing value alone', () => {
  const twice = (amount: number) => amount * 2;
  const source = { size: js.structOf({ w: 1, h: 2 }, 'w', 'h'), pair: [1, 2], none: null };
  const evolved = js.evolve(source, { size: { h: twice }, pair: [twice], none: { a: twice } });
  expect(js.toTuple(evolved.size)).toEqual([1, 4]);
  expect(evolved.pair).toEqual([2, 2]);
  expect(evolved.none).toBe(null);
  expectError(TypeError, /^evolve: expected a function for 'a'/, () =>
    js.evolve({ a: 1 }, { a: { b: twice } }),
  );
});
