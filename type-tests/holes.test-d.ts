// Each row of docs/limits.md, in its order, shown without this library. Every line compiles and claims something that
// is false at run time. If a compiler closes one of these holes its lines fail, and the row can go.

import { expectType } from 'tsd';

// VALUES

// More keys than the type names: one of the values is a string.
const labelled = { x: 1, label: 'a' };
const point: { x: number } = labelled;
expectType<number[]>(Object.values(point));

// An array under a type that is none: the items are numbers.
const iterable: Iterable<number> = [1];
expectType<Iterable<number>[]>([iterable].flat());

// A property that is inherited or not enumerable: the copy has none.
expectType<string>({ ...new Error('lost') }.message);

// A value under the type of a class that it is no instance of: both branches are reached.
class Metres {
  amount = 1;
}
declare const length: Metres;
({ amount: 1 }) satisfies typeof length;
if (!(length instanceof Metres)) expectType<never>(length);
document.createElement('div') satisfies HTMLSpanElement;

// A tuple changes its length: the element is gone.
const single: [number] = [1];
single.pop();
expectType<number>(single[0]);

// An optional element in a spread: there is no argument.
declare function argumentsOf<Args extends unknown[]>(...args: [...Args]): Args;
const optional: [number?] = [];
expectType<[number | undefined]>(argumentsOf(...optional));

// An optional key that holds `undefined`: without `exactOptionalPropertyTypes` it is copied.
declare const draft: { due?: Date };
expectType<Date>({ due: new Date(), ...draft }.due);

// A value read from an optional key: with that flag, the key is there and holds `undefined`.
const loosened = <T>(all: T): Partial<T> => all;
const held = loosened({ due: draft.due });
expectType<Date>((held as Required<typeof held>).due);

// CALLBACKS

// A guard that is false for some of its type: `'b'` gets here.
const isA = (value: unknown): value is string => value === 'a';
declare const text: string;
if (!isA(text)) expectType<never>(text);

// `&&` on a type parameter: the result is `null`.
const nameOf = <Person extends { name: string } | null>(person: Person) => person && person.name;
expectType<string>(nameOf(null));

// A spread of a type parameter: no method is copied, and `null` gives `{}`.
const copy = <Item>(item: Item) => ({ ...item });
expectType<Date>(copy(new Date()));
expectType<null>(copy(null));

// A spread that replaces a key, beside another value: the first `id` is a string, and the second result an object.
const retyped = <Row extends { id: number }>(row: Row) => (row.id ? { ...row, id: 'a' } : row);
const flagged = <Row extends { id: number }>(row: Row) => (row.id ? { ...row, id: true } : null);
expectType<number>(retyped({ id: 1 }).id);
expectType<null>(flagged({ id: 1 }));

// One property in the place of another: the result is a string.
function mixed<Pair extends { one: number; other: string } | { one: string; other: number }>(pair: Pair) {
  const all: Pair['one'][] = [pair.one, pair.other];
  return all[1];
}
expectType<number>(mixed({ one: 1, other: 'a' }));

// A call of a `Function`.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it is the type under test
declare const untyped: Function;
expectType<any>(untyped());

// A method's parameter: the set of numbers takes a string.
const anything: { add(item: unknown): unknown } = new Set<number>();
anything.add('a');

// WRITES

// A write through a union: the number becomes a string.
declare const fields: ({ value: number } | { value: string })[];
fields.forEach((field: { value: number | string }) => (field.value = ''));

// A setter that is narrower than its getter gets `null`.
declare const strict: { get name(): string | null; set name(name: string) };
const loose: { name: string | null } = strict;
loose.name = null;

// A generic type under `unknown`: the number becomes a string.
interface Cell<Value> {
  value: Value;
}
declare const numberCell: Cell<number>;
const anyCell: Cell<unknown> = numberCell;
anyCell.value = 'a';

// A write in a generic function: to a read-only key, and to the wrong one of two.
function write<Owner, Name extends keyof Owner>(owner: Owner, name: Name, value: Owner[Name]) {
  owner[name] = value;
}
declare const user: { readonly id: number; name: string };
write(user, 'id', 2);
write(user, 'id' as 'id' | 'name', 'a');

// DECLARED RESULTS

// `T` is no plain record: the copy is no typed array.
const cloned = <T extends object>(all: T): T => ({ ...all });
expectType<number>(cloned(new Uint8Array(1)).byteLength);

// `T` has symbol or number keys, or is an array: the symbol is gone, the key is a string, and the index a number.
declare const secret: unique symbol;
expectType<number>(structuredClone({ [secret]: 1 })[secret]);
function firstKey<T>(all: T): keyof T | undefined {
  for (const key in all) return key;
  return undefined;
}
expectType<200 | undefined>(firstKey({ 200: 'OK' }));
const firstIndex = <T extends unknown[]>(all: T): keyof T => all.indexOf(all[0]);
expectType<keyof [string]>(firstIndex<[string]>(['a']));

// `K` stands for more keys than there are: the result has no `b`.
const widened = <K extends string>(some: Record<string, number>): Record<K, number> => some;
expectType<number>(widened<'a' | 'b'>({ a: 1 }).b);

// An index signature: the result is `undefined`.
const read = <T, K extends keyof T>(all: T, key: K): T[K] => all[key];
expectType<number>(read({} as Record<string, number>, 'a'));

// `Record<keyof T, X>` for optional keys: the result has no `due`.
const required = <T>(all: { [K in keyof T]: boolean }): Record<keyof T, boolean> => all;
expectType<boolean>(required<typeof draft>({}).due);

// `Promise<T>` for awaited values: the result is no promise.
const settled = <T>(one: T): Promise<[T]> => Promise.all([one]);
expectType<Promise<[Promise<number>]>>(settled(Promise.resolve(1)));

// `Partial<T>`: `x` is a string.
const partial = <T>(other: object): Partial<T> => other;
expectType<number | undefined>(partial<typeof point>({ x: 'a' }).x);
