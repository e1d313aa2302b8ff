// Reaching an element by its key, in constant time.

import { unknownKey } from './errors.js';
import { type Name, nameOf } from './view.js';

/** Up to here a search beats a table. */
const few = 16;
const tables = /* @__PURE__ */ new WeakMap<readonly Name[], Map<Name, number>>();

/** The position of a key, or -1. */
export function indexOfKey(keys: readonly Name[], key: Name): number {
  if (keys.length <= few) return keys.indexOf(key);
  let table = tables.get(keys);
  if (!table) {
    table = new Map();
    for (let index = 0; index < keys.length; index++) table.set(keys[index], index);
    tables.set(keys, table);
  }
  return table.get(key) ?? -1;
}

/** The position of a key that a struct must have. */
export function placeOfKey(operation: string, keys: readonly Name[], key: PropertyKey): number {
  const index = indexOfKey(keys, nameOf(key));
  return index < 0 ? unknownKey(operation, key) : index;
}
