import { configure } from '../../index.js';
import { forbidden, warmUp } from '../../support/compile.js';
import { extendDepth } from '../codec/reading.js';

/**
 * Gives a function to call on each use of a plain loop, which returns `true` when it is time to generate code. It reads
 * the `codegen` setting only once in `warmUp` calls.
 *
 * A type that is declared inside the function of an `extend` may serve just one record. For such a type even `'always'`
 * waits for the warm-up, or each record would generate code.
 */
export function warmUpCounter(mayBeShortLived = extendDepth.current > 0): () => boolean {
  let uses = mayBeShortLived ? 1 : 0;
  return () => {
    if (forbidden || uses++ % warmUp !== 0) return false;
    const { codegen } = configure();
    return codegen === 'always' || (codegen === 'auto' && uses > warmUp);
  };
}
