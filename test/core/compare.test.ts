import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, positional } from '../kit/kinds.js';

const shared = new Map();
const struct = (...pairs: unknown[][]) => js.fromEntries(pairs);

describe.each(kinds.filter(({ numbersOnly }) => !numbersOnly))('$name', ({ make }) => {
  test.each([
    [NaN, NaN],
    [0, -0],
    [0.5, 0.5],
    [2n, 2n],
    [null, null],
    [shared, shared],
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
    expect([js.equal(one, two), js.compare(one, two), js.includes(one, right)]).toEqual([true, 0, true]);
    expect(js.hash(one)).toBe(js.hash(two));
  });

  test.each([
    [1, '1'],
    [1, 1n],
    [NaN, 1],
    [new Map(), new Map()],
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

test.each(positional.filter(({ numbersOnly }) => !numbersOnly))('compare orders a $name', ({ make }) => {
  const ascending = [
    [2, 11],
    [-Infinity, Infinity],
    ['B', 'a'],
    ['\u{1f600}', '\uffff'],
    [false, true],
    [2n, 11n],
    [new Date(1), new Date(2)],
    [[1], [1, 0]],
    [5, null],
    [{}, null],
    [NaN, undefined],
    [null, undefined],
    [[5], [null]],
  ];
  for (const [less, more] of ascending)
    expect([
      js.compare(make([less, 'b']), make([more, 'a'])),
      js.compare(make([more]), make([less])),
    ]).toEqual([-1, 1]);
  expect(js.compare(make([1]), make([1, 0]))).toBe(-1);
});

test('equal follows the getters of private state', () => {
  const Host = js.adapt()('host');
  const of = (host: string, path: string) => Host(new URL(`https://${host}/${path}`));
  expect([js.equal(of('a', 'x'), of('a', 'y')), js.equal(of('a', 'x'), of('b', 'x'))]).toEqual([true, false]);
});

test('hash spreads similar values', () => {
  const grid = Array.from({ length: 10_000 }, (_, index) => [index % 100, Math.floor(index / 100)]);
  for (const shape of [
    (x: number, y: number) => [x, y],
    (x: number, y: number) => ({ x: x / 8, y: `${y}` }),
    (x: number, y: number) => [[x], [y]],
  ]) {
    expect(new Set(grid.map(([x, y]) => js.hash(shape(x, y)))).size).toBeGreaterThan(9_990);
  }
  expect(js.hash([new Map()])).not.toBe(js.hash([new Map()]));
});

describe.each([
  ['equal', (make: () => unknown) => js.equal(make(), make())],
  ['compare', (make: () => unknown) => js.compare(make(), make())],
  ['hash', (make: () => unknown) => js.hash(make())],
  ['flatten', (make: () => unknown) => js.flatten(make())],
  ['format', (make: () => unknown) => js.format(make())],
  ['parse', (make: () => unknown) => js.parse('('.repeat(500) + ')'.repeat(500), make())],
])('%s', (name, run) => {
  const nested = (depth: number) => () => Array.from({ length: depth - 1 }).reduce((inner) => [inner], []);
  const ours = new RegExp(`^${name}: the input is cyclic`);

  test('refuses a cycle, also through fresh views', () => {
    const Next = js.adapt()(js.accessor('next', (node: object) => Next(node)));
    expectError(RangeError, ours, () =>
      run(() => {
        const array: unknown[] = [];
        array.push(array, array);
        return array;
      }),
    );
    expectError(RangeError, ours, () => run(() => Next({})));
  });

  test('follows 500 levels, and refuses 100,000', () => {
    expect(() => run(nested(500))).not.toThrow();
    expectError(RangeError, ours, () => run(nested(100_000)));
  });
});
