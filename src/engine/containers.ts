// The containers that no nesting declares, as collections: arrays, typed arrays, records and the known leaves.

import { classify } from '../protocol/classify.js';
import { type Collection, type Row } from '../protocol/views/nesting.js';
import { leafOf, tagOf } from '../protocol/walk/leaves.js';
import { makerOf } from '../protocol/walk/makers.js';
import { isPlain } from '../protocol/walk/values.js';
import { type Properties, symbolsOf } from '../support/properties.js';
import type { Writer } from './write.js';

/** Arrays and typed arrays. A hole stays one. */
export const arrays: Collection = {
  isArray: true,
  entries: (held) => held as unknown[],
  create: (items, like = []) =>
    Array.isArray(like)
      ? isPlain(like)
        ? items
        : Object.assign(like.slice(0, 0), items, { length: items.length })
      : (like.constructor as ArrayConstructor).from(items),
};

export const records: Collection<Row> = {
  hasRows: true,
  entries: (held) => Object.entries(held),
  create(rows, like = {}) {
    const record: Properties = Object.fromEntries(rows as [string, unknown][]);
    for (const key of symbolsOf(like)) record[key] = (like as Properties)[key];
    return Object.getPrototypeOf(like) ? record : (Object.setPrototypeOf(record, null) as object);
  },
};

/** The known leaves that can change. An entry of a `Map` is a row, and any other leaf's entries are its content. */
const leaves: Collection = {
  entries: (held) => leafOf(held)?.(held) as unknown[],
  create: (content, like) => makerOf(like as object)?.(content as never, like as object) as object,
};

const maps: Collection = {
  entries: (held) => [...(held as Map<unknown, unknown>)],
  create: (rows) => new Map(rows as []),
  hasRows: true,
};

/** The collection that serves an object: the declared one, or else that of its own sort. An instance has none. */
export function containerOf(nesting: Writer | undefined, held: object): Collection | undefined {
  const declared = nesting?.serving(held);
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
    const one = now[index];
    const other = content[index];
    if (typeof one === 'object' && one === other) continue;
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
 * plain record. A record with accessors of its own may be live or observable, which its copy would not be. An entity
 * keeps its identity, whatever it is made of.
 */
export function isCopyable(nesting: Writer | undefined, held: object): boolean {
  const kind = nesting?.serving(held).kind;
  const collection = kind !== 'entity' && kind !== 'value' && containerOf(nesting, held);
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
