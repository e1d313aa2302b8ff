// Generic functions with declared results, as people write them around `mapValues`, `keysOf` and `isKeyOf`. All are
// exported, so that a declaration file must be able to name what they infer.

import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import * as vue from '@vue/reactivity';
import { isKeyOf, type Keyed, keysOf, mapValues, transform, zip, concat } from 'fusion-seq';
import { BehaviorSubject, type Observable } from 'rxjs';
import { expectType } from 'tsd';
import type { z } from 'zod';

export declare class Box<Value> {
  value: Value;
  constructor(value: Value);
  set(value: Value): void;
}
export type Boxes<T> = { [K in keyof T]: Box<T[K]> };
interface User {
  name: string;
  age: number;
}
declare const user: User;
declare const text: string;

// Wrapping and unwrapping, wherever a type is declared.
export const box = <T extends object>(all: T): Boxes<T> => mapValues(all, (value) => new Box(value));
export const unbox = <T>(all: Boxes<T>): T => mapValues(all, (each) => each.value);
export const boxItems = <T extends unknown[]>(...all: T): Boxes<T> => mapValues(all, (item) => new Box(item));
export const boxLater = async <T extends object>(all: T): Promise<Boxes<T>> =>
  mapValues(all, (value) => new Box(value));
export const boxRows = <T extends object>(rows: T[]): Boxes<T>[] =>
  rows.map((row) => mapValues(row, (value) => new Box(value)));
export const boxInside = <T extends object>(all: T): { fields: Boxes<T> } => ({
  fields: mapValues(all, (value) => new Box(value)),
});
export const boxIfAny = <T extends object>(all?: T): Boxes<T> | undefined =>
  all && mapValues(all, (value) => new Box(value));
export const held = <T extends Record<string, Box<unknown>>>(all: T): { [K in keyof T]: T[K]['value'] } =>
  mapValues(all, (each) => each.value);
export class Store<T extends object> {
  boxes: Boxes<T>;
  constructor(initial: T) {
    this.boxes = mapValues(initial, (value) => new Box(value));
  }
}

// The key indexes whatever is mapped from the same type.
export const combine = <S, A>(
  reducers: { [K in keyof S]: (state: S[K], action: A) => S[K] },
  state: S,
  action: A,
): S => mapValues(reducers, (reduce, key) => reduce(state[key], action));
export const withDefaults = <T extends object>(given: Partial<T>, all: T): T =>
  mapValues(all, (value, key) => given[key] ?? value);
export const setters = <T extends object>(all: T): { [K in keyof T]: (value: T[K]) => void } =>
  mapValues(all, (_, key) => (value: T[typeof key]) => void (all[key] = value));
export const names = <T extends object>(all: T): { [K in keyof T]: K } => mapValues(all, (_, key) => key);
export const labels = <T extends Keyed>(all: T): Record<keyof T, string> =>
  mapValues(all, (_, key) => key.toUpperCase());

// TypeScript's own mapped types.
export const flags = <T extends object>(all: T): Record<keyof T, boolean> => mapValues(all, () => false);
export const errors = <T extends object>(all: T): Partial<Record<keyof T, string>> =>
  mapValues(all, () => 'Required');
export const texts = <T extends object>(all: T): Record<string, string> => mapValues(all, String);
export const fixed = <T extends object>(all: T): Readonly<T> => mapValues(all, (value) => value);
export const mapRecord = <K extends string, V, R>(
  all: Record<K, V>,
  fn: (value: V, key: K) => R,
): Record<K, R> => mapValues(all, fn);
export const mapDictionary = <V, R>(
  all: Record<string, V>,
  fn: (value: V, key: string) => R,
): Record<string, R> => mapValues(all, fn);
export const shown: Record<keyof User, string> = mapValues(user, (value, key) => `${key}: ${value}`);
export const sums: number[] = mapValues([1, 2], (value, index) => value + index);

// Real libraries.
export const toSignals = <T extends object>(all: T): { [K in keyof T]: Signal<T[K]> } =>
  mapValues(all, (value) => signal(value));
export const fromSignals = <T>(all: { [K in keyof T]: ReadonlySignal<T[K]> }): ReadonlySignal<T> =>
  computed((): T => mapValues(all, (each) => each.value));
export const toRefs = <T extends object>(all: T): { [K in keyof T]: vue.ShallowRef<T[K]> } =>
  mapValues(all, (value) => vue.shallowRef(value));
export const toComputed = <T extends object>(all: T): { [K in keyof T]: vue.ComputedRef<T[K]> } =>
  mapValues(all, (_, key) => vue.computed(() => all[key]));
export const toValues = <T>(all: { [K in keyof T]: vue.MaybeRefOrGetter<T[K]> }): T =>
  mapValues(all, (each, _key) => vue.toValue<T[typeof _key]>(each));
export const toSubjects = <T extends object>(all: T): { [K in keyof T]: BehaviorSubject<T[K]> } =>
  mapValues(all, (value) => new BehaviorSubject(value));
export const toStreams = <T>(all: { [K in keyof T]: BehaviorSubject<T[K]> }): {
  [K in keyof T]: Observable<T[K]>;
} => mapValues(all, (subject) => subject.asObservable());
export const parseAll = <T>(
  schemas: { [K in keyof T]: z.ZodType<T[K]> },
  input: Record<string, unknown>,
): T => mapValues(schemas, (schema, key) => schema.parse(input[String(key)]));

expectType<Box<number>>(box(user).age);
expectType<[string, number]>(unbox(boxItems(user.name, user.age)));
expectType<number>(fromSignals(toSignals(user)).value.age);
expectType<Observable<string>>(toStreams(toSubjects(user)).name);

export function wrongResults<
  T extends object,
  Other extends object,
  Counts extends Record<string, number>,
  Numbers extends number[],
>(
  all: T,
  some: Partial<T>,
  nothing: never,
  boxes: Boxes<T>,
  name: keyof T,
  counts: Counts,
  numbers: Numbers,
) {
  // @ts-expect-error a constant does not suit every key
  mapValues(all, () => new Box(1)) satisfies Boxes<T>;
  // @ts-expect-error nor does it where every key is optional
  mapValues(all, () => 1) satisfies Partial<T>;
  // @ts-expect-error another key's value
  mapValues(boxes, () => boxes[name].value) satisfies T;
  // @ts-expect-error absent keys would stay absent
  mapValues(some, (value, key) => value ?? all[key]) satisfies T;
  // @ts-expect-error the source may lack the keys
  mapValues(all, () => nothing) satisfies Other;
  // @ts-expect-error a field may be narrower than the constraint
  mapValues(counts, () => 1) satisfies Counts;
  // @ts-expect-error so may an item
  mapValues(numbers, () => 1) satisfies Numbers;
  // @ts-expect-error the source may be an array, whose keys are numbers
  mapValues(all, (_, key): string => key) satisfies Record<keyof T, string>;
  // @ts-expect-error no result is declared
  mapValues(all, (value) => [value]);
  // @ts-expect-error each position has its own type
  mapValues([1, 'a'], () => 1) satisfies [number, string];
  // @ts-expect-error the callback would also get the age
  mapValues(user, (value) => value) satisfies { name: string };
}

// What docs/limits.md says of `Partial<T>`. To refuse the last three would refuse the first, which is right.
export const copied = <T extends object>(all: T): Partial<T> => transform(all, (value) => value);
export const unchecked = <T extends object>(all: T): Partial<T>[] => [
  transform(all, () => 1),
  zip(all, all),
  concat(all, {}),
];

export function reset<T>(boxes: Boxes<T>, to: T) {
  for (const key of keysOf(boxes)) boxes[key].set(to[key]);
}
export const changed = <T extends object>(before: T, after: T): (keyof T)[] =>
  keysOf(after).filter((key) => before[key] !== after[key]);
export const namesIn = <K extends string>(all: Record<K, unknown>): K[] => keysOf(all);
export const inferredKeys = <T extends object>(all: T) => keysOf(all);
expectType<('name' | 'age')[]>(inferredKeys(user));
expectType<('200' | 'other')[]>(keysOf({ 200: 'OK', other: '' }));
expectType<('a' | 'b')[]>(keysOf({ a: 1 } as { a: 1 } | { b: 1 }));

export const lookUp = <T extends object>(all: T, key: string): T[keyof T] | undefined =>
  isKeyOf(all, key) ? all[key] : undefined;
export const known = <T extends object>(all: T, keys: string[]): (keyof T)[] =>
  keys.filter((key) => isKeyOf(all, key));
export const inferredKnown = <T extends object>(all: T, keys: string[]) =>
  keys.filter((key) => isKeyOf(all, key));
export function resetOne<T>(boxes: Boxes<T>, to: T, key: string) {
  if (isKeyOf(boxes, key)) boxes[key].set(to[key]);
}

export function narrowing(
  either: 'name' | 'other',
  anyKey: PropertyKey,
  draft: Partial<User>,
  counts: Record<string, number>,
) {
  if (isKeyOf(user, text)) expectType<'name' | 'age'>(text);
  else expectType<string>(text);
  if (isKeyOf(draft, text)) expectType<'name' | 'age'>(text);
  if (isKeyOf({ 200: 'OK' }, text)) expectType<'200'>(text);
  if (isKeyOf([1, 'a'], text)) expectType<'0' | '1'>(text);
  if (isKeyOf(user, either)) expectType<'name'>(either);
  else expectType<'other'>(either);

  // A key that is merely absent is not ruled out.
  if (!isKeyOf(draft, either)) expectType<'name' | 'other'>(either);
  if (!isKeyOf(counts, text)) expectType<string>(text);
  if (!isKeyOf(counts, anyKey)) expectType<PropertyKey>(anyKey);
}

// A conditional result cannot be checked. The argument's type, mapped from the result's, says the same.
export const callEach = <T extends Record<string, () => unknown>>(
  all: T,
): { [K in keyof T]: ReturnType<T[K]> } =>
  // @ts-expect-error see docs/extending.md
  mapValues(all, (fn) => fn());
export const callAll = <T>(all: { [K in keyof T]: () => T[K] }): T => mapValues(all, (fn) => fn());
