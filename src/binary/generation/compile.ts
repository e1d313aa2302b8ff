import { configure } from '../../index.js';
import { nesting } from '../codec/reading.js';

/** Generating costs about as much as this many plain calls. */
const warmUp = 500;
let forbidden = false;
let compiled = 0;

/**
 * A function to call on each plain use, which says when to generate code. It reads the settings only now and then.
 * What is declared inside an `extend` may last for just one record, so there even `'always'` waits.
 */
export function heatGauge(mayBeFleeting = nesting.depth > 0): () => boolean {
  let uses = mayBeFleeting ? 1 : 0;
  return () => {
    if (forbidden || uses++ % warmUp !== 0) return false;
    const { codegen } = configure();
    return codegen === 'always' || (codegen === 'auto' && uses > warmUp);
  };
}

/**
 * Runs `body` with the names of `scope` as constants, or gives `undefined` where that is forbidden. Hermes has no
 * block scope in evaluated code, so no function in `body` may declare a name twice.
 */
export function compile<Result>(scope: Record<string, unknown>, body: string): Result | undefined {
  // V8 folds the constants into optimised code. It caches by source text, so the counter keeps layouts apart.
  const run = functionOf(`'use strict';const{${Object.keys(scope).join()}}=scope;${body}//${compiled++}`);
  return run?.(scope) as Result | undefined;
}

function functionOf(source: string): ((scope: object) => unknown) | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this folder's job
    return new Function('scope', source) as (scope: object) => unknown;
  } catch (error) {
    // A host refuses with an EvalError under a policy or Trusted Types, and a TypeError under SES. Either may be
    // of another realm. Anything else is a fault in the source.
    if (!['EvalError', 'TypeError'].includes((error as Error).name)) throw error;
    forbidden = true;
    return undefined;
  }
}
