// Inside a generic function, operations meet TypeScript's own types: `Pick`, `Omit`, `Partial`, `Awaited` and `T[K]`.

import {
  atKey,
  awaitAll,
  eraseKey,
  type Keyed,
  keysOf,
  patch,
  pick,
  type Positional,
  setAtKey,
  type Struct,
  structOf,
} from 'fusion-seq';
import { expectType } from 'tsd';

export interface User {
  name: string;
  age: number;
}
export type Settled<T> = { [K in keyof T]: Awaited<T[K]> };
declare const user: User;

export function reads<T extends object, K extends keyof T, L extends keyof T>(
  all: T,
  some: Partial<T>,
  key: K,
  other: L,
  keys: readonly K[],
  text: string,
) {
  pick(all, key) satisfies Pick<T, K>;
  pick(all, ...keys) satisfies Pick<T, K>;
  pick(all, key, other) satisfies Pick<T, K | L>;
  eraseKey(all, key) satisfies Omit<T, K>;
  eraseKey(all, ...keys) satisfies Omit<T, K>;
  atKey(all, key) satisfies T[K];
  atKey(some, key) satisfies T[K] | undefined;
  awaitAll(all) satisfies Promise<Settled<T>>;

  // @ts-expect-error other keys are missing
  pick(all, key) satisfies T;
  // @ts-expect-error another key
  pick(all, key) satisfies Pick<T, L>;
  // @ts-expect-error it may be absent
  pick(some, key) satisfies Pick<T, K>;
  // @ts-expect-error a text may name no key
  pick(all, text) satisfies T;
  // @ts-expect-error a key is missing
  eraseKey(all, key) satisfies T;
  // @ts-expect-error another key
  eraseKey(all, key) satisfies Omit<T, L>;
  // @ts-expect-error another key
  atKey(all, key) satisfies T[L];
  // @ts-expect-error it may be absent
  atKey(some, key) satisfies T[K];
  // @ts-expect-error it may be null
  atKey(all, key) satisfies NonNullable<T[K]>;
  // @ts-expect-error a text may name no key
  atKey(all, text) satisfies T[keyof T];
  // @ts-expect-error nothing is wrapped
  awaitAll(all) satisfies Promise<{ [K in keyof T]: T[K][] }>;
}

export function writes<T extends object, Other extends object, K extends keyof T, L extends keyof T>(
  all: T,
  some: Partial<T>,
  foreign: Other,
  key: K,
  other: L,
  text: string,
) {
  setAtKey(all, key, all[key]);
  setAtKey(some, key, all[key]);
  for (const each of keysOf(all)) setAtKey(all, each, all[each]);

  // @ts-expect-error another key's value
  setAtKey(all, key, all[other]);
  // @ts-expect-error the same, through atKey
  setAtKey(all, key, atKey(all, other));
  // @ts-expect-error it may be absent
  setAtKey(all, key, some[key]);
  // @ts-expect-error a constant does not suit every key
  setAtKey(all, key, 1);
  // @ts-expect-error a text may name any key
  setAtKey(all, text, all[key]);

  patch(all, some) satisfies T;
  patch(all, all);
  patch(all, pick(all, key));
  // @ts-expect-error TypeScript alone would take any `object` for a `Partial<T>`
  patch(all, foreign);
  // @ts-expect-error changes to another type
  patch(all, foreign as Partial<Other>);
}

export function namedKeys<T extends User>(all: T, either: 'name' | 'age', age: T['age']) {
  pick(all, 'age') satisfies Pick<T, 'age'>;
  eraseKey(all, 'age') satisfies Omit<T, 'age'>;
  atKey(all, 'age') satisfies T['age'];
  setAtKey(all, 'age', age);

  // @ts-expect-error only one of the two is picked
  pick(all, either) satisfies Pick<T, 'name' | 'age'>;
  // @ts-expect-error it may be the name
  setAtKey(all, either, age);
  // @ts-expect-error the field may be narrower than the constraint
  setAtKey(all, 'age', 1);
}

export function knownSource<K extends keyof User>(key: K, value: User[K]) {
  pick(user, key) satisfies Pick<User, K>;
  eraseKey(user, key) satisfies Omit<User, K>;
  atKey(user, key) satisfies User[K];
  setAtKey(user, key, value);
  // @ts-expect-error it may be the age
  setAtKey(user, key, 'Ada');
}

export function structs<T extends Struct, K extends keyof T, Items extends Positional>(
  struct: T,
  key: K,
  items: Items,
) {
  // @ts-expect-error the result is a struct, which has no such properties
  pick(struct, key) satisfies Pick<T, K>;
  // @ts-expect-error the result may be a struct
  awaitAll(items) satisfies Promise<Settled<Items>>;
}

export const pluck = <T extends object, K extends keyof T>(rows: T[], key: K): T[K][] =>
  rows.map((row) => atKey(row, key));
export const withTextId = <T extends { id: number }>(row: T): Omit<T, 'id'> & { id: string } => ({
  ...eraseKey(row, 'id'),
  id: String(row.id),
});
export const all = <T extends unknown[]>(...items: T): Promise<Settled<T>> => awaitAll(items);
export const listed = <T extends object, const Keys extends readonly (keyof T)[]>(
  row: T,
  keys: Keys,
): Pick<T, Keys[number]> => pick(row, ...keys);

// A result that is inferred is still worked out at each call, and its properties are still read from the constraint.
export const inferredPick = <T extends Keyed, K extends string>(row: T, key: K) => pick(row, key);
export const inferredErase = <T extends Keyed, K extends string>(row: T, key: K) => eraseKey(row, key);
export const inferredRead = <T extends Keyed, K extends string>(row: T, key: K) => atKey(row, key);
export const inferredAwait = <T extends object>(row: T) => awaitAll(row);
export const ageOf = <T extends User>(row: T) => pick(row, 'age').age;
export const nameOf = <T extends User>(row: T) => eraseKey(row, 'age').name;
expectType<Struct<[['age', number]]>>(inferredPick(structOf(user, 'name', 'age'), 'age'));
expectType<{ name: string }>(inferredErase(user, 'age'));
expectType<number>(inferredRead(structOf(user, 'age'), 'age'));
expectType<Promise<Struct<[['age', number]]>>>(inferredAwait(structOf(user, 'age')));
expectType<number>(ageOf({ name: 'Ada', age: 36 } as const));
expectType<string>(nameOf({ name: 'Ada', age: 36 } as const));

// The way round that docs/extending.md gives.
export async function awaitedField<T extends object, K extends keyof T>(
  row: T,
  key: K,
): Promise<Awaited<T[K]>> {
  const settled: Promise<Settled<T>> = awaitAll(row);
  const values: Settled<T> = await settled;
  return values[key];
}
