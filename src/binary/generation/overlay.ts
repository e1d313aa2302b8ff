// A hot layout's overlay gets a constructor and getters of its own, which stay monomorphic, so V8 inlines them.

import type { Placed } from '../codec/codec.js';
import { keeperOf, password, placeKey } from '../codec/place.js';
import { need, startRead } from '../codec/reading.js';
import { inside, reported } from '../codec/refusal.js';
import { cell } from '../codec/words.js';
import { compile } from '../../support/compile.js';
import { mostMembers, numbered } from './members.js';
import { readSource } from './numbers.js';

export type Create = (bytes: Uint8Array, at: number, path: string) => object;

/** Replaces the getters of `fields` on `prototype`, so that overlays made earlier gain too. */
export function generateOverlay(prototype: object, fields: readonly Placed[]): Create | undefined {
  if (fields.length > mostMembers || Object.isSealed(prototype)) return undefined;
  const getters = fields.map(
    ({ offset, codec }, index) => `Object.defineProperty(prototype,k${index},{get(){
const place=this[placeKey](password),bytes=place.bytes,at=place.at+${offset};
try{need(bytes,at,${codec.size});${codec.number ? '' : 'startRead();'}return ${readSource(codec, `c${index}`, 'at', false)}}
catch(error){throw reported('overlay',inside(k${index},error),place.path)}}});`,
  );
  return compile(
    {
      ...numbered(
        'k',
        fields.map(({ key }) => key),
      ),
      ...numbered(
        'c',
        fields.map(({ codec }) => codec),
      ),
      ...{ cell, inside, keeperOf, need, password, placeKey, prototype, reported, startRead },
    },
    `${getters.join('')}
function Hot(keeper){this[placeKey]=keeper}
Hot.prototype=prototype;
return(bytes,at,path)=>new Hot(keeperOf({bytes,at,path}))`,
  );
}
