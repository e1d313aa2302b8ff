// The walk of a deep copy. `toPlain`, `patch` and `fromPlain` share it, and each passes its own `copyObject`, which
// says what becomes of one object.

import { classify } from '../../protocol/classify.js';
import { levelBelow, type Walk } from '../../protocol/walk/depth.js';
import { Memo } from '../../protocol/walk/memo.js';
import { isPlain } from '../../protocol/walk/values.js';
import { isObject, type Properties, put } from '../../support/properties.js';

export interface Copying extends Walk {
  readonly copyObject: (walk: Copying, value: object) => object;
  copies: Memo<object> | undefined;
}

export function newCopying(operation: string, copyObject: Copying['copyObject']): Copying {
  return { operation, depth: 0, level: undefined, copyObject, copies: undefined };
}

/** The copy of any value. An object is copied once, on however many paths it lies. */
export function copied(walk: Copying, value: unknown): unknown {
  return typeof value === 'object' && value ? copiedOnce(walk, value) : value;
}

function copiedOnce(walk: Copying, value: object): object {
  const copies = (walk.copies ??= new Memo());
  const known = copies.get(value);
  if (known) return known;
  const above = walk.level;
  walk.level = levelBelow(walk, ++walk.depth, above, value);
  const copy = walk.copyObject(walk, value);
  walk.depth--;
  walk.level = above;
  return copies.set(value, copy);
}

export function copyProperties(walk: Copying, record: Properties): object {
  const copy = {};
  for (const key in record)
    if (Object.prototype.hasOwnProperty.call(record, key)) put(copy, key, copied(walk, record[key]));
  return copy;
}

export function copyItems(walk: Copying, items: readonly unknown[]): unknown[] {
  const copy = new Array<unknown>(items.length);
  for (let index = 0; index < copy.length; index++) copy[index] = copied(walk, items[index]);
  return copy;
}

/** The enumerable symbol keys of an object. They are no elements, but a write must not lose them. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return !symbols.length
    ? symbols
    : symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
}

/**
 * Deep-copies plain objects and arrays. Instances and structs are given as they are, since a copy would lose their
 * class.
 */
export function copyPlainParts(operation: string, value: unknown): unknown {
  return isObject(value) ? copied(newCopying(operation, copyIfPlain), value) : value;
}

export function copyIfPlain(walk: Copying, value: object): object {
  const storage = isPlain(value) && classify(value);
  if (storage === 'tuple' && Array.isArray(value)) return copyItems(walk, value);
  if (storage !== 'record') return value;
  const copy = copyProperties(walk, value as Properties) as Properties;
  for (const key of symbolsOf(value)) copy[key] = copied(walk, (value as Properties)[key]);
  return copy;
}
