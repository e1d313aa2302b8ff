// Reaching an element by its key, in constant time.

import { unknownKey } from './errors.js';
import { type Name, nameOf } from './properties.js';

/** Up to here a search beats a table. */
const few = 16;
const tables = /* @__PURE__ */ new WeakMap<readonly Name[], Map<Name, number>>();

/** The position of a key, or -1. */
export function indexOfKey(keys: readonly Name[], key: Name): number {
  if (keys.length > few) return tableOf(keys).get(key) ?? -1;
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
  return -1;
}

function tableOf(keys: readonly Name[]): Map<Name, number> {
  let table = tables.get(keys);
  if (!table) {
    tables.set(keys, (table = new Map<Name, number>()));
    for (let index = 0; index < keys.length; index++) table.set(keys[index], index);
  }
  return table;
}

/** The position of a key that a struct must have. */
export function placeOfKey(operation: string, keys: readonly Name[], key: PropertyKey): number {
  const index = indexOfKey(keys, nameOf(key));
  return index < 0 ? unknownKey(operation, key) : index;
}
