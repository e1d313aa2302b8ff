import { describe, expect, test } from 'vitest';
import { Author, Box } from '../../../kit/classes.js';
import { expectError, expectRefusal, js, kinds, valuesOf } from '../../../kit/kinds.js';
import {
  areSame,
  disc,
  group,
  Groups,
  Iso,
  jm,
  line,
  orderOf,
  Sale,
  sale,
  Shapes,
  Vector,
} from '../../../kit/shop.js';

const change = (path: unknown[], before: unknown, after: unknown, kind = 'changed') => ({
  kind,
  path,
  before,
  after,
});
const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  'changes a $name in place',
  ({ hasSetters, make }) => {
    const inner = { a: [1, 2] };
    const target = make([1, inner]);
    expect(js.applyDiff(target, js.diff(js.toPlain(target), js.toPlain(make([2, { a: [1], b: 3 }]))))).toBe(
      target,
    );
    expect([valuesOf(target), valuesOf(target)[1] === inner]).toEqual([[2, { a: [1], b: 3 }], !hasSetters]);
  },
);

test('touches only the members on a changed path, however long a list beside or around them is', () => {
  let reads = 0;
  const rows = new Proxy(
    Array.from({ length: 100_000 }, () => new Vector()),
    { get: (all, key) => (reads++, Reflect.get(all, key)) },
  );
  const Table = js.adapt()(
    js.nested('rows', js.adapt()('x'), () => new Vector()),
    js.accessor('other', () => expect.unreachable()),
  );
  js.applyDiff(Table({ rows }), [
    change(['rows', 5, 'x'], 0, 1),
    change(['rows', 100_000], undefined, { x: 2 }, 'added'),
  ]);
  expect(reads).toBeLessThan(50);
  expect([rows[5].x, rows[100_000].length()]).toEqual([1, 2]);
});

test.each([
  ['an array', (items: number[]) => items],
  ['a typed array', (items: number[]) => Int32Array.from(items)],
  ['a frozen array', (items: number[]) => Object.freeze(items)],
])('%s shrinks and grows by 100,000 items', (_, make) => {
  const [long, short] = [Array.from({ length: 100_002 }, (_, index) => index), [7, 1]];
  const target = { items: make([...long]) };
  const changes = js.diff(target, { items: short });
  expect(js.applyDiff(target, changes)).toStrictEqual({ items: make(short) });
  expect(js.equal(js.applyDiff(target, js.invertDiff(changes)), { items: long })).toBe(true);
});

test('diffs that follow one another apply as one', () => {
  const states = [
    { a: null },
    { a: { list: [1] } },
    { a: { list: [2, 3] } },
    { a: { list: [] } },
    { a: 1 },
    { b: { c: 1 } },
    { b: { c: 2 } },
  ];
  states.forEach((last, count) => {
    const changes = states.slice(0, count).flatMap((state, index) => js.diff(state, states[index + 1]));
    const target = js.applyDiff({ a: null }, changes);
    expect(target).toStrictEqual(last);
    expect(js.applyDiff(target, js.invertDiff(changes))).toStrictEqual({ a: null });
  });
});

test('shares no value with the changes', () => {
  const after = { list: [{}], date: new Date(0), map: new Map([[1, {}]]) };
  const target = js.applyDiff({}, js.diff({}, after));
  expect([
    target,
    target.list[0] === after.list[0],
    target.date === after.date,
    target.map.get(1) === after.map.get(1),
  ]).toEqual([after, false, false, false]);
});

test('takes a Set in any order for what is there, and goes through setters', () => {
  const box = new Box();
  js.applyDiff({ set: new Set([2, 1]), box }, [
    change(['set'], new Set([1, 2]), 0),
    change(['box', 'width'], 1, 5),
    change(['box', 'height'], 2, undefined, 'removed'),
  ]);
  expect([box.width, box.height]).toEqual([5, undefined]);
  expectError(RangeError, /not negative/, () => js.applyDiff({ box }, [change(['box', 'width'], 5, -1)]));
});

test('a setter gets what changed inside its value, and a frozen value is copied', () => {
  const seen: unknown[] = [];
  const held: any = { place: Object.freeze({ zip: 1 }), tags: ['a'] };
  const logged = (key: string) =>
    js.accessor(
      key,
      () => held[key],
      (_: unknown, value: unknown) => seen.push(js.toPlain([(held[key] = value)])[0]),
    );
  js.applyDiff(
    js.structOf({}, logged('place'), logged('tags'), logged('other')),
    js.diff(js.toPlain(held), { place: { zip: 2 }, tags: [] }),
  );
  expect(seen).toEqual([{ zip: 2 }, []]);
});

describe('under a model', () => {
  test('entities keep their objects, a shared value is replaced, and the rest is not touched', () => {
    const order = orderOf(line('a'), line('b'), line('c'));
    const [a, b, c] = order.lines;
    const { price } = a;
    b.price = c.price = price;
    const { tags } = order;
    const changes = viaJson(js.diff(js.toPlain(Sale(order)), sale(line('b', 1, '6'), line('c'))));
    js.applyDiff(Sale(order), changes);
    expect(areSame([...order.lines, c.price, order.tags], [b, c, price, tags])).toBe(true);
    expect([b.price.cents, price.cents]).toEqual([6n, 5n]);
    js.applyDiff(Sale(order), js.invertDiff(changes));
    expect(js.diff(sale(line('a'), line('b'), line('c')), Sale(order))).toEqual([]);
  });

  test('a child changes its class', () => {
    const [before, after] = [group('root', disc('a')), group('root', group('a', disc('b')))];
    const root = jm.fromPlain(Shapes, before);
    js.applyDiff(Groups(root), js.diff(before, after));
    expect([js.toPlain(Groups(root)), root.children[0].parent === root]).toEqual([after, true]);
  });

  test('a codec beside the change is not decoded again', () => {
    const Events = jm.model(js.adapt()('id', 'n', js.nested('at', Iso)), Object, { id: 'id' });
    const event = { id: 1, n: 1, at: new Date(0) };
    const { at } = event;
    js.applyDiff(js.structOf({ event }, js.nested('event', Events)), [change(['event', 'n'], 1, 2)]);
    expect([event.n, event.at === at]).toEqual([2, true]);
  });
});

describe('refuses, and changes nothing', () => {
  const start = () => ({
    n: 1,
    list: [1, 2],
    text: 'a',
    none: null,
    author: new Author(),
    struct: js.structOf({ a: 1, secret: 1 }, 'a'),
  });
  test.each([
    [RangeError, /'list\.1' does not hold/, change(['list', 1], 9, 0)],
    [RangeError, /'n' does not hold/, change(['n'], 1, 3)],
    [RangeError, /'list\.0' does not hold/, change(['list', 0], undefined, 0, 'added')],
    [RangeError, /'list\.1000000000' .*hole/, change(['list', 1e9], undefined, 0, 'added')],
    [RangeError, /'list\.0' .*hole/, change(['list', 0], 1, undefined, 'removed')],
    [RangeError, /'list\.2'.* no element/, change(['list', 2], undefined, 0)],
    [RangeError, /'list\.-1'.* no element/, change(['list', -1], undefined, 0, 'added')],
    [RangeError, /'list\.0\.5'.* no element/, change(['list', 0.5], undefined, 0, 'added')],
    [RangeError, /'list\.length'.* no element/, change(['list', 'length'], 2, 0)],
    [RangeError, /'list\.__proto__'.* no element/, change(['list', '__proto__', 'x'], undefined, 0, 'added')],
    [RangeError, /'__proto__' holds nothing/, change(['__proto__', 'x'], undefined, 0, 'added')],
    [
      RangeError,
      /'constructor' holds nothing/,
      change(['constructor', 'prototype', 'x'], undefined, 0, 'added'),
    ],
    [RangeError, /'text' holds string/, change(['text', 'length'], 1, 0)],
    [RangeError, /'none' holds null/, change(['none', 'a'], undefined, 0, 'added')],
    [RangeError, /'struct\.secret'.* no element/, change(['struct', 'secret'], 1, 0)],
    [TypeError, /'author' holds Author.*nested/, change(['author', 'isAdmin'], false, true)],
    [TypeError, /empty path/, change([], undefined, {})],
    [TypeError, /change 1, at 'n', needs a kind/, change(['n'], 2, 3, 'moved')],
    [TypeError, /change 1.* path of keys/, change([{}], undefined, 0)],
    [TypeError, /change 1 needs/, null],
  ])('%o %s', (kind, message, last) => {
    const target = start();
    expectError(kind, message, () => js.applyDiff(target, viaJson([change(['n'], 1, 2), last])));
    expect([{ ...target, struct: 0 }, 'x' in {}, 'x' in []]).toStrictEqual([
      { ...start(), struct: 0 },
      false,
      false,
    ]);
  });

  test('what is no list, and a target that cannot change in place', () => {
    expectError(TypeError, /^applyDiff: expected the array/, () => js.applyDiff({}, { length: 1 }));
    expectRefusal(TypeError, ['a'], /read-only/, () =>
      js.applyDiff(Object.freeze({ a: 1 }), [change(['a'], 1, 2)]),
    );
    expectError(TypeError, /^applyDiff: .*in place/, () => js.applyDiff(Uint8Array.of(1), js.diff([1], [])));
  });

  test('a setter that throws after a list has shrunk', () => {
    const target = { list: [1, 2, 3], gone: 1, box: new Box() };
    const saved = js.toPlain(target);
    expect(() =>
      js.applyDiff(target, js.diff(saved, { list: [0], box: { width: -1, height: 2 }, added: 1 })),
    ).toThrow(RangeError);
    expect(js.diff(saved, target)).toEqual([]);
  });
});

test('__proto__ is a key like any other in a record', () => {
  const target = js.applyDiff({}, [change(['__proto__'], undefined, { x: 1 }, 'added')]);
  expect([JSON.stringify(target), target.x]).toEqual(['{"__proto__":{"x":1}}', undefined]);
});

test('patch, given a diff, names applyDiff', () => {
  for (const target of [{ a: 1 }, js.fromEntries([['a', 1]]), [1]])
    expectError(TypeError, /^patch: .*applyDiff/, () => js.patch(target, js.diff([1], [2])));
  expectError(TypeError, /^patch: .*applyDiff/, () => js.patch({}, js.diff({}, {})));
  expect(js.patch(js.diff([1], [2]), js.diff([1], [3]))).toEqual(js.diff([1], [3]));
});

describe('an object that stands on two changed paths', () => {
  test('stays one if both change alike, and is refused if they do not', () => {
    const row = [0, 0];
    const target = { grid: [row, row] };
    js.applyDiff(
      target,
      js.diff(js.toPlain(target), {
        grid: [
          [1, 0],
          [1, 0],
        ],
      }),
    );
    expect(areSame(target.grid, [row, row])).toBe(true);
    const changes = js.diff(js.toPlain(target), {
      grid: [
        [2, 0],
        [1, 3],
      ],
    });
    expectRefusal(TypeError, ['grid', 1], /another place/, () => js.applyDiff(target, changes));
    expect([areSame(target.grid, [row, row]), row]).toEqual([true, [1, 0]]);
  });

  test('as a nested child, is refused two values, though make could give a twin', () => {
    const point = new Vector();
    const path = { points: [point, point] };
    const struct = js.structOf(
      path,
      js.nested('points', js.adapt()('x'), () => new Vector()),
    );
    const changes = js.diff(js.toPlain(struct), { points: [{ x: 2 }, { x: 3 }] });
    expectRefusal(TypeError, ['points', 1], /another place/, () => js.applyDiff(struct, changes));
    expect([areSame(path.points, [point, point]), point.x]).toEqual([true, 0]);
  });
});

test("an entity's setter off the changed path is not called, though its getter gives a copy", () => {
  const written: unknown[] = [];
  const tags = js.accessor(
    'tags',
    () => ['a'],
    (_: unknown, value: unknown) => written.push(value),
  );
  const owner = { row: { id: 1, count: 0 } };
  const Rows = jm.model(js.adapt()('id', 'count', tags), Object, { id: 'id' });
  js.applyDiff(js.structOf(owner, js.nested('row', Rows)), [
    { kind: 'changed', path: ['row', 'count'], before: 0, after: 1 },
  ]);
  expect([owner.row.count, written]).toEqual([1, []]);
});
