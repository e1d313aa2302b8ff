// The containers that no nesting declares, as collections: arrays, typed arrays, records and the known leaves.

import { classify } from '../protocol/classify.js';
import { absent } from '../protocol/view.js';
import { type Collection, type Nesting, resolved, type Row } from '../protocol/views/nesting.js';
import { setProperty } from '../protocol/views/stored.js';
import { leafOf, tagOf } from '../protocol/walk/leaves.js';
import { makerOf } from '../protocol/walk/makers.js';
import { isPlain } from '../protocol/walk/values.js';
import { type Properties, symbolsOf } from '../support/properties.js';

/** Writes a property only if it differs, so that an observable wakes no other effect. */
function update(object: object, key: PropertyKey, value: unknown): boolean {
  const isThere = Object.is((object as Properties)[key], value) && (value !== undefined || key in object);
  return isThere || setProperty(object, key, value);
}

/** Arrays and typed arrays. A hole stays one. */
export const arrays: Collection = {
  isArray: true,
  entries: (held) => held as unknown[],
  create: (items, like = []) =>
    Array.isArray(like)
      ? isPlain(like)
        ? (items as unknown[])
        : Object.assign(like.slice(0, 0), items, { length: items.length })
      : (like.constructor as ArrayConstructor).from(items),
  refill(held, items) {
    for (let index = 0; index < items.length; index++)
      if (!update(held, index, items[index] !== undefined || index in items ? items[index] : absent))
        return false;
    return update(held, 'length', items.length);
  },
};

export const records: Collection<Row> = {
  hasRows: true,
  entries: (held) => Object.entries(held),
  create(rows, like = {}) {
    const record = Object.fromEntries(rows as [string, unknown][]) as Properties;
    for (const key of symbolsOf(like)) record[key] = (like as Properties)[key];
    return Object.getPrototypeOf(like) ? record : (Object.setPrototypeOf(record, null) as object);
  },
  refill(held, rows) {
    const wanted = new Map(rows as [string, unknown][]);
    const isFilled =
      Object.keys(held).every((key) => wanted.has(key) || setProperty(held, key, absent)) &&
      rows.every(([key, value]) => update(held, key as string, value));
    reorder(held, [...wanted.keys()]);
    return isFilled;
  },
};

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

/** The known leaves that can change. An entry of a `Map` is a row, and any other leaf's entries are its content. */
export const leaves: Collection = {
  entries: (held) => leafOf(held)?.(held) as unknown[],
  create: (content, like) => makerOf(like as object)?.(content as never, like as object) as object,
  refill(held, content) {
    const tag = tagOf(held);
    if (tag === 'Map' || tag === 'Set')
      refillCollection(held as Map<unknown, unknown>, content, tag === 'Map');
    else if (tag === 'Date') (held as Date).setTime(content[0] as number);
    else if (tag === 'URL') setProperty(held, 'href', content[0]);
    else {
      const bytes = leaves.entries(held);
      return bytes.length === content.length && arrays.refill(bytes, content);
    }
    return true;
  },
};

export const maps: Collection = { ...leaves, hasRows: true };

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

/** The collection that serves an object: the declared one, or else that of its own sort. An instance has none. */
export function containerOf(nesting: Nesting | undefined, held: object): Collection | undefined {
  const declared = nesting && resolved(nesting, held);
  if (declared?.kind === 'collection') return declared.collection;
  const storage = classify(held);
  if (storage)
    return storage === 'tuple' ? arrays : storage === 'record' && isPlain(held) ? records : undefined;
  return makerOf(held) && (tagOf(held) === 'Map' ? maps : leaves);
}

/** What a collection holds, in a list that is the caller's own. */
export function contentOf(collection: Collection, held: object): readonly unknown[] {
  const entries = collection.entries(held);
  // `Buffer` has a `slice` of its own, which does not copy, and that of a subclass of `Array` would call its constructor.
  if (ArrayBuffer.isView(entries)) return Uint8Array.prototype.slice.call(entries) as unknown as unknown[];
  return collection.hasRows ? entries : ([] as unknown[]).concat(entries);
}

/** Whether a collection holds the very values of `content`, in that order. */
export function hasContent(collection: Collection, held: object, content: readonly unknown[]): boolean {
  const now = collection.entries(held);
  if (now.length !== content.length) return false;
  for (let index = 0; index < now.length; index++) {
    const [one, other] = [now[index], content[index]];
    const isSame = collection.hasRows
      ? Object.is((one as Row)[0], (other as Row)[0]) && Object.is((one as Row)[1], (other as Row)[1])
      : Object.is(one, other) && (one !== undefined || index in now === index in content);
    if (!isSame) return false;
  }
  return true;
}

/** A new collection that holds `content`, which stays the caller's. */
export function createdLike(collection: Collection, like: object, content: readonly unknown[]): object {
  return collection.create(content.slice(), like);
}

/**
 * Whether a setter gets a changed copy of this value, and not the value itself: a declared collection, an array or a
 * plain record. A record with accessors of its own may be live or observable, which its copy would not be.
 */
export function isCopyable(nesting: Nesting | undefined, held: object): boolean {
  const collection = containerOf(nesting, held);
  return collection === records
    ? Object.keys(held).every((key) => 'value' in (Object.getOwnPropertyDescriptor(held, key) as object))
    : !!collection && collection !== leaves && collection !== maps;
}

/** A shallow copy of a plain record. */
export function copyOfRecord(record: object): Properties {
  const prototype = Object.getPrototypeOf(record) as object | null;
  return (
    prototype === Object.prototype ? { ...record } : Object.setPrototypeOf({ ...record }, prototype)
  ) as Properties;
}
