/**
 * The text of a function that builds a plain object, with `value(index)` under each of `keys`. A key never becomes
 * text: generated code finds it in the variable `name(index)`.
 *
 * It uses a constructor, since V8 gives a constructed object room for all its properties, while a wide literal with
 * computed keys becomes a hash table. But a constructor assigns, and assigning does not define a key that
 * `Object.prototype` has, such as `__proto__`. An object with such a key gets the literal.
 */
export const objectTemplate = (
  parameters: string,
  keys: readonly PropertyKey[],
  value: (index: number) => string,
  name = (index: number): string => `k${index}`,
): string =>
  keys.some((key) => key in {})
    ? `(${parameters})=>({${keys.map((_, index) => `[${name(index)}]:${value(index)}`).join()}})`
    : `(P=>(P.prototype=Object.prototype,(${parameters})=>new P(${parameters})))(function(${parameters}){${keys.map((_, index) => `this[${name(index)}]=${value(index)}`).join()}})`;
