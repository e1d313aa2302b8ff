import * as mobx from 'mobx';
import { expect, test } from 'vitest';
import { Author } from '../../../kit/classes.js';
import { expectError, js, kinds } from '../../../kit/kinds.js';
import { areSame, Cash, Item, jm, line, Line, Money, orderOf, Sale, Vector } from '../../../kit/shop.js';

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  'writes through a $name, and stores the value itself',
  ({ kind, hasSetters, make }) => {
    const key = kind === 'tuple' ? 0 : 'k0';
    const [inner, value] = [{ a: 1 }, {}];
    const target = make([make([inner])]);
    js.setAtPath(target, `${key}.${key}.b`, value);
    const held = js.atPath(target, [key, key]);
    expect([held.a, held.b === value, held === inner, 'b' in inner]).toEqual([
      1,
      true,
      !hasSetters,
      !hasSetters,
    ]);
  },
);

test('goes into an entity, replaces a value, and stores a whole child as the member would', () => {
  const order = orderOf(line('a'), line('b'));
  const [a, b] = order.lines;
  const { price } = a;
  js.setAtPath(Sale(order), 'lines.0.price.cents', '9');
  js.setAtPath(Sale(order), 'lines.1', line('b', 4));
  expect([areSame(order.lines, [a, b]), a.price.cents, price.cents, b.count]).toEqual([true, 9n, 5n, 4]);
  js.setAtPath(Sale(order), ['lines', 0], line('c'));
  expect([order.lines[0] instanceof Line, a.sku]).toEqual([true, 'a']);
});

test('writes into a map, and into what a codec shows', () => {
  const Range = jm.codec(
    ([from, to]: number[]) => ({ from, to }),
    ({ from, to }: any) => [from, to],
  );
  const state = { bills: new Map(), lines: new Map([['x', orderOf(line('a')).lines[0]]]), range: [1, 2] };
  const fields = js.structOf(
    state,
    js.nested('bills', jm.mapOf(Cash)),
    js.nested('lines', jm.mapOf(Item)),
    js.nested('range', Range),
  );
  js.setAtPath(fields, 'bills.gas', { cents: '1' });
  js.setAtPath(fields, 'lines.x.count', 3);
  js.setAtPath(fields, 'range.to', 5);
  expect([state.bills.get('gas'), state.lines.get('x')?.count, state.range]).toStrictEqual([
    new Money(1n),
    3,
    [1, 5],
  ]);
});

test('an item of a nested array is written into, and a copy from a getter goes back', () => {
  const state = { points: [new Vector()], text: '{"a":{"b":1}}' };
  const [point] = state.points;
  const data = js.accessor(
    'data',
    () => JSON.parse(state.text),
    (_: unknown, value: unknown) => (state.text = JSON.stringify(value)),
  );
  const fields = js.structOf(
    state,
    js.nested('points', js.adapt()('x')),
    data,
    js.accessor('copy', () => ({ a: 1 })),
  );
  js.setAtPath(fields, 'points.0', { x: 2 });
  js.setAtPath(fields, 'data.a.b', 3);
  expect([point.x, state.text]).toEqual([2, '{"a":{"b":3}}']);
  expectError(TypeError, /^setAtPath: 'copy' is read-only/, () => js.setAtPath(fields, 'copy.a', 2));
});

test.each([
  [RangeError, /'none' holds null/, 'none.a'],
  [RangeError, /'__proto__' holds nothing/, '__proto__.x'],
  [RangeError, /'constructor' holds nothing/, 'constructor.prototype.x'],
  [RangeError, /'list\.1'.* no element/, 'list.1'],
  [RangeError, /'list\.length'.* no element/, 'list.length'],
  [RangeError, /'order\.lines\.0\.selected'.* no element/, 'order.lines.0.selected'],
  [RangeError, /'order\.lines\.1'.* no element/, 'order.lines.1'],
  [TypeError, /'author' holds Author.*nested/, 'author.isAdmin'],
  [TypeError, /'frozen\.a' is read-only/, 'frozen.a'],
  [TypeError, /empty path/, []],
])('refuses with %o %s', (kind, message, path) => {
  const state = {
    none: null,
    list: [1],
    order: Sale(orderOf(line('a'))),
    author: new Author(),
    frozen: Object.freeze({ a: 1 }),
  };
  expectError(kind, message, () => js.setAtPath(state, path, 0));
  expect('x' in {}).toBe(false);
});

test('a MobX array stays the one that it is', () => {
  mobx.configure({ enforceActions: 'never' });
  const state = mobx.observable({ list: [{ x: 1 }] });
  const { list } = state;
  js.setAtPath(state, 'list.0.x', 5);
  js.applyDiff(state, js.diff({ list: [0] }, { list: [0, 1] }));
  expect([state.list === list, js.toPlain(list)]).toEqual([true, [{ x: 5 }, 1]]);
});

test.each([
  ['listOf', '5', (rows: object[]) => rows],
  ['mapOf', 'k5', (rows: object[]) => new Map(rows.map((row, index) => [`k${index}`, row]))],
  ['recordOf', 'k5', (rows: object[]) => Object.fromEntries(rows.map((row, index) => [`k${index}`, row]))],
])('a path through %s looks at no other child', (name, key, collect) => {
  let looks = 0;
  const Rows = jm.variants(
    'kind',
    { row: jm.model(js.adapt()('kind', 'n'), Object) },
    () => (looks++, 'row'),
  );
  const struct = js.structOf(
    { rows: collect(Array.from({ length: 100 }, () => ({ kind: 'row', n: 0 }))) },
    js.nested('rows', jm[name](Rows)),
  );
  js.setAtPath(struct, `rows.${key}.n`, 1);
  expect(js.atPath(struct, `rows.${key}.n`)).toBe(1);
  expect(looks).toBeLessThan(20);
});
