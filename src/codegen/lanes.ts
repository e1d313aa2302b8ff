// The fast lanes of the operations that only read. An operation that has one starts like this:
//
//   if (sequence instanceof View) {
//     const run = (sequence as Hot).$forEach;
//     if (run !== undefined) return run((sequence as Hot).$source, fn);
//   }
//   return forEachPlain.call(undefined, sequence, fn);
//
// V8 inlines that, the generated function and the user's callback into the call site. It does not when the test
// is written with `&&` or `??`, or moved to a shared helper. And `.call` keeps the plain path from being inlined,
// where it would use up the budget. Generated functions take the adapted object and not its view, so that V8 need not
// allocate the view even where it does not inline them. Without these lines every operation gives the same results.

import type { Visitor } from '../protocol/errors.js';
import { type Properties, Stored } from '../protocol/stored.js';
import { asSequence, type View } from '../protocol/view.js';
import type { Generated, Template } from './compile.js';
import type { Compiled, HotKeys, HotShape } from './hot-shape.js';

export type Hot = View & Compiled & { readonly $shape?: HotShape; readonly $source?: object };

/** Counts a use of the view's shape, and gives the generated function once that is hot. The plain path runs it too, for
 * a view that came from `asSequence` or was made earlier. */
export function lane(
  view: View,
  name: keyof Compiled,
  template: Template,
  helpers?: object,
): Generated | undefined {
  return (view as Hot).$shape?.specialise(name, template, helpers);
}

export const atKeyTemplate: Template = (each, read) =>
  `(a,key,plain)=>{switch(key){${each((index) => `case k${index}:return ${read('a', index)}`)}}return plain.call(undefined,shape.create(a),key)}`;

export const forEachTemplate: Template = (each, read) =>
  `(a,fn)=>{${each((index) => `fn(${read('a', index)},k${index})`)}}`;

export const foldTemplate: Template = (each, read) =>
  `(a,state,fn)=>{${each((index) => `state=fn(state,${read('a', index)},k${index})`)};return state}`;

/** Gives the values. The caller wraps them, in the one place, so that V8 sees what class the result has. */
export const transformTemplate: Template = (each, read) =>
  `(a,fn)=>[${each((index) => `fn(${read('a', index)},k${index})`, ',')}]`;

export const toTupleTemplate: Template = (each, read) => `a=>[${each((index) => read('a', index), ',')}]`;

/**
 * A wide literal with computed keys becomes a hash table, while a constructor gets room for all its properties.
 * But assigning does not define a key that `Object.prototype` has, such as `__proto__`.
 */
export const toObjectTemplate: Template = (each, read, { keys }) =>
  keys.some((key) => key in {})
    ? `a=>({${each((index) => `[k${index}]:${read('a', index)}`, ',')}})`
    : `(P=>(P.prototype=Object.prototype,a=>new P(a)))(function(a){${each((index) => `this[k${index}]=${read('a', index)}`)}})`;

const ownedTemplate: Template = (each, _read, shape) =>
  toObjectTemplate(each, (values, index) => `${values}[${index}]`, shape);

/** `toObject` for a struct that owns its values and has the keys of a hot shape, as the result of `transform` does. */
export function ownedLane(view: Stored): Generated | undefined {
  const shape = (view.$keys as HotKeys).$shape;
  return shape?.compiled?.$owned ?? shape?.specialise('$owned', ownedTemplate);
}

// Arrays and object literals gain nothing from generated code. They only need the loop that V8 is best at.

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
