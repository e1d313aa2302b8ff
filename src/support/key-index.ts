// Reaching an element by its key, in constant time.

import { unknownKey } from './errors.js';
import { type Name, nameOf } from './properties.js';

/** Up to here a search beats a table. */
const few = 16;
const tables = /* @__PURE__ */ new WeakMap<readonly Name[], Map<Name, number>>();

/** The position of a key, or -1. */
export function indexOfKey(keys: readonly Name[], key: Name): number {
  if (keys.length <= few) return keys.indexOf(key);
  if (!tables.has(keys)) tables.set(keys, new Map(keys.map((each, index) => [each, index])));
  return tables.get(keys)?.get(key) ?? -1;
}

/** The position of a key that a struct must have. */
export function placeOfKey(operation: string, keys: readonly Name[], key: PropertyKey): number {
  const index = indexOfKey(keys, nameOf(key));
  return index < 0 ? unknownKey(operation, key) : index;
}
