// Views of plain storage. They are never handed to a user.

import { define, descriptorOf, type Name, type Properties } from '../../support/properties.js';
import { isAbsent, type View } from '../view.js';

/** An array or a typed array, or the start of one. */
export class ArrayView implements View {
  declare readonly $kind: 'tuple';
  declare readonly $keys: undefined;
  declare readonly $size: number;
  declare readonly $items: unknown[];

  constructor(items: unknown[], size = items.length) {
    this.$kind = 'tuple';
    this.$size = size;
    this.$items = items;
  }

  $get(index: number): unknown {
    return this.$items[index];
  }

  $set(index: number, value: unknown): boolean {
    return Reflect.set(this.$items, index, value);
  }
}

/** These properties of a record. */
export class RecordView implements View {
  declare readonly $kind: 'record';
  declare readonly $keys: readonly Name[];
  declare readonly $size: number;
  declare readonly $record: Properties;

  constructor(record: object, keys: readonly Name[]) {
    this.$kind = 'record';
    this.$keys = keys;
    this.$size = keys.length;
    this.$record = record as Properties;
  }

  $get(index: number): unknown {
    return this.$record[this.$keys[index]];
  }

  $set(index: number, value: unknown): boolean {
    return setProperty(this.$record, this.$keys[index], value);
  }
}

/** Writes, adds or, given `absent`, removes a property. It gives `false` if that is read-only. */
export function setProperty(object: object, key: PropertyKey, value: unknown): boolean {
  if (isAbsent(value)) return Reflect.deleteProperty(object, key);
  // A new `__proto__` is defined, since assigning it would set the prototype. Every other key is assigned, since a
  // reactive proxy notices only an assignment.
  if (key === '__proto__' && !Object.hasOwn(object, key)) return define(object, key, value);
  try {
    (object as Properties)[key] = value;
    return true;
  } catch (error) {
    const found = descriptorOf(object, key);
    if (found?.set || !(error instanceof TypeError)) throw error;
    // An inherited property may be frozen, as those of `Object.prototype` are in hardened programs. It is then
    // shadowed. Otherwise `Reflect.set` tells the language's refusal from the error of a proxy, which it throws again.
    return found && !found.get && !Object.hasOwn(object, key)
      ? define(object, key, value)
      : Reflect.set(object, key, value);
  }
}

/** Whether an element is still there. A callback may have removed it from an array or a record. */
export function remains(view: View, index: number): boolean {
  if (view instanceof ArrayView) return index < view.$items.length;
  return !(view instanceof RecordView) || Object.hasOwn(view.$record, view.$keys[index]);
}

/** Reads all the elements into `values`, from `offset` on. */
export function readInto(values: unknown[], offset: number, view: View): unknown[] {
  const size = view.$size;
  if (view instanceof ArrayView) {
    for (let index = 0, items = view.$items; index < size; index++) values[offset + index] = items[index];
  } else for (let index = 0; index < size; index++) values[offset + index] = view.$get(index);
  return values;
}

export function valuesOf(view: View): unknown[] {
  return readInto(new Array<unknown>(view.$size), 0, view);
}
