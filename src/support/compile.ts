// The one place that turns text into code, for the core and for `fusion-seq/binary`.

/** How many plain calls cost about as much as generating one function. Code is generated only after that many. */
export const warmUp = 500;

/** Whether the host has refused to compile text. It is asked only once, since each refusal may file a report. */
export let forbidden = false;
let serial = 0;

/**
 * Runs the statements in `body` with each property of `scope` as a constant, and gives what they return. Gives
 * `undefined` where the host cannot compile them. Hermes has no block scope in evaluated code, so no function in `body` may
 * declare a name twice.
 */
export function compile<Result>(scope: object, body: string): Result | undefined {
  // V8 caches functions by their text, together with the types that it has seen in them. The serial number keeps two
  // shapes with the same text apart.
  const source = `'use strict';const{${Object.keys(scope).join()}}=scope;${body}//${serial++}`;
  let run;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    run = forbidden ? undefined : (new Function('scope', source) as (scope: object) => Result);
  } catch (error) {
    // Hosts refuse with errors of any class, and an old engine finds a SyntaxError in good code. A RangeError is a full
    // stack, which passes.
    if (error instanceof RangeError) throw error;
    forbidden = true;
  }
  return run?.(scope);
}
