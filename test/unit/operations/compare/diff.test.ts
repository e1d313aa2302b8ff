import { describe, expect, test } from 'vitest';
import { js, kinds } from '../../../kit/kinds.js';

const change = (kind: string, path: unknown[], before: unknown, after: unknown) => ({
  kind,
  path,
  before,
  after,
});

describe('diff', () => {
  test.each(kinds)('of a $name lists what changed, went and came', ({ kind, make }) => {
    const key = (index: number) => [kind === 'tuple' ? index : `k${index}`];
    expect(js.diff(make([NaN, 1]), make([NaN, 2]))).toStrictEqual([change('changed', key(1), 1, 2)]);
    expect(js.diff(make([0, 1]), make([-0]))).toStrictEqual([change('removed', key(1), 1, undefined)]);
    expect(js.diff(make([0]), make([0, 1]))).toStrictEqual([change('added', key(1), undefined, 1)]);
  });

  test.each([(record: object) => record, (record: object) => js.fromEntries(Object.entries(record))])(
    'keeps the order of before, then what was added',
    (wrap) => {
      expect(
        js.diff({ a: [{ b: 1 }], c: undefined, d: 1 }, wrap({ e: undefined, d: 2, a: [{ b: 2 }] })),
      ).toStrictEqual([
        change('changed', ['a', 0, 'b'], 1, 2),
        change('removed', ['c'], undefined, undefined),
        change('changed', ['d'], 1, 2),
        change('added', ['e'], undefined, undefined),
      ]);
    },
  );

  test('takes what does not pair as one change, and a Set by content', () => {
    expect(
      js.diff({ a: [1], s: new Set([1]), t: new Set([1]) }, { a: { 0: 1 }, s: new Set([1]), t: new Set() }),
    ).toStrictEqual([
      change('changed', ['a'], [1], { 0: 1 }),
      change('changed', ['t'], new Set([1]), new Set()),
    ]);
    expect(js.diff([], {})).toStrictEqual([change('changed', [], [], {})]);
    expect(js.comparing().diff(1, 2)).toStrictEqual([change('changed', [], 1, 2)]);
  });

  test('tells a change in a shared object on each path', () => {
    const twice = (last: number) => new Array(2).fill([...new Array(99).fill(0), last]);
    expect(js.diff(twice(1), twice(2)).map(({ path }: any) => path)).toEqual([
      [0, 99],
      [1, 99],
    ]);
  });
});
