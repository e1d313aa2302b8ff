// Changing what a container holds while it stays the same object.

import { classifyPositional } from '../protocol/classify.js';
import { absent } from '../protocol/view.js';
import type { Row } from '../protocol/views/nesting.js';
import { setProperty } from '../protocol/views/stored.js';
import { bytesOf, leafOf, tagOf } from '../protocol/walk/leaves.js';
import { isPlain } from '../protocol/walk/values.js';
import type { Properties } from '../support/properties.js';

/** Gives an array, a record or a known leaf these entries. It gives `false` if it cannot. */
export function refill(held: object, entries: readonly unknown[]): boolean {
  if (classifyPositional(held)) {
    if (ArrayBuffer.isView(held) && (held as Uint8Array).length !== entries.length) return false;
    for (let index = 0; index < entries.length; index++)
      if (!update(held, index, entries[index] !== undefined || index in entries ? entries[index] : absent))
        return false;
    return update(held, 'length', entries.length);
  }
  const tag = tagOf(held);
  if (tag === 'Map' || tag === 'Set') refillCollection(held as Map<unknown, unknown>, entries, tag === 'Map');
  else if (tag === 'Date') (held as Date).setTime(entries[0] as number);
  else if (tag === 'URL') setProperty(held, 'href', entries[0]);
  else if (leafOf(held)) return refill(bytesOf(held), entries);
  else {
    const wanted = new Map(entries as [string, unknown][]);
    if (!Object.keys(held).every((key) => wanted.has(key) || setProperty(held, key, absent))) return false;
    for (const [key, value] of wanted) if (!update(held, key, value)) return false;
    reorder(held, [...wanted.keys()]);
  }
  return true;
}

/** Writes a property only if it differs, so that an observable wakes no other effect. */
function update(object: object, key: PropertyKey, value: unknown): boolean {
  const isThere = Object.is((object as Properties)[key], value) && (value !== undefined || key in object);
  return isThere || setProperty(object, key, value);
}

/** Touches as few entries as it can, so that an observable collection wakes only the effects that it must. */
function refillCollection(held: Map<unknown, unknown>, entries: readonly unknown[], isMap: boolean): void {
  const keyOf = (entry: unknown): unknown => (isMap ? (entry as Row)[0] : entry);
  // A collection can only add at its end. So entries stay for as long as they come in the wanted order.
  let inOrder = 0;
  for (const key of [...held.keys()]) {
    if (inOrder < entries.length && Object.is(key, keyOf(entries[inOrder]))) inOrder++;
    else held.delete(key);
  }
  entries.forEach((entry, index) => {
    if (!isMap) (held as unknown as Set<unknown>).add(entry);
    else if (index >= inOrder || !Object.is(held.get(keyOf(entry)), (entry as Row)[1]))
      held.set(keyOf(entry), (entry as Row)[1]);
  });
}

/** Puts the keys of a record in this order. A record can only add at its end, so those that are late are moved there. */
export function reorder(record: object, keys: readonly string[]): void {
  if (!isPlain(record) || !Object.isExtensible(record)) return;
  let inOrder = 0;
  for (const key of Object.keys(record)) if (key === keys[inOrder]) inOrder++;
  for (const key of keys.slice(inOrder)) {
    const descriptor = Object.getOwnPropertyDescriptor(record, key);
    if (!descriptor?.configurable) continue;
    const value = (record as Properties)[key];
    setProperty(record, key, absent);
    // An observable record makes its own accessor for a key that is assigned. Any other gets its old one back.
    setProperty(record, key, value);
    if (!descriptor.writable && 'value' in (Object.getOwnPropertyDescriptor(record, key) ?? {}))
      Object.defineProperty(record, key, descriptor);
  }
}
