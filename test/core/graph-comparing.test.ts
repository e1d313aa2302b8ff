import { describe, expect, test } from 'vitest';
import { expectError, js, kinds } from '../kit/kinds.js';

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
    expect([js.diff([], {}), js.comparing().diff(1, 2)]).toStrictEqual([
      [change('changed', [], [], {})],
      [change('changed', [], 1, 2)],
    ]);
  });

  test('tells a change in a shared object on each path', () => {
    const twice = (last: number) => new Array(2).fill([...new Array(99).fill(0), last]);
    expect(js.diff(twice(1), twice(2)).map(({ path }: any) => path)).toEqual([
      [0, 99],
      [1, 99],
    ]);
  });
});

describe('comparing', () => {
  const { equal, hash, compare } = js.comparing();
  const bytes = (...values: number[]) => Uint8Array.from(values).buffer;

  test.each([
    [() => new Set([[1], [2]]), () => new Set([[2], [1]]), () => new Set([[3], [1]])],
    [() => new Set([[1], [1], [2]]), () => new Set([[2], [1], [1]]), () => new Set([[1], [2], [2]])],
    [() => new Set([1]), () => new Set([1]), () => new Set([1, 2])],
    [
      () =>
        new Map<unknown, unknown>([
          [[1], 'a'],
          [[2], 'b'],
        ]),
      () =>
        new Map([
          [[2], 'b'],
          [[1], 'a'],
        ]),
      () =>
        new Map([
          [[1], 'b'],
          [[2], 'a'],
        ]),
    ],
    [() => new Map([[1, 1]]), () => new Map([[1, 1]]), () => new Map([[1, undefined]])],
    [() => /a/g, () => /a/g, () => /a/i],
    [
      () => new URL('https://a.example'),
      () => new URL('https://a.example/'),
      () => new URL('https://b.example'),
    ],
    [() => bytes(1), () => bytes(1), () => bytes(2)],
    [() => new DataView(bytes(1)), () => new DataView(bytes(9, 1), 1), () => new DataView(bytes(1, 0))],
  ])('goes by content: %#', (one, same, more) => {
    expect([equal(one(), same()), compare(one(), same()), hash(one()) === hash(same())]).toEqual([
      true,
      0,
      true,
    ]);
    expect([equal(one(), more()), compare(one(), more()), compare(more(), one())]).toEqual([false, -1, 1]);
    expect([hash(one()) === hash(more()), js.equal([one()], [same()])]).toEqual([false, false]);
  });

  test('tells kinds apart, and other objects by identity', () => {
    const error = new Error();
    expect([
      equal(new Set(), new Map()),
      equal(bytes(), new DataView(bytes())),
      equal(error, new Error()),
    ]).toEqual([false, false, false]);
    expect(hash(new Set([error]))).toBe(hash(new Set([error])));
    expectError(TypeError, /^compare: Set and Map have no order/, () => compare(new Set(), new Map()));
    expectError(TypeError, /^comparing: argument 0/, () => js.comparing(String));
  });

  test('compares a value as the stand-in of the first case, at any depth', () => {
    class Money {
      constructor(readonly text: string) {}
      toString() {
        return String(Number(this.text));
      }
    }
    const loose = js.comparing(
      js.on(Money, String),
      js.on('string', (text: string) => text.toLowerCase()),
      js.on(Money, () => 0),
    );
    const sample = (amount: string, name: string) => ({ price: new Money(amount), tags: new Set([[name]]) });
    const [one, two, three] = [sample('1.0', 'A'), sample('1', 'a'), sample('2', 'a')];
    expect([
      loose.equal(one, two),
      loose.hash(one) === loose.hash(two),
      loose.compare([one.price], [three.price]),
    ]).toEqual([true, true, -1]);
    expect(loose.diff(one, three)).toStrictEqual([change('changed', ['price'], one.price, three.price)]);
    expect(loose.equal(/A/, /a/)).toBe(false);
  });

  test('gives a test the key', () => {
    const { diff } = js.comparing(
      js.on(
        (_: unknown, key: unknown) => key === 'seen',
        () => 0,
      ),
    );
    expect(diff({ seen: 1, id: 1 }, { seen: 2, id: 2 })).toEqual([change('changed', ['id'], 1, 2)]);
  });

  test('reads each member of two large Sets a few times', () => {
    let reads = 0;
    const Counted = js.adapt()(js.accessor('id', ({ id }: any) => (reads++, id)));
    const members = () => Array.from({ length: 100_000 }, (_, index) => Counted({ id: index % 50_000 }));
    expect(equal(new Set(members()), new Set(members().reverse()))).toBe(true);
    expect(reads).toBe(400_000);
  });
});

describe('an object on many paths', () => {
  let reads = 0;
  class Node {
    constructor(readonly below: Node | null) {}
    get left() {
      reads++;
      return this.below;
    }
    get right() {
      return this.left;
    }
  }
  const child = (node: object) => Tree(node);
  const Tree = js.adapt()(js.nested('left', child), js.nested('right', child));
  const tower = (level: (below: any) => unknown) => () => Array.from({ length: 40 }).reduce(level, null);
  const nodes = tower((below) => new Node(below));
  const pairs = tower((below) => Object.defineProperty([below], 1, { get: () => (reads++, below) }));
  const cased = js.comparing(js.on(Node, ({ left, right }: Node) => [left, right]));

  test.each([
    ...['equal', 'hash', 'compare', 'toPlain', 'diff'].flatMap((name) => [
      [`${name}, in tuples`, js[name], pairs],
      [`${name}, through nested`, js[name], () => Tree(nodes())],
    ]),
    ...Object.entries(cased).map(([name, run]) => [`${name}, through a case`, run, nodes]),
  ])('is read a few times by %s', (_, run, make) => {
    reads = 0;
    run(make(), make());
    expect(reads).toBeLessThan(3000);
  });
});

test('a cycle against a finite value is unequal in either order, and against a cycle is refused', () => {
  const loop = () => {
    const node: any = { next: null };
    return (node.next = node);
  };
  const finite = { next: { next: { next: null } } };
  expect([
    js.equal(loop(), finite),
    js.equal(finite, loop()),
    js.equal(loop(), { ...loop(), more: 1 }),
  ]).toEqual([false, false, false]);
  for (const name of ['equal', 'toPlain', 'diff'])
    expectError(RangeError, new RegExp(`^${name}: the input is cyclic`), () => js[name](loop(), loop()));
  const holding = () => {
    const set = new Set();
    return set.add(set);
  };
  expectError(RangeError, /cyclic/, () => js.comparing().equal(holding(), holding()));
  expectError(RangeError, /cyclic/, () => js.toPlain([holding()]));
});

describe('orderBy', () => {
  const One = js.adapt()('value');
  const sorted = (values: unknown[], direction: unknown, adapter = One) =>
    values
      .map((value) => ({ value }))
      .sort(js.orderBy(adapter, { value: direction }))
      .map(({ value }) => value);

  test('puts what is missing last in every direction, and keeps it from a function', () => {
    const values = [NaN, 2, undefined, 1, null, 3];
    const descending = (left: number, right: number) => (
      expect(left + right).toBeGreaterThan(2),
      right - left
    );
    expect(['asc', 'desc', descending].map((direction) => sorted(values, direction))).toEqual([
      [1, 2, 3, null, undefined, NaN],
      [3, 2, 1, null, undefined, NaN],
      [3, 2, 1, null, undefined, NaN],
    ]);
    expect(sorted([new Date(NaN), new Date(1), new Date(2)], 'desc')).toEqual([
      new Date(2),
      new Date(1),
      new Date(NaN),
    ]);
  });

  test('orders a nested child by its fields, with what is missing last there too', () => {
    const Outer = js.adapt()(js.nested('value', js.adapt()('n')));
    expect(sorted([null, { n: NaN }, { n: 1 }, { n: null }, { n: 2 }], 'desc', Outer)).toEqual([
      { n: 2 },
      { n: 1 },
      { n: null },
      { n: NaN },
      null,
    ]);
  });

  test('refuses mistakes', () => {
    expectError(TypeError, /^orderBy: expected an adapter/, () => js.orderBy(['value']));
    expectError(RangeError, /^orderBy: there is no key 'other'/, () => js.orderBy(One, { other: 'asc' }));
    expectError(TypeError, /^orderBy: 'value' needs 'asc'/, () => sorted([], 'down'));
    expectError(TypeError, /^orderBy: at 'value', .* no order/, () => sorted([1, 'a'], 'asc'));
    expectError(TypeError, /expected an object, got null/, () => [{}, {}, {}, null].sort(js.orderBy(One)));
  });
});
