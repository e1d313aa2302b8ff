// Users store a model's JSON, and changes as JSON. stored-formats.json holds both as version 0.3.0 wrote them, and they
// must load and apply for good. Add to that file, and change nothing in it.

import { readFileSync } from 'node:fs';
import * as core from 'fusion-seq';
import * as models from 'fusion-seq/model';
import { describe, expect, test } from 'vitest';

const { adapt, applyDiff, invertDiff, keyed, nested }: any = core;
const { codec, fromPlain, lazy, listOf, mapOf, model, recordOf, variants }: any = models;

class Money {
  constructor(readonly cents: bigint) {}
}
class Line {
  constructor(
    readonly sku: string,
    public price: Money,
    public note?: string,
  ) {}
}
class Card {
  kind = 'card';
  last4 = '4242';
}
class Voucher {
  kind = 'voucher';
  code = 'SPRING';
}
class Folder {
  constructor(
    readonly name: string,
    public children: Folder[] = [],
  ) {}
}
class Order {
  placed = new Date(0);
  shippedAt: Date | null = null;
  lines: Line[] = [];
  payments: (Card | Voucher)[] = [];
  fees = new Map<string, Money>();
  taxes: Record<string, Money> = {};
  grid: Date[][] = [];
  folder: Folder | null = null;
  discount: Money | undefined = undefined;
  extra: object = {};
}

const Iso = codec(
  (date: Date) => date.toISOString(),
  (text: string) => new Date(text),
);
const Cash = model(adapt()(nested('cents', codec(String, BigInt))), ({ cents }: Money) => new Money(cents));
const Item = model(
  adapt()('sku', nested('price', Cash), 'note'),
  ({ sku, price }: Line) => new Line(sku, price),
  { id: 'sku' },
);
const Payment = variants('kind', {
  card: model(adapt()('kind', 'last4'), () => new Card()),
  voucher: model(adapt()('kind', 'code'), () => new Voucher()),
});
const Folders: unknown = model(
  adapt()('name', nested('children', listOf(lazy(() => Folders)))),
  ({ name }: Folder) => new Folder(name),
  { id: 'name' },
);
const Sale = model(
  adapt()(
    nested('placed', Iso),
    nested(keyed('shipped_at', 'shippedAt'), Iso),
    nested('lines', listOf(Item)),
    nested('payments', listOf(Payment)),
    nested('fees', mapOf(Cash)),
    nested('taxes', recordOf(Cash)),
    nested('grid', listOf(listOf(Iso))),
    nested('folder', Folders),
    nested('discount', Cash),
    'extra',
  ),
  () => new Order(),
);

const order = (members: Partial<Order>) => Object.assign(new Order(), members);
const orders: Record<string, () => Order> = {
  empty: () => order({}),
  open: () =>
    order({
      placed: new Date('2024-05-01T10:00:00.123Z'),
      lines: [new Line('tea', new Money(450n), 'green'), new Line('jam', new Money(2n ** 70n))],
      payments: [new Card()],
      fees: new Map([
        ['post', new Money(99n)],
        ['a.b/c', new Money(1n)],
      ]),
      taxes: { state: new Money(7n) },
      grid: [[new Date(1)], []],
      folder: new Folder('home', [new Folder('ada', [new Folder('notes')])]),
      extra: { tags: ['é', null], seen: false },
    }),
  shipped: () =>
    order({
      placed: new Date('2024-05-01T10:00:00.123Z'),
      shippedAt: new Date('2024-05-03T00:00:00.000Z'),
      lines: [
        new Line('jam', new Money(300n), 'gift'),
        new Line('tea', new Money(450n)),
        new Line('bun', new Money(5n)),
      ],
      payments: [new Voucher(), new Card()],
      fees: new Map([
        ['post', new Money(120n)],
        ['wrap', new Money(20n)],
      ]),
      taxes: { city: new Money(2n) },
      grid: [[new Date(2), new Date(3)]],
      folder: new Folder('home', [new Folder('ada'), new Folder('bob')]),
      discount: new Money(50n),
      extra: { tags: [], by: 'ada' },
    }),
};

/** Plain data before and after its changes. */
const edits: Record<string, () => [before: object, after: object]> = {
  keys: () => [
    { same: 1, changed: 'a', removed: { x: 1 }, 'a.b': 1 },
    { same: 1, changed: 'b', 'a.b': 2, added: [1] },
  ],
  'null and undefined': () => [
    { a: null, b: 1, c: undefined, d: 1, e: { x: 1 }, list: [1, null] },
    { a: 1, b: null, c: 1, d: undefined, e: null, list: [undefined, 1] },
  ],
  'list tails': () => [
    { longer: [1], shorter: [1, 2, { x: 3 }], rows: [[1]] },
    { longer: [1, 2, { x: 3 }], shorter: [0], rows: [[1, 2], []] },
  ],
  'a list at the top': () => [[{ id: 1 }, { id: 2 }], [{ id: 2 }]],
  'another shape': () => [
    { a: [1], b: { x: 1 }, c: 'x' },
    { a: { x: 1 }, b: 'x', c: [1] },
  ],
  'inside a typed array': () => [
    { bytes: Uint8Array.of(1, 2, 3), rows: [Float64Array.of(0.5, 1)] },
    { bytes: Uint8Array.of(1, 9, 8), rows: [Float64Array.of(0.25, 1)] },
  ],
  'inside a Buffer': () => [{ file: { data: Buffer.from('abc') } }, { file: { data: Buffer.from('xbz') } }],
};

const stored = () => JSON.parse(readFileSync(new URL('stored-formats.json', import.meta.url), 'utf8'));

describe.each(Object.keys(orders))('the %s order', (name) => {
  test('loads from its stored JSON', () => {
    expect(fromPlain(Sale, stored().orders[name])).toStrictEqual(orders[name]());
  });

  test('is still written as that JSON', () => {
    const text = JSON.stringify(stored().orders[name]);
    expect([
      JSON.stringify(Sale(orders[name]())),
      JSON.stringify(core.toPlain(Sale(orders[name]()))),
    ]).toEqual([text, text]);
  });
});

test.each([
  ['empty', 'open'],
  ['open', 'shipped'],
  ['shipped', 'empty'],
])('stored changes turn the %s order into the %s one, and back', (from, to) => {
  const changes = stored().changes[`${from} to ${to}`];
  const target = orders[from]();
  applyDiff(Sale(target), changes);
  expect(target).toStrictEqual(orders[to]());
  applyDiff(Sale(target), invertDiff(changes));
  expect(target).toStrictEqual(orders[from]());
});

test.each(Object.keys(edits))('stored changes apply, and can be undone: %s', (name) => {
  const changes = stored().changes[name];
  const [target, after] = edits[name]();
  expect(applyDiff(target, changes)).toStrictEqual(after);
  expect(applyDiff(target, invertDiff(changes))).toStrictEqual(edits[name]()[0]);
});
