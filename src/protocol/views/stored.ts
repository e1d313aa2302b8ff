// Views of plain storage. They are never handed to a user.

import { readOnly } from '../../support/errors.js';
import { define, isAccessor, type Name, type Properties, refused } from '../../support/properties.js';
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

  $set(index: number, value: unknown, operation: string): void {
    if (!Reflect.set(this.$items, index, value)) readOnly(operation, index);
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

  $set(index: number, value: unknown, operation: string): void {
    setProperty(operation, this.$record, this.$keys[index], value);
  }
}

/** Writes, adds or, given `absent`, removes an element of a record. */
export function setProperty(operation: string, record: Properties, key: PropertyKey, value: unknown): void {
  if (isAbsent(value)) return void (Reflect.deleteProperty(record, key) || readOnly(operation, key));
  // A new `__proto__` is defined, since assigning it would set the prototype. Every other key is assigned, since a
  // reactive proxy notices only an assignment.
  if (key === '__proto__' && !Object.hasOwn(record, key)) {
    if (define(record, key, value)) return;
    readOnly(operation, key);
  }
  try {
    record[key] = value;
  } catch (error) {
    // An inherited property may be frozen, as those of `Object.prototype` are in hardened programs. It is then
    // shadowed.
    const isInheritedData = !Object.hasOwn(record, key) && key in record && !isAccessor(record, key);
    if (!isInheritedData || !define(record, key, value)) refused(operation, key, error, record, key, value);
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
