import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { Cash, Item, jm, line, Money, orderOf, Sale } from '../../kit/shop.js';

const change = (kind: string, path: unknown[], before?: unknown, after?: unknown) => ({
  kind,
  path,
  before,
  after,
});

describe('a path or a small diff reads only its own length', () => {
  const size = 1000;
  let reads = 0;
  const counted = (target: object) =>
    new Proxy(target, {
      get: (all, key) => (reads++, Reflect.get(all, key)),
      getOwnPropertyDescriptor: (all, key) => (reads++, Reflect.getOwnPropertyDescriptor(all, key)),
      ownKeys: (all) => ((reads += size), Reflect.ownKeys(all)),
    });
  class Counted extends Map {}
  for (const name of ['keys', 'values', 'entries', 'forEach', Symbol.iterator] as const)
    Counted.prototype[name] = function (this: unknown, ...args: unknown[]) {
      reads += size;
      return Reflect.apply(Map.prototype[name], this, args);
    };
  const Rows = jm.model(js.adapt()(js.accessor('n', (row: any) => (reads++, row.n))), Object);
  const rows = () => Array.from({ length: size }, () => ({ n: 0 }));
  const pairs = () => rows().map((row, index) => [`k${index}`, row] as const);

  describe.each<[string, () => object, unknown, string | number, string | number]>([
    ['mapOf', () => new Counted(pairs()), js.nested('held', jm.mapOf(Rows)), 'k5', 'new'],
    [
      'recordOf',
      () => counted(Object.fromEntries(pairs())),
      js.nested('held', jm.recordOf(Rows)),
      'k5',
      'new',
    ],
    ['a record', () => counted(Object.fromEntries(pairs())), 'held', 'k5', 'new'],
    ['listOf', () => counted(rows()), js.nested('held', jm.listOf(Rows)), size - 1, size],
    ['an array', () => counted(rows()), 'held', size - 1, size],
  ])('in %s', (_, make, member, old, added) => {
    test.each<[string, string | number, unknown, (struct: unknown) => unknown]>([
      ['setAtPath', old, { n: 1 }, (struct) => js.setAtPath(struct, ['held', old, 'n'], 1)],
      [
        'a change',
        old,
        { n: 1 },
        (struct) => js.applyDiff(struct, [change('changed', ['held', old, 'n'], 0, 1)]),
      ],
      [
        'an addition',
        added,
        { n: 1 },
        (struct) => js.applyDiff(struct, [change('added', ['held', added], undefined, { n: 1 })]),
      ],
      [
        'a removal',
        old,
        undefined,
        (struct) => js.applyDiff(struct, [change('removed', ['held', old], { n: 0 })]),
      ],
    ])('%s', (_, key, expected, write) => {
      const struct = js.structOf({ held: make() }, member);
      reads = 0;
      write(struct);
      expect(reads).toBeLessThan(100);
      expect(js.toPlain(struct).held[key]).toEqual(expected);
    });
  });
});

test('a typed array of another class replaces the old one', () => {
  const [target, after] = [{ data: Uint8Array.of(1) }, { data: Float64Array.of(300.5) }];
  expect(js.applyDiff(target, js.diff(target, after))).toStrictEqual(after);
});

test('an object that a change holds twice is copied for each place', () => {
  const shared = { n: 1 };
  const { pair, other } = js.applyDiff({}, js.diff({}, { pair: [shared, shared], other: shared }));
  expect([pair, new Set([...pair, other, shared]).size]).toEqual([[shared, shared], 4]);
});

test('a change or a plain form of 60 levels that share their children is refused', () => {
  const tower = Array.from({ length: 60 }).reduce((below) => ({ ways: [below, below] }), { ways: [] });
  const Forks: any = jm.model(js.adapt()(js.nested('ways', jm.listOf(jm.lazy(() => Forks)))), Object);
  expectError(RangeError, /^fromPlain: .*shared/, () => jm.fromPlain(Forks, tower));
  expectError(RangeError, /^applyDiff: .*shared/, () =>
    js.applyDiff({}, [change('added', ['a'], undefined, tower)]),
  );
});

test('a key that the model does not list is refused', () => {
  const order = orderOf(line('a'));
  for (const path of [['extra'], ['lines', 0, 'selected'], ['lines', 0, 'price', 'extra']])
    expectRefusal(RangeError, path, /^applyDiff/, () =>
      js.applyDiff(Sale(order), [change('added', path, undefined, true)]),
    );
  expect(order.lines[0].selected).toBe(false);
});

test('removed keys come back in their order', () => {
  const changes = js.diff({ a: 1, b: 2, c: 3 }, {});
  expect(Object.keys(js.applyDiff({}, js.invertDiff(changes)))).toEqual(['a', 'b', 'c']);
});

test('a Buffer is reported whole, and a stored change inside one still applies', () => {
  const [before, after] = [{ data: Buffer.of(1, 2) }, { data: Buffer.of(1, 3) }];
  expect(js.diff(before, after)).toEqual([change('changed', ['data'], before.data, after.data)]);
  expect(js.toJsonPatch(js.diff(before, after))).toEqual([
    { op: 'replace', path: '/data', value: after.data.toJSON() },
  ]);
  expect(js.applyDiff(before, [change('changed', ['data', 1], 2, 3)])).toStrictEqual(after);
});

test('a path goes through a view, which keeps its length', () => {
  const rows = [{ n: 1 }, { n: 2 }];
  const state = { view: js.reverseView(rows) };
  js.setAtPath(state, 'view.0.n', 5);
  js.setAtPath(state, 'view.1', 7);
  expect(rows).toEqual([7, { n: 5 }]);
  expectRefusal(RangeError, ['view', 2], /no element/, () => js.setAtPath(state, ['view', 2], 0));
  expectRefusal(TypeError, ['view'], /length/, () =>
    js.applyDiff(state, [change('removed', ['view', 1], 7)]),
  );
});

test('a symbol is no key of a record, a list or a map', () => {
  const key = Symbol('key');
  const struct = js.structOf(
    { record: {}, list: [], map: new Map() },
    'record',
    'list',
    js.nested('map', jm.mapOf(Cash)),
  );
  for (const name of ['record', 'list', 'map'])
    expectRefusal(RangeError, [name, key], /no element/, () => js.setAtPath(struct, [name, key], 1));
});

test('many changes in one record each see those before them', () => {
  const states = [0, 1, 2].map((n) =>
    Object.fromEntries(Array.from({ length: 20 }, (_, key) => [`k${key}`, { n }])),
  );
  expect(
    js.applyDiff(js.toPlain(states[0]), [...js.diff(states[0], states[1]), ...js.diff(states[1], states[2])]),
  ).toEqual(states[2]);
});

test('an entity that a diff moves to another key of a map keeps its object', () => {
  const [item] = orderOf(line('a')).lines;
  const state = { lines: new Map([['x', item]]) };
  const struct = js.structOf(state, js.nested('lines', jm.mapOf(Item)));
  js.applyDiff(struct, js.diff(js.toPlain(struct), { lines: { y: line('a', 1, '7') } }));
  expect([[...state.lines.keys()], state.lines.get('y') === item, item.price]).toEqual([
    ['y'],
    true,
    new Money(7n),
  ]);
});
