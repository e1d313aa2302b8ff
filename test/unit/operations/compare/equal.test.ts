import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { expectError, js, kinds } from '../../../kit/kinds.js';

const shared = new WeakMap();
const struct = (...pairs: unknown[][]) => js.fromEntries(pairs);

describe.each(kinds.filter(({ numbersOnly }) => !numbersOnly))('$name', ({ make }) => {
  test.each([
    [NaN, NaN],
    [0, -0],
    [0.5, 0.5],
    [2n, 2n],
    [null, null],
    [shared, shared],
    [new Map([[1, [2]]]), new Map([[1, [2]]])],
    [Symbol.iterator, Symbol.iterator],
    [new Date(5), runInNewContext('new Date(5)')],
    [new Date(NaN), new Date(NaN)],
    [
      [1, [2]],
      [1, new Uint8Array([2])],
    ],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [struct(['a', 1], ['b', 2]), struct(['b', 2], ['a', 1])],
    [struct(['a', 1]), { a: 1 }],
  ])('%s equals %s', (left, right) => {
    const [one, two] = [make([left]), make([right])];
    expect(js.equal(one, two)).toBe(true);
    expect(js.compare(one, two)).toBe(0);
    expect(js.includes(one, right)).toBe(true);
    expect(js.hash(one)).toBe(js.hash(two));
  });

  test.each([
    [1, '1'],
    [NaN, 1n],
    [NaN, 1],
    [new WeakMap(), new WeakMap()],
    [new Map(), new Set()],
    [new Date(1), 1],
    [new Date(NaN), new Date(1)],
    [[1], { 0: 1 }],
    [[], {}],
    [[1], struct(['a', 1])],
    [{ a: 1 }, { a: 2 }],
    [{ a: undefined }, { b: undefined }],
    [struct(['a', 1], ['b', 2]), struct(['b', 1], ['a', 2])],
    [Math.abs, Math.max],
  ])('%s and %s differ, and have no order', (left, right) => {
    expect(js.equal(make([left]), make([right]))).toBe(false);
    expectError(TypeError, /^compare: .*no order/, () => js.compare(make([left]), make([right])));
  });
});

test('equal follows the getters of private state', () => {
  const Host = js.adapt()('host');
  const of = (host: string, path: string) => Host(new URL(`https://${host}/${path}`));
  expect(js.equal(of('a', 'x'), of('a', 'y'))).toBe(true);
  expect(js.equal(of('a', 'x'), of('b', 'x'))).toBe(false);
});
