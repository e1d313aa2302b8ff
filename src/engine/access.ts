// How the engine reaches one place: a property, a field of an adapter, or an element of any other view. A place is an
// access, its owner and its key, so going through an object makes no struct.

import type { HotShape } from '../codegen/hot-shape.js';
import type { View } from '../protocol/view.js';
import { Adapted, readRoute, writeRoute } from '../protocol/views/adapted.js';
import { Owned } from '../protocol/views/owned.js';
import { forNested, type Route, type Shape } from '../protocol/views/shape.js';
import { ArrayView, RecordView, setProperty } from '../protocol/views/stored.js';
import { descriptorOf, isAccessor, type Properties, put } from '../support/properties.js';
import type { Members, Writer } from './write.js';

/**
 * How a place is written. A `'getter'` has no setter. `'own'` is an accessor of the object's own, as MobX makes, which
 * counts as a property. One that is `'hidden'`, or not enumerable, may be a computed value whose setter only throws.
 */
export type Mode = 'property' | 'own' | 'hidden' | 'setter' | 'getter';

export interface Access {
  /** How the held value is shown and written, for a `nested` member. */
  readonly nesting: Writer | undefined;
  readonly vetTag: Route['vetTag'];
  /** What the place holds, before any nesting. */
  get(owner: object, key: PropertyKey): unknown;
  /** Gives `false` if the place is read-only. `absent` removes a property. */
  set(owner: object, key: PropertyKey, value: unknown): boolean;
  /** With `isRough`, it goes by the class alone, which is quicker. */
  modeOf(owner: object, key: PropertyKey, isRough?: boolean): Mode;
  /** Whether the place is a property that is not there. */
  lacks(owner: object, key: PropertyKey): boolean;
}

/** The access to one field of a shape, and to the same key in plain data. */
export interface Field extends Access {
  readonly key: PropertyKey;
  from(plain: Properties): unknown;
  to(plain: Properties, value: unknown): void;
}

/** The mode of a property as a class declares it. */
function modeInClass(prototype: object | null, key: PropertyKey): Mode {
  const found = key === '__proto__' ? undefined : descriptorOf(prototype, key);
  return found?.set ? 'setter' : found?.get ? 'getter' : 'property';
}

function modeOfProperty(object: object, key: PropertyKey, inClass?: Mode): Mode {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (own && 'value' in own) return 'property';
  inClass ??= modeInClass(Object.getPrototypeOf(object) as object | null, key);
  // MobX covers a computed with an accessor whose setter only throws. The class still shows what it declared.
  if (!own || inClass === 'getter') return inClass;
  return !own.set ? 'getter' : own.enumerable ? 'own' : 'hidden';
}

/** `setProperty`, for which an error is only a refusal if the property has no setter, or belongs to a live record. */
function trySet(object: object, key: PropertyKey, value: unknown): boolean {
  try {
    return setProperty(object, key, value);
  } catch (error) {
    const mode = modeOfProperty(object, key);
    if (mode === 'getter' || (mode === 'own' && (Object(error) as Properties).code === 'READ_ONLY'))
      return false;
    throw error;
  }
}

/** Inherited data is no place of an object: it belongs to every instance. An observable array owns no index. */
const lacksProperty = (object: object, key: PropertyKey): boolean =>
  typeof key === 'number' ? !(key in object) : !Object.hasOwn(object, key) && !isAccessor(object, key);

/** A property of a record, of an instance that no adapter lists, or of an array. */
export const property: Access = {
  nesting: undefined,
  vetTag: undefined,
  get: (object, key) => (lacksProperty(object, key) ? undefined : (object as Properties)[key]),
  set: trySet,
  modeOf: (object, key) => modeOfProperty(object, key),
  lacks: lacksProperty,
};

export function accessIn({ accesses }: Members, index: number): Access {
  return accesses ? accesses[index] : property;
}

export function modeAt(members: Members, index: number, isRough?: boolean): Mode {
  return accessIn(members, index).modeOf(members.owner, members.keys[index], isRough);
}

function fieldOf(listed: Route): Field {
  const { key, nesting, vetTag, holder: route = listed } = listed;
  const { property: name, set } = route;
  const isInherited = key in Object.prototype;
  // The class that was met last, and the mode there.
  let known: unknown, inClass: Mode;
  return {
    nesting: nesting as Writer | undefined,
    vetTag,
    get: (source) => readRoute(route, source as Properties),
    set: (source, _key, value) =>
      name === undefined ? writeRoute(route, source as Properties, value) : trySet(source, name, value),
    modeOf(source, _key, isRough) {
      if (name === undefined) {
        const setter = set === undefined || typeof set === 'function' ? set : (source as Properties)[set];
        return typeof setter === 'function' ? 'setter' : 'getter';
      }
      const prototype = Object.getPrototypeOf(source) as object | null;
      if (prototype !== known) inClass = modeInClass((known = prototype), name);
      return isRough ? inClass : modeOfProperty(source, name, inClass);
    },
    lacks: (source) => name !== undefined && !(name in source),
    key,
    from: (plain) => (isInherited && !Object.hasOwn(plain, key) ? undefined : plain[key]),
    to: (plain, value) => put(plain, key, value),
  };
}

/** The fields of one shape. Once that is hot, `hot-fields.ts` adds two ways to reach them all at once. */
export interface Fields extends ReadonlyArray<Field> {
  /** What each member holds, as `heldAt` gives it. With `isRough`, one that its class computes is `unnamed`. */
  read?: (source: object, isRough?: boolean) => unknown[];
  /** Whether each member holds the very value that `read` gave. */
  holds?: (source: object, values: readonly unknown[]) => boolean;
}

/** Each call counts as a use of the shape. */
export function fieldsOf(shape: Shape): Fields {
  const fields = (shape as HotShape).fields as Fields | undefined;
  return fields?.read ? fields : coldFieldsOf(shape as HotShape);
}

function coldFieldsOf(shape: HotShape): Fields {
  const fields = (shape.fields ??= shape.routes.map(fieldOf)) as Fields;
  if (shape.warm()) (forNested as { compileFields?: (shape: HotShape) => void }).compileFields?.(shape);
  return fields;
}

/** The access to one element of any view. It knows its place, and needs no owner or key. */
export function accessAt(view: View, index: number): Access {
  if (view.$locate) return accessAt(...view.$locate(index));
  if (view instanceof Adapted) return bound(fieldsOf(view.$shape())[index], view.$source, view.$keys[index]);
  if (view instanceof RecordView) return bound(property, view.$record, view.$keys[index]);
  if (view instanceof ArrayView) return bound(property, view.$items, index);
  const mode = view instanceof Owned ? 'property' : 'setter';
  return {
    ...property,
    get: () => view.$get(index),
    set: (_owner, _key, value) => view.$set(index, value, 'assign'),
    modeOf: () => mode,
    lacks: () => false,
  };
}

function bound(access: Access, owner: object, key: PropertyKey): Access {
  return {
    nesting: access.nesting,
    vetTag: access.vetTag,
    get: () => access.get(owner, key),
    set: (_owner, _key, value) => access.set(owner, key, value),
    modeOf: () => access.modeOf(owner, key),
    lacks: () => access.lacks(owner, key),
  };
}
