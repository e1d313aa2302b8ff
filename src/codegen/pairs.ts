// Entering generated code with two structs. `fast-paths.ts` explains how it is entered with one.

/**
 * The text of an entry for two sequences. It is looked up on the second, and gets the first with the second's source,
 * since V8 knows the hidden class only of the struct that was made last. If the first has the shape `shape` too, the
 * entry gives `call`, which sees the two sources as `a` and `b`. Any other pair goes to `plain`.
 *
 * This check stands apart from the body, so that V8 inlines it, and drops the struct, even when the body is too long to
 * inline.
 */
export function pairEntry(call: string): string {
  return `(first,b)=>{if(typeof first=='object'&&first&&'$source'in first&&first.$shape===shape.self){const a=first.$source;return ${call}}return plain.call(undefined,first,shape.create(b))}`;
}
