// The walk of a deep copy. `toPlain`, `fromPlain` and the writes share it, and each passes its own `copyObject`, which
// says what becomes of one object.

import { rangeError } from '../../support/errors.js';
import { isObject, type Properties, put, symbolsOf } from '../../support/properties.js';
import { risen } from '../../support/refusal.js';
import { classify } from '../classify.js';
import { levelBelow, type Walk } from './depth.js';
import { Memo } from './memo.js';
import { isPlain } from './values.js';

/** A walk that makes an object once for each place where it stands. */
export interface Unfolding extends Walk {
  /** How many such objects it has made, and once they are many, from which. */
  children: number;
  distinct: Set<unknown> | undefined;
}

export interface Copying extends Unfolding {
  readonly copyObject: (walk: Copying, value: object) => object;
  /** The copies so far. With `null`, none is remembered, so the result is a tree. */
  copies: Memo<object> | undefined | null;
}

export function newCopying(operation: string, copyObject: Copying['copyObject'], copies?: null): Copying {
  return { operation, depth: 0, level: undefined, children: 0, distinct: undefined, copyObject, copies };
}

/** The copy of any value. An error gets the `key` that it stands under. */
export function copied(walk: Copying, value: unknown, key?: PropertyKey): unknown {
  return typeof value === 'object' && value ? copiedObject(walk, value, key) : value;
}

function copiedObject(walk: Copying, value: object, key: PropertyKey | undefined): object {
  if (walk.copies === undefined) walk.copies = new Memo();
  const { copies, level } = walk;
  const known = copies?.get(value);
  if (known) return known;
  walk.level = levelBelow(walk, ++walk.depth, level, value);
  let copy;
  try {
    copy = walk.copyObject(walk, value);
  } catch (error) {
    throw risen(key, error);
  }
  walk.depth--;
  walk.level = level;
  return copies ? copies.set(value, copy) : copy;
}

/** Refuses a graph whose shared objects would unfold into a tree of no end: over a million, and over 100 for each. */
export function countChild(walk: Unfolding, child: unknown): void {
  // Below this count, nobody need know how many are repeats.
  if (++walk.children < 100_000) return;
  // A getter may give a new array at each read, so an array goes by its first child.
  const known: unknown = Array.isArray(child) && isObject(child[0]) ? child[0] : child;
  const { size } = (walk.distinct ??= new Set()).add(known);
  if (walk.children > 1e6 && walk.children > 100 * size)
    rangeError(walk.operation, 'shared children would be copied over a million times; use reference()');
}

export function copyProperties(walk: Copying, record: Properties): object {
  const copy = {};
  for (const key in record)
    if (Object.prototype.hasOwnProperty.call(record, key)) put(copy, key, copied(walk, record[key], key));
  return copy;
}

export function copyItems(walk: Copying, items: readonly unknown[]): unknown[] {
  const copy = new Array<unknown>(items.length);
  for (let index = 0; index < copy.length; index++) copy[index] = copied(walk, items[index], index);
  return copy;
}

/** Deep-copies a plain object or array. An instance or a struct is kept, since a copy would lose its class. */
export function copyIfPlain(walk: Copying, value: object): object {
  const storage = isPlain(value) && classify(value);
  if (storage === 'tuple' && Array.isArray(value)) return copyItems(walk, value);
  if (storage !== 'record') return value;
  const copy = copyProperties(walk, value as Properties) as Properties;
  for (const key of symbolsOf(value)) copy[key] = copied(walk, (value as Properties)[key]);
  return copy;
}
