// One step of a path at run time, as reading and writing share it. No step reaches a prototype, a field that an adapter
// does not list, or the inside of an instance with methods. No step reads a sibling, or makes a struct.

import { kindOfStorage } from '../../protocol/classify.js';
import { absent, isAbsent } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { itemAt, resolved } from '../../protocol/views/nesting.js';
import type { Shape } from '../../protocol/views/shape.js';
import { RecordView } from '../../protocol/views/stored.js';
import { isOpaque, storageOfValue } from '../../protocol/walk/values.js';
import { described, placeError, typeError } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import {
  isAccessor,
  isKeyList,
  isNullish,
  isObject,
  nameOf,
  owns,
  type Properties,
} from '../../support/properties.js';
import { risen } from '../../support/refusal.js';
import { accessAt, fieldsOf } from '../access.js';
import type { Writer } from '../write.js';

type Path = readonly PropertyKey[];

/** The last few short texts. */
const keysByText = /* @__PURE__ */ new Map<string, Path>();

/** The keys of a path, which may be a text with dots. */
export function keysOfPath(operation: string, path: unknown): Path {
  if (typeof path !== 'string')
    return isKeyList(path)
      ? path
      : typeError(operation, `expected a text with dots or an array of keys, got ${described(path)}`);
  let keys = keysByText.get(path);
  if (keys) return keys;
  // V8 compares the name of a property faster than a piece of a text.
  keys = path.split('.').map((key) => Object.keys({ [key]: 0 })[0]);
  if (keysByText.size > 500) keysByText.clear();
  if (path.length < 200) keysByText.set(path, keys);
  return keys;
}

/** Where a walk along a path stands. */
export interface Cursor {
  readonly operation: string;
  /** Whether the path is that of a change which adds or removes an element. */
  readonly adds: boolean;
  /** Whether such a path has gone into a variant. */
  isInVariant: boolean;
  /** What the place holds, or `absent`. */
  held: unknown;
  nesting: Writer | undefined;
  /** What the last step went into: its nesting, and the object if that is a source or plain storage. */
  outer: Exclude<Writer, { kind: 'choice' }> | undefined;
  owner: object | undefined;
  /** The length of the list that it went into, or -1 if that was no list. */
  size: number;
  /** The shape that it went into, if it did, and the position of its key there. */
  shape: Shape | undefined;
  index: number;
  /** The entries of the collection that was last gone into. A `Set` or a `Map` is copied for them, so a caller may keep them. */
  items: readonly unknown[] | undefined;
}

export function newCursor(operation: string, held: unknown, adds = false): Cursor {
  return {
    operation,
    adds,
    isInVariant: false,
    held,
    nesting: undefined,
    outer: undefined,
    owner: undefined,
    size: -1,
    shape: undefined,
    index: 0,
    items: undefined,
  };
}

/** Moves the cursor along the key at this depth, and gives that key as it is stored: a name or an index. */
export function step(cursor: Cursor, path: Path, depth: number, items?: readonly unknown[]): PropertyKey {
  const { held } = cursor;
  const outer =
    cursor.nesting && !isNullish(held) && !isAbsent(held) ? resolved(cursor.nesting, held) : undefined;
  cursor.outer = outer;
  cursor.owner = held as object;
  cursor.nesting = cursor.shape = undefined;
  cursor.size = -1;
  if (!outer) return stepInto(cursor, held, path, depth);
  if (outer.shape && isObject(held)) return stepIntoShape(cursor, outer.shape, held, path, depth);
  if (outer.kind === 'asIs')
    throw placeError(
      TypeError,
      cursor.operation,
      path.slice(0, depth),
      'is kept as it is, so the path must end there',
    );
  if (outer.kind !== 'collection')
    return stepInto(cursor, shownAt(path.slice(0, depth), outer, held), path, depth);
  const { collection } = outer;
  let key = path[depth];
  if (!collection.get)
    key = stepIntoItems(cursor, (cursor.items = items ?? collection.entries(held as object)), path, depth);
  else if (typeof key === 'symbol') noElement(cursor, path, depth);
  else cursor.held = collection.get(held as object, (key = String(key)));
  cursor.nesting = itemAt(outer, key);
  return key;
}

/** A step into what is not nested, or has been shown. */
function stepInto(cursor: Cursor, held: unknown, path: Path, depth: number): PropertyKey {
  const storage = held instanceof Adapted ? held : (storageOfValue(held) ?? noWay(cursor, held, path, depth));
  if (storage instanceof Adapted)
    return stepIntoShape(cursor, storage.$shape(), storage.$source, path, depth);
  if (storage === 'tuple') return stepIntoItems(cursor, held as unknown[], path, depth);
  let key: PropertyKey = nameOf(path[depth]);
  if (typeof key === 'symbol' && kindOfStorage(storage) === 'record') noElement(cursor, path, depth);
  if (storage !== 'record') cursor.owner = undefined;
  if (storage === 'record' || storage instanceof RecordView) {
    cursor.held =
      owns(held as object, key) || isAccessor(held as object, key) ? (held as Properties)[key] : absent;
    return key;
  }
  const index = storage.$keys ? indexOfKey(storage.$keys, key) : (key = indexAt(cursor, path, depth));
  if (index < 0 || index >= storage.$size) noElement(cursor, path, depth);
  const access = accessAt(storage, index);
  cursor.held = access.get(storage, key);
  cursor.nesting = access.nesting;
  if (!storage.$keys) cursor.size = storage.$size;
  return key;
}

function stepIntoShape(cursor: Cursor, shape: Shape, source: object, path: Path, depth: number): PropertyKey {
  const key = nameOf(path[depth]);
  const index = (cursor.index = indexOfKey(shape.keys, key));
  cursor.shape = shape;
  cursor.owner = source;
  // A change may add the key of another variant, whose tag it then gives. If it does not, the write refuses the key.
  if (cursor.adds) cursor.isInVariant ||= shape.routes.some(({ vetTag }) => vetTag);
  if (index < 0) cursor.held = cursor.isInVariant ? absent : noElement(cursor, path, depth);
  else {
    const field = fieldsOf(shape)[index];
    cursor.held = field.get(source, key);
    cursor.nesting = field.nesting;
  }
  return key;
}

function stepIntoItems(cursor: Cursor, items: readonly unknown[], path: Path, depth: number): number {
  const index = indexAt(cursor, path, depth);
  cursor.size = items.length;
  cursor.held = index < cursor.size ? items[index] : absent;
  return index;
}

function indexAt(cursor: Cursor, path: Path, depth: number): number {
  const key = path[depth];
  const index = typeof key === 'symbol' ? NaN : +key;
  const isIndex = Number.isSafeInteger(index) && index >= 0 && (index === key || `${index}` === key);
  return isIndex ? index : noElement(cursor, path, depth);
}

/** What the place at a path reads as. */
export function shownAt(path: Path, nesting: Writer | undefined, held: unknown): unknown {
  try {
    return nesting ? nesting.show(held) : held;
  } catch (error) {
    throw path.reduceRight((inner, key) => risen(key, inner), error);
  }
}

export function noElement({ operation }: Cursor, path: Path, depth: number): never {
  throw placeError(RangeError, operation, path.slice(0, depth + 1), 'names no element');
}

function noWay({ operation }: Cursor, held: unknown, path: Path, depth: number): never {
  const reason = `holds ${isAbsent(held) ? 'nothing' : described(held)}, so the path cannot go on`;
  throw isObject(held) && isOpaque(held)
    ? placeError(TypeError, operation, path.slice(0, depth), `${reason}; list it in nested()`)
    : placeError(RangeError, operation, path.slice(0, depth), reason);
}
