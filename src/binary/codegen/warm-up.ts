import { configure } from '../../index.js';
import { forbidden, warmUp } from '../../support/compile.js';
import { extendDepth } from '../codec/reading.js';

/**
 * A function to call on each plain use, which says when to generate code. It reads the settings only now and then.
 * What is declared inside an `extend` may last for just one record, so there even `'always'` waits.
 */
export function warmUpCounter(mayBeShortLived = extendDepth.current > 0): () => boolean {
  let uses = mayBeShortLived ? 1 : 0;
  return () => {
    if (forbidden || uses++ % warmUp !== 0) return false;
    const { codegen } = configure();
    return codegen === 'always' || (codegen === 'auto' && uses > warmUp);
  };
}
