// Arrays and object literals gain nothing from generated code. They only need the loop that V8 is best at.

import type { Visitor } from '../protocol/errors.js';
import type { Properties } from '../protocol/stored.js';
import { asSequence } from '../protocol/view.js';

export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(asSequence in value);
}

export function isPlainObject(value: unknown): value is Properties {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(value as Properties)[asSequence] &&
    Object.getPrototypeOf(value) === Object.prototype
  );
}

/** In `for…in`, V8 answers this very spelling of `hasOwnProperty`, and the read, from the object's hidden class. */
export function forEachProperty(record: Properties, fn: Visitor): void {
  for (const key in record) if (Object.prototype.hasOwnProperty.call(record, key)) fn(record[key], key);
}

export function transformProperties(record: Properties, fn: Visitor): object {
  let result: Properties = {};
  for (const key in record) {
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
    if (key === '__proto__') result = { ...result, [key]: fn(record[key], key) };
    else result[key] = fn(record[key], key);
  }
  return result;
}

export function forEachItem(array: unknown[], fn: Visitor): void {
  for (let index = 0, size = array.length; index < size; index++) fn(array[index], index);
}

export function transformItems(array: unknown[], fn: Visitor): unknown[] {
  const size = array.length;
  const result = new Array<unknown>(size);
  for (let index = 0; index < size; index++) result[index] = fn(array[index], index);
  return result;
}
