// One step of a path at run time, as reading and writing share it. No step reaches a prototype, a field that an adapter
// does not list, or the inside of an opaque instance.

import { isKeyed, kindOfStorage, type Storage } from '../../../protocol/classify.js';
import { viewOf } from '../../../protocol/open.js';
import { isAbsent } from '../../../protocol/view.js';
import { type Nesting, resolved } from '../../../protocol/views/shape.js';
import { RecordView } from '../../../protocol/views/stored.js';
import { leafOf } from '../../../protocol/walk/leaves.js';
import { storageOfValue } from '../../../protocol/walk/values.js';
import type { Address } from '../../../protocol/write/places.js';
import { described, rangeError, shownPath, typeError } from '../../../support/errors.js';
import { indexOfKey } from '../../../support/key-index.js';
import {
  isAccessor,
  isKeyList,
  isNullish,
  isObject,
  type Name,
  nameOf,
  owns,
  type Properties,
} from '../../../support/properties.js';

/** The keys of a path, which may be a text with dots. */
export function keysOfPath(operation: string, path: unknown): readonly PropertyKey[] {
  if (typeof path === 'string') return path.split('.');
  return isKeyList(path)
    ? path
    : typeError(operation, `expected a text with dots or an array of keys, got ${described(path)}`);
}

/** The first `depth` keys of a path lead to the value that a step is taken from. */
export interface Stepping {
  readonly operation: string;
  readonly path: readonly PropertyKey[];
  readonly depth: number;
}

/** The way into the value that a path goes through. */
export function storageAt({ operation, path, depth }: Stepping, value: unknown): Storage {
  const storage = storageOfValue(value);
  if (storage) return storage;
  const what = isAbsent(value) ? 'nothing' : described(value);
  const message = `there is no way to ${shownPath(path)}, since ${shownPath(path.slice(0, depth))} holds ${what}`;
  return isObject(value) && !leafOf(value)
    ? typeError(operation, `${message}; list its fields with nested()`)
    : rangeError(operation, message);
}

export function noElement({ operation, path, depth }: Stepping): never {
  return rangeError(operation, `there is no element ${shownPath(path.slice(0, depth + 1))}`);
}

/** The key of the next step as it is stored: a name for a keyed sequence, and an index for any other. */
export function keyOfStep(stepping: Stepping, storage: Storage): PropertyKey {
  const key = stepping.path[stepping.depth];
  if (isKeyed(storage))
    return typeof key === 'symbol' && kindOfStorage(storage) === 'record' ? noElement(stepping) : nameOf(key);
  return /^(0|[1-9]\d*)$/.test(String(key)) ? Number(key) : noElement(stepping);
}

/** The place under a key, and whether it has an element. A record or an array has a place for one that it lacks. */
export function placeAt(
  stepping: Stepping,
  value: object,
  storage: Storage,
  key: PropertyKey,
): [...Address, isThere: boolean] {
  if (storage === 'record' || storage instanceof RecordView)
    return [new RecordView(value, [key as Name]), 0, owns(value, key) || isAccessor(value, key)];
  const view = viewOf(value, storage);
  const index = view.$keys ? indexOfKey(view.$keys, key as Name) : (key as number);
  const isThere = index >= 0 && index < view.$size;
  return isThere || storage === 'tuple' ? [view, index, isThere] : noElement(stepping);
}

/**
 * What a path goes into for a held value, by way of `key`: a collection with the nesting of its items, or else what the
 * nesting shows. Of a `Map` or a dictionary it gives only that one entry, in a frozen record, and so reads no other.
 */
export function opened(
  held: unknown,
  nesting: Nesting | undefined,
  key: PropertyKey,
): [container: unknown, item?: Nesting] {
  if (!nesting || isNullish(held)) return [held];
  const { item, isKeyed, show } = resolved(nesting, held);
  if (!item || !isKeyed) return item && Array.isArray(held) ? [held, item] : [show(held)];
  const child = leafOf(held)
    ? (held as Map<unknown, unknown>).get(nameOf(key))
    : owns(held, key)
      ? (held as Properties)[key]
      : undefined;
  return [Object.freeze({ [key]: child }), item];
}
