import { expect, test } from 'vitest';
import { Author } from '../../../kit/classes.js';
import { js } from '../../../kit/kinds.js';
import { Cash, Item, jm, line, Money, orderOf } from '../../../kit/shop.js';

test.each([
  [{ kind: 'card', number: 1 }, { kind: 'cash' }],
  [{ fig: 1 }, {}],
  [new Author(), { name: 'b' }],
  [{ fig: 1 }, new Author()],
  [1, undefined],
])('replaces %o by %o', (held, value) => {
  expect(js.patch({ held, other: 1 }, { held: js.whole(value) })).toStrictEqual({ held: value, other: 1 });
});

test('is unwrapped at any depth of what is new, and is copied', () => {
  const value = { n: 1 };
  const given = js.whole(value);
  const target = js.patch({ a: {} }, { a: given, b: { c: given, list: [given], kept: {} } });
  expect(target).toStrictEqual({ a: value, b: { c: value, list: [value], kept: {} } });
  expect(new Set([value, target.a, target.b.c]).size).toBe(3);
});

test('keeps a value that is equal', () => {
  const held = { n: 1 };
  expect(js.patch({ held }, { held: js.whole({ n: 1 }) }).held).toBe(held);
});

test('clears a declared dictionary, and resets what it leaves out of a part or an entity', () => {
  const [item] = orderOf({ ...line('a'), note: 'old' }).lines;
  const state = { prices: new Map([['a', new Money(1n)]]), part: { a: 1, b: 2 }, item };
  const struct = js.structOf(
    state,
    js.nested('prices', jm.mapOf(Cash)),
    js.nested('part', js.adapt()('a', 'b')),
    js.nested('item', Item),
  );
  js.patch(struct, {
    prices: js.whole({}),
    part: js.whole({ a: 3 }),
    item: js.whole({ sku: 'a', count: 2, price: { cents: '5' } }),
  });
  expect(js.toPlain(struct)).toEqual({ prices: {}, part: { a: 3 }, item: line('a', 2) });
  expect(state.item).toBe(item);
});

test('is its value in JSON', () => {
  expect(JSON.stringify({ a: js.whole({ n: 1 }) })).toBe('{"a":{"n":1}}');
});
