// Fast paths for the operations that only read one struct, and the templates of their generated code. Without a fast
// path, every operation gives the same results. One starts like this:
//
//   if (sequence instanceof Adapted) {
//     const run = (sequence as Hot).$forEach;
//     if (run !== undefined) return run((sequence as Hot).$source, fn);
//   }
//   return forEachPlain.call(undefined, sequence, fn);
//
// Keep that form. V8 inlines those lines, the generated function and the user's callback into the user's call site, and
// three details make that possible:
//
// - The tests are nested `if`s. With `&&` or `??`, or in a shared helper, V8 no longer inlines the generated function.
// - The plain code is reached through `.call`, which V8 does not inline. Inlined, it would use up the budget that V8
//   has for inlining in one function.
// - The generated function takes the source, not the struct. So even where V8 does not inline it, the struct does not
//   escape, and need not be allocated.

import type { Storage } from '../protocol/classify.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Owned } from '../protocol/views/owned.js';
import { objectTemplate } from '../support/object-template.js';
import type { Compiled, HotKeys, HotShape } from './hot-shape.js';
import type { Generated, Template } from './template.js';

/** A struct whose shape may be hot. If so, it inherits the generated functions. */
export type Hot = Adapted & Compiled;

/**
 * Counts a use of a struct's shape, and gives the generated function for an operation once the shape is hot. The plain
 * code calls this. It then runs the function itself, since its struct may have come from `asSequence`, or have been
 * made while the shape was cold.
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

/**
 * Gives the new values as an array. The caller wraps them in a struct, so that V8 sees one class for the result of
 * every shape.
 */
export const transformTemplate: Template = (each, read) =>
  `(a,fn)=>[${each((index) => `fn(${read('a', index)},k${index})`, ',')}]`;

export const toTupleTemplate: Template = (each, read) => `a=>[${each((index) => read('a', index), ',')}]`;

export const toObjectTemplate: Template = (_each, read, { keys }) =>
  objectTemplate('a', keys, (index) => read('a', index));

const ownedTemplate: Template = (_each, _read, { keys }) =>
  objectTemplate('a', keys, (index) => `a[${index}]`);

/** `toObject` for a struct that owns its values and has the keys of a hot shape, as the result of `transform` does. */
export function ownedFastPath(view: Owned): Generated | undefined {
  const shape = (view.$keys as HotKeys).$shape?.();
  return shape?.compiled?.$owned ?? shape?.specialise('$owned', ownedTemplate);
}
