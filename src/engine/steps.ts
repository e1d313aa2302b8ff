// One step of a path at run time, as reading and writing share it. No step reaches a prototype, a field that an adapter
// does not list, or the inside of an instance with methods. No step reads a sibling, or makes a struct.

import { kindOfStorage } from '../protocol/classify.js';
import { absent, isAbsent, type View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import { itemAt, resolved } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { RecordView } from '../protocol/views/stored.js';
import { isOpaque, storageOfValue } from '../protocol/walk/values.js';
import { described, placeError, typeError } from '../support/errors.js';
import { indexOfKey } from '../support/key-index.js';
import {
  isAccessor,
  isKeyList,
  isNullish,
  isObject,
  nameOf,
  owns,
  type Properties,
} from '../support/properties.js';
import { risen } from '../support/refusal.js';
import { accessAt, type Field, type Fields, fieldsOf } from './access.js';
import type { Writer } from './write.js';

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
  /** The length of the list that the last step went into, or -1 if that was no list. */
  size: number;
  /** The fields that the last step went into, if it did, and the position of its key there. */
  fields: Fields | undefined;
  index: number;
  /** The entries of the collection that was last gone into. A `Set` or a `Map` is copied for them, so a caller may keep them. */
  items: readonly unknown[] | undefined;
}

export function newCursor(operation: string, held: unknown, adds: boolean): Cursor {
  return {
    operation,
    adds,
    isInVariant: false,
    held,
    nesting: undefined,
    items: undefined,
    size: -1,
    fields: undefined,
    index: 0,
  };
}

/** Moves the cursor along the key at this depth, and gives that key as it is stored: a name or an index. */
export function step(cursor: Cursor, path: Path, depth: number, items?: readonly unknown[]): PropertyKey {
  let { held } = cursor;
  const nesting =
    cursor.nesting && !isNullish(held) && !isAbsent(held) ? resolved(cursor.nesting, held) : undefined;
  const key = path[depth];
  cursor.nesting = cursor.fields = undefined;
  cursor.size = -1;
  if (nesting?.shape && isObject(held)) return stepIntoShape(cursor, nesting.shape, held, path, depth);
  if (nesting?.kind === 'collection') {
    const { collection } = nesting;
    if (!collection.get) {
      const index = stepIntoItems(
        cursor,
        (cursor.items = items ?? collection.entries(held as object)),
        path,
        depth,
      );
      cursor.nesting = itemAt(nesting, index);
      return index;
    }
    if (typeof key === 'symbol') noElement(cursor, path, depth);
    cursor.nesting = nesting.item;
    cursor.held = collection.get(held as object, String(key));
    return String(key);
  }
  if (nesting?.kind === 'asIs')
    throw placeError(
      TypeError,
      cursor.operation,
      path.slice(0, depth),
      'is kept as it is, so the path must end there',
    );
  if (nesting) held = shownAt(path.slice(0, depth), nesting, held);
  if (held instanceof Adapted) return stepIntoShape(cursor, held.$shape(), held.$source, path, depth);

  const storage = storageOfValue(held) ?? noWay(cursor, held, path, depth);
  if (storage === 'tuple') return stepIntoItems(cursor, held as unknown[], path, depth);
  if (typeof key === 'symbol' && kindOfStorage(storage) === 'record') noElement(cursor, path, depth);
  if (storage !== 'record' && !(storage instanceof RecordView))
    return stepIntoView(cursor, storage, path, depth);
  cursor.held =
    owns(held as object, key) || isAccessor(held as object, key) ? (held as Properties)[key] : absent;
  return nameOf(key);
}

function stepIntoShape(cursor: Cursor, shape: Shape, source: object, path: Path, depth: number): PropertyKey {
  const key = nameOf(path[depth]);
  const field = (cursor.fields = fieldsOf(shape))[(cursor.index = indexOfKey(shape.keys, key))] as
    Field | undefined;
  // A change may add the key of another variant, whose tag it then gives. If it does not, the write refuses the key.
  cursor.isInVariant ||= cursor.adds && shape.routes.some(({ vetTag }) => vetTag);
  if (!field && !cursor.isInVariant) noElement(cursor, path, depth);
  cursor.held = field ? field.get(source, key) : absent;
  cursor.nesting = field?.nesting;
  return key;
}

function stepIntoItems(cursor: Cursor, items: readonly unknown[], path: Path, depth: number): number {
  const index = indexAt(cursor, path, depth);
  cursor.size = items.length;
  cursor.held = index < cursor.size ? items[index] : absent;
  return index;
}

function stepIntoView(cursor: Cursor, view: View, path: Path, depth: number): PropertyKey {
  const key = view.$keys ? nameOf(path[depth]) : indexAt(cursor, path, depth);
  const index = typeof key === 'number' ? key : indexOfKey(view.$keys ?? [], key);
  if (index < 0 || index >= view.$size) noElement(cursor, path, depth);
  const access = accessAt(view, index);
  cursor.held = access.get(view, key);
  cursor.nesting = access.nesting;
  if (!view.$keys) cursor.size = view.$size;
  return key;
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
