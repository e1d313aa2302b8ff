// A hot layout's overlay class. Its constructor and getters are its own, so they stay monomorphic and V8 inlines them.

import type { Placed } from '../codec.js';
import { compile, memberScope } from './compile.js';

export type Create = (bytes: Uint8Array, at: number, path: string) => object;

/**
 * Subclasses `prototype`, whose setters stay in use. So do its getters for nested values, and to report an error.
 * `symbols` are the keys under which an overlay holds the arguments of `Create`.
 */
export function generateOverlay(
  prototype: object,
  leaves: readonly Placed[],
  symbols: Record<'bytesKey' | 'atKey' | 'pathKey', symbol>,
): Create | undefined {
  const getters = leaves.map(
    ({ offset }, index) =>
      `define(k${index},function(){try{return c${index}.read(this[bytesKey],this[atKey]+${offset})}catch{return Reflect.get(prototype,k${index},this)}})`,
  );
  return compile(
    { ...memberScope(leaves), ...symbols, prototype },
    `function Hot(bytes,at,path){this[bytesKey]=bytes;this[atKey]=at;this[pathKey]=path;return this}
Hot.prototype=Object.create(prototype);
const define=(key,get)=>Object.defineProperty(Hot.prototype,key,{...Object.getOwnPropertyDescriptor(prototype,key),get});
${getters.join(';')};
return(bytes,at,path)=>new Hot(bytes,at,path)`,
  );
}
