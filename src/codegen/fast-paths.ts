// The fast path of the operations that only read. An operation that has one starts like this:
//
//   if (sequence instanceof Adapted) {
//     const run = (sequence as Hot).$forEach;
//     if (run !== undefined) return run((sequence as Hot).$source, fn);
//   }
//   return forEachPlain.call(undefined, sequence, fn);
//
// V8 inlines that, the generated function and the user's callback into the call site. It does not when the test
// is written with `&&` or `??`, or moved to a shared helper. And `.call` keeps the plain path from being inlined,
// where it would use up the budget. Generated functions take the adapted object and not its view, so that V8 need not
// allocate the view even where it does not inline them. Without these lines every operation gives the same results.

import type { Storage } from '../protocol/classify.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Owned } from '../protocol/views/owned.js';
import type { Shape } from '../protocol/views/shape.js';
import type { Compiled, HotKeys, HotShape } from './hot-shape.js';
import type { Generated, Template } from './template.js';

export type Hot = Adapted & Compiled;

/**
 * Counts a use of the view's shape, and gives the generated function once that is hot. The plain path runs it too, for
 * a view that came from `asSequence` or was made earlier.
 */
export function fastPath(
  view: Storage,
  name: keyof Compiled,
  template: Template,
  helpers?: object,
): Generated | undefined {
  return view instanceof Adapted
    ? (view.$shape() as HotShape).specialise(name, template, helpers)
    : undefined;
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
export const objectTemplate = (
  parameters: string,
  each: Parameters<Template>[0],
  value: (index: number) => string,
  { keys }: Shape,
): string =>
  keys.some((key) => key in {})
    ? `(${parameters})=>({${each((index) => `[k${index}]:${value(index)}`, ',')}})`
    : `(P=>(P.prototype=Object.prototype,(${parameters})=>new P(${parameters})))(function(${parameters}){${each((index) => `this[k${index}]=${value(index)}`)}})`;

export const toObjectTemplate: Template = (each, read, shape) =>
  objectTemplate('a', each, (index) => read('a', index), shape);

const ownedTemplate: Template = (each, _read, shape) =>
  objectTemplate('a', each, (index) => `a[${index}]`, shape);

/** `toObject` for a struct that owns its values and has the keys of a hot shape, as the result of `transform` does. */
export function ownedFastPath(view: Owned): Generated | undefined {
  const shape = (view.$keys as HotKeys).$shape?.();
  return shape?.compiled?.$owned ?? shape?.specialise('$owned', ownedTemplate);
}
