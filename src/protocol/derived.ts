// Views made from other views. An eager reshape and its live twin make the same one: the first hands it to
// `copy`, the second to `live`.

import type { ItemOf } from '../type-kit/lists.js';
import type { KeyOf } from './kinds.js';
import type { SureKey } from './slots.js';
import { build } from './stored.js';
import { type Kind, type Name, times, valuesOf, View } from './view.js';

/** A view that is given its way to read and write. Without keys it is a tuple, whatever `kind` says. */
export class Derived extends View {
  readonly $kind: Kind;

  constructor(
    kind: Kind,
    readonly $keys: readonly Name[] | undefined,
    readonly $size: number,
    readonly $get: View['$get'],
    readonly $set: View['$set'],
  ) {
    super();
    this.$kind = $keys ? kind : 'tuple';
  }
}

/** The kind that `distinctKeys` leads to: a struct whose keys repeat becomes a tuple. */
export type KindWithKeys<Kind, Items, Maybe = never, Sure = never> = Kind extends 'struct'
  ? Items extends readonly [infer Head, ...infer Tail]
    ? [KeyOf<Head>] extends [Sure]
      ? 'tuple'
      : [KeyOf<Head> & Maybe] extends [never]
        ? KindWithKeys<Kind, Tail, Maybe | KeyOf<Head>, Sure | SureKey<KeyOf<Head>>>
        : 'struct' | 'tuple'
    : [ItemOf<Items>] extends [never]
      ? 'struct'
      : 'struct' | 'tuple'
  : Kind;

/** The keys, or `undefined` as soon as one repeats. */
export function distinctKeys(size: number, keyAt: (index: number) => Name): Name[] | undefined {
  const keys = new Set<Name>();
  for (let index = 0; index < size; index++) {
    if (keys.add(keyAt(index)).size === index) return undefined;
  }
  return [...keys];
}

/** `size` elements of `view`, the one at each index being found at `locate(index)`. */
export function choose(view: View, size: number, locate: (index: number) => number): View {
  const keys = view.$keys;
  return new Derived(
    view.$kind,
    keys && distinctKeys(size, (index) => keys[locate(index)]),
    size,
    (index) => view.$get(locate(index)),
    (index, value, operation) => view.$set(locate(index), value, operation),
  );
}

export function chooseAt(view: View, indexes: readonly number[]): View {
  return choose(view, indexes.length, (index) => indexes[index]);
}

export function chooseWhere(view: View, keep: (index: number) => boolean): View {
  return chooseAt(
    view,
    times(view.$size, (index) => index).filter((index) => keep(index)),
  );
}

/** Elements from several views: the one at each index is element `indexes[index]` of `owners[index]`. */
export function gather(
  kind: Kind,
  keys: readonly Name[] | undefined,
  owners: readonly View[],
  indexes: readonly number[],
): View {
  return new Derived(
    kind,
    keys,
    owners.length,
    (index) => owners[index].$get(indexes[index]),
    (index, value, operation) => owners[index].$set(indexes[index], value, operation),
  );
}

export function copy(view: View): object {
  return build(view, valuesOf(view));
}

/** The view as users get it. That of a record is itself a record, whose properties read and write through. */
export function live(operation: string, view: View): object {
  if (view.$kind !== 'record') return view;
  const record = {};
  view.$keys?.forEach((key, index) => {
    Object.defineProperty(record, key, {
      enumerable: true,
      get: () => view.$get(index),
      set: (value) => view.$set(index, value, operation),
    });
  });
  return Object.defineProperty(record, Symbol.for('nodejs.util.inspect.custom'), { value: () => copy(view) });
}
