// A hot layout's overlay gets a constructor and getters of its own, which stay monomorphic, so V8 inlines them.

import type { Placed } from '../codec/codec.js';
import { cell } from '../codec/words.js';
import { compile } from './compile.js';
import { numbered } from './members.js';
import { readSource } from './numbers.js';

export type Create = (bytes: Uint8Array, at: number, path: string) => object;

/**
 * Replaces the getters of `leaves` on `prototype`, so that overlays made earlier gain too. The old getter is kept
 * to report an error. `symbols` are the keys under which an overlay holds the arguments of `Create`.
 */
export function generateOverlay(
  prototype: object,
  leaves: readonly Placed[],
  symbols: Record<'bytesKey' | 'atKey' | 'pathKey', symbol>,
): Create | undefined {
  const getters = leaves.map(
    ({ offset, codec }, index) => `{const plain=Object.getOwnPropertyDescriptor(prototype,k${index}).get;
Object.defineProperty(prototype,k${index},{get(){const bytes=this[bytesKey],at=this[atKey]+${offset};
if(at+${codec.size}<=bytes.length)try{return ${readSource(codec, `c${index}`, 'at', false)}}catch{}
return plain.call(this)}})}`,
  );
  return compile(
    {
      ...numbered(
        'k',
        leaves.map(({ key }) => key),
      ),
      ...numbered(
        'c',
        leaves.map(({ codec }) => codec),
      ),
      ...symbols,
      cell,
      prototype,
    },
    `${getters.join('')}
function Hot(bytes,at,path){this[bytesKey]=bytes;this[atKey]=at;this[pathKey]=path;return this}
Hot.prototype=prototype;
return(bytes,at,path)=>new Hot(bytes,at,path)`,
  );
}
