// The fast lanes of the operations that only read. An operation that has one starts like this:
//
//   if (sequence instanceof View) {
//     const run = (sequence as Hot).$forEach;
//     if (run !== undefined) return run(sequence, fn);
//   }
//   return forEachPlain.call(undefined, sequence, fn);
//
// V8 inlines that, the generated function and the user's callback into the call site. It does not when the test
// is written with `&&` or `??`, or moved to a shared helper. And `.call` keeps the plain path from being inlined,
// where it would use up the budget. Without these lines every operation gives the same results.

import type { Visitor } from '../protocol/errors.js';
import { type Properties, Stored } from '../protocol/stored.js';
import { asSequence, type View } from '../protocol/view.js';
import type { Generated, Template } from './compile.js';
import type { Compiled, HotKeys, HotShape } from './hot-shape.js';

export type Hot = View & Compiled & { readonly $shape?: HotShape };

/** Counts a use of the view's shape, and gives the generated function once that is hot. */
export function lane(
  view: View,
  name: keyof Compiled,
  template: Template,
  helpers?: object,
): Generated | undefined {
  return (view as Hot).$shape?.specialise(name, template, helpers);
}

export function atKeyLane(view: View): Generated | undefined {
  return lane(
    view,
    '$atKey',
    (each, read) =>
      `(view,key,otherwise)=>{const source=view.$source;switch(key){${each((index) => `case k${index}:return ${read('source', index)}`)}}return otherwise.call(undefined,view,key)}`,
  );
}

export function forEachLane(view: View): Generated | undefined {
  return lane(
    view,
    '$forEach',
    (each, read) =>
      `(view,fn)=>{const source=view.$source;${each((index) => `fn(${read('source', index)},k${index})`)}}`,
  );
}

export function foldLane(view: View): Generated | undefined {
  return lane(
    view,
    '$fold',
    (each, read) =>
      `(view,state,fn)=>{const source=view.$source;${each((index) => `state=fn(state,${read('source', index)},k${index})`)};return state}`,
  );
}

export function transformLane(view: View): Generated | undefined {
  return lane(
    view,
    '$transform',
    (each, read) =>
      `(view,fn)=>{const source=view.$source;return new Stored('struct',keys,[${each((index) => `fn(${read('source', index)},k${index})`, ',')}])}`,
    { Stored },
  );
}

export function toTupleLane(view: View): Generated | undefined {
  return lane(
    view,
    '$toTuple',
    (each, read) =>
      `view=>{const source=view.$source;return[${each((index) => read('source', index), ',')}]}`,
  );
}

/** Serves an adapted struct, or a struct that owns its values and has the keys of a hot shape. */
export function toObjectLane(view: View): Generated | undefined {
  const owned = view instanceof Stored;
  const template: Template = (each, read) =>
    `view=>{const source=view.$source;return{${each((index) => `[k${index}]:${owned ? `source[${index}]` : read('source', index)}`, ',')}}}`;
  return owned
    ? (view.$keys as HotKeys).$shape?.specialise('$ownedToObject', template)
    : lane(view, '$toObject', template);
}

export function ownedToObject(view: View): Generated | undefined {
  return view instanceof Stored ? (view.$keys as HotKeys).$shape?.compiled?.$ownedToObject : undefined;
}

// Arrays and object literals gain nothing from generated code. They only need the loop that V8 is best at.

export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(asSequence in value);
}

export function isPlainObject(value: unknown): value is Properties {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !(value as Properties)[asSequence]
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
