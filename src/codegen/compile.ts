import { callGetter, type Shape } from '../protocol/views/adapted.js';

/**
 * Writes the source of one function for one shape. Keys and routes never appear in the text: the function sees
 * the key of field 0 as `k0`, and its property, method name or getter as `r0`.
 *
 * `each` joins one piece of code for each field; `read(source, 0)` is the expression that reads field 0.
 */
export type Template = (
  each: (piece: (index: number) => string, separator?: string) => string,
  read: (source: string, index: number) => string,
  shape: Shape,
) => string;

export type Generated = (...args: unknown[]) => unknown;

export let forbidden = false;
let compiled = 0;

/** The function that a template describes, with `helpers` in scope, or `undefined` where that is forbidden. */
export function compile(shape: Shape, template: Template, helpers?: object): Generated | undefined {
  const { keys, routes } = shape;
  const each = (piece: (index: number) => string, separator = ';'): string =>
    keys.map((_, index) => piece(index)).join(separator);
  const read = (source: string, index: number): string => {
    const { get } = routes[index];
    if (get === undefined) return `${source}[r${index}]`;
    return typeof get === 'function'
      ? `r${index}(${source})`
      : `callGetter(${source},${source}[r${index}],k${index})`;
  };
  const scope = { ...helpers, shape, keys, routes, callGetter };
  // V8 folds a `const` of the enclosing scope into optimised code, so `source[r0]` costs what `source.name` does.
  const constants = each(
    (index) => `const k${index}=keys[${index}],r${index}=routes[${index}].get??routes[${index}].property`,
  );
  // V8 caches by source text, and with it the types it has seen. The counter keeps each shape's apart.
  const source = `'use strict';const{${Object.keys(scope).join()}}=scope;${constants};return ${template(each, read, shape)}//${compiled++}`;
  let make;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this folder's job
    make = new Function('scope', source) as (scope: object) => Generated;
  } catch (error) {
    // A host refuses with an EvalError (a policy, Trusted Types) or a TypeError (SES). These two are no refusal:
    // the first is a faulty template, and the second a full stack.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
  }
  return make?.(scope);
}
