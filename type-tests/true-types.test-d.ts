// Inputs on which a simpler type would claim too much, and ordinary ones that it would refuse.

import * as seq from 'fusion-seq';
import { expectAssignable, expectType } from 'tsd';

// A list keeps its `undefined`.
declare const temps: (number | undefined)[];
declare const tail: [string, ...(Date | undefined)[]];
// @ts-expect-error it may be undefined
seq.transform(temps, (temp) => temp.toFixed());
// @ts-expect-error it may be undefined
seq.forEach(temps, (temp) => temp.toFixed());
expectType<(number | undefined)[]>(seq.reverse(temps));
expectType<[string[], ...(Date | undefined)[][]]>(seq.transform(tail, (value) => [value]));
expectType<Date | undefined>(seq.at(tail, 1));

// A union of key lists, or of kinds.
declare const row: { id: number; tag: string };
declare const some: ['id', 'tag'] | ['id'];
expectType<{ id: number; tag: string } | { id: number }>(seq.pick(row, ...some));
expectType<{} | { tag: string }>(seq.eraseKey(row, ...some));

declare const first: seq.Struct<[['a', 1], ['b', 2]]>;
declare const structOrTuple: seq.Struct<[['b', 3], ['a', 4]]> | [5, 6];
declare const structOrRecord: seq.Struct<[['c', 3]]> | { d: 4 };
expectType<[1, 4] | [1, 3 | 5]>(seq.at(seq.zip(first, structOrTuple), 0));
expectType<4 | 3 | 5>(
  seq.at(
    seq.zipWith(first, structOrTuple, (_, right) => right),
    0,
  ),
);
expectType<seq.Struct<[['a', 1], ['b', 2], ['c', 3]]> | { a: 1; b: 2; c: 3 } | { a: 1; b: 2; d: 4 }>(
  seq.concat(first, structOrRecord),
);

// A write under an index signature may meet a named key.
declare const bag: { n: number; [key: string]: number | string };
declare const key: string;
declare const texts: Record<string, string>;
// @ts-expect-error n is a number
seq.update(bag, () => 'text');
// @ts-expect-error the key may be n
seq.setAtKey(bag, key, 'text');
// @ts-expect-error the texts may have n
seq.assign(bag, texts);
seq.update(bag, (value) => value);
seq.setAtKey(bag, 'other', 'text');
seq.swap(bag, bag);

declare const symbol: unique symbol;
declare const anything: {};
expectType<object[]>(seq.filter([anything], 'object'));
expectType<{ [symbol]: number; b: number }>(
  seq.concat(seq.structOf({ a: 1 }, seq.keyed(symbol, 'a')), { b: 1 }),
);

// Branded keys.
type Sku = string & { readonly brand: 'sku' };
declare const stock: Record<Sku, number>;
declare const sku: Sku;
expectType<number | undefined>(seq.atKey(stock, sku));
seq.setAtKey(stock, sku, 1);
expectType<number>(seq.pick(stock, sku)[sku]);
expectType<number>(seq.eraseKey(stock, sku)[sku]);
expectType<Sku>(seq.transform(stock, (_, name) => name)[sku]);
// @ts-expect-error a plain string is no Sku
seq.atKey(stock, key);

// A key that only some members have. A struct would refuse one that it lacks.
declare const shape: { kind: 'dot' } | { kind: 'ring'; radius: number };
expectType<{ kind: 'dot' } | { kind: 'ring' }>(seq.eraseKey(shape, 'radius'));
// @ts-expect-error no member has it
seq.eraseKey(shape, 'side');
// @ts-expect-error the struct lacks it
seq.eraseKey(structOrRecord, 'd');

export const idOf = <Row extends { id: number }>(given: Row) => seq.pick(given, 'id').id.toFixed();

// Nested functions.
declare const order: {
  size: { w: number; h: number };
  pair: [number, string];
  note: { text: string } | null;
};
expectType<{ size: { w: number; h: string }; pair: [number[], string]; note: { text: number } | null }>(
  seq.evolve(order, {
    size: { h: (h) => `${h}px` },
    pair: [(n) => [n]],
    note: { text: (text) => text.length },
  }),
);
expectType<{ w: number[]; h: number }>(
  seq.evolve(order, { size: (size) => seq.evolve(size, { w: (w) => [w] }) }).size,
);
// @ts-expect-error there is no such key
seq.evolve(order, { size: { depth: String } });
// @ts-expect-error it takes another type
seq.evolve(order, { size: (text: string) => text });

// No wider than need be.
declare const optional: [string, number?];
declare const sparse: (string | null | undefined)[];
const notNull = <Item>(item: Item | null): item is Item => item !== null;
const present = <Item>(item: Item | null | undefined): item is Item => item !== null && item !== undefined;
expectType<string>(seq.at(optional, -2));
expectType<1 | 2>(seq.size(seq.reverse(optional)));
expectType<(string | undefined)[]>(seq.filter(sparse, notNull));
expectType<[string[], (null | undefined)[]]>(seq.partition(sparse, present));

declare const held: [1, (Date | undefined)?];
declare const trailing: [[...string[], number], [...Date[], null]];
expectType<[1] | [Date | undefined, 1]>(seq.reverse(held));
expectType<[string | number, Date | null]>(seq.transform(trailing, (list) => list[0]));

// An index signature of numbers or of a pattern.
declare const byNumber: Record<number, { held: Promise<Date> }>;
declare const byPattern: Record<`a${string}`, Promise<Date>>;
declare const byName: Record<string, number>;
expectType<Promise<Date>>(seq.transform(byNumber, (cell) => cell.held)[0]);
expectType<Promise<Date[]>>(seq.transform(byPattern, async (later) => [await later]).a);
expectType<boolean>(seq.transform(byName, (value, name) => value !== byName[name]).a);

// There may be no tuple among the parts.
declare const tuples: [null][];
expectType<(1 | 2 | null)[] | seq.Struct<([0, null] | ['a', 1] | ['b', 2])[]>>(seq.concat(...tuples, first));

// An adapter reads an absent member as `undefined`. A result that may keep the field then has that under its key.
declare const draft: { due?: Date; readonly seen?: Date };
declare function isSome(value: unknown): boolean;
const drafted = seq.structOf(draft, 'due', 'seen');
export const [unset, sifted] = [
  seq.toObject(seq.remove(drafted, Date)),
  seq.toPlain(seq.filter(drafted, isSome)),
];
expectAssignable<typeof unset>({ due: undefined, seen: undefined });
expectAssignable<typeof sifted>({ due: undefined, seen: undefined });
