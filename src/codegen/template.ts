import { callGetter } from '../protocol/views/adapted.js';
import type { Shape } from '../protocol/views/shape.js';
import { compile } from '../support/compile.js';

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

/**
 * The function that a template describes, with `helpers` in scope, or `undefined` where that is forbidden. It
 * reads the fields by `routes`.
 */
export function generate(
  this: Shape,
  template: Template,
  helpers?: object,
  routes = this.routes,
): Generated | undefined {
  const { keys } = this;
  const each = (piece: (index: number) => string, separator = ';'): string =>
    keys.map((_, index) => piece(index)).join(separator);
  const read = (source: string, index: number): string => {
    const { get } = routes[index];
    if (get === undefined) return `${source}[r${index}]`;
    return typeof get === 'function'
      ? `r${index}(${source})`
      : `callGetter(${source},${source}[r${index}],k${index})`;
  };
  const scope = { ...helpers, shape: this, keys, list: routes, callGetter };
  // V8 folds a `const` of the enclosing scope into optimised code, so `source[r0]` costs what `source.name` does.
  const constants = each(
    (index) => `const k${index}=keys[${index}],r${index}=list[${index}].get??list[${index}].property`,
  );
  return compile(scope, `${constants};return ${template(each, read, this)}`);
}
