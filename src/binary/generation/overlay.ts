// Generates a constructor and getters for the overlays of one hot layout. The getters in `overlays/live-struct.ts` are
// shared by all layouts, and so go megamorphic. These see one hidden class, so V8 inlines them.

import type { Codec, PlacedMember } from '../codec/codec.js';
import { frozen } from '../codec/frozen.js';
import { locationGetter, accessToken, keysOf, locationKey } from '../codec/location.js';
import { needBytes, startRead } from '../codec/reading.js';
import { inside, explained } from '../../support/refusal.js';
import { scratch } from '../codec/words.js';
import { compile } from '../../support/compile.js';
import { maxMembers, placedScope } from './members.js';
import { readSource } from './numbers.js';

/**
 * Replaces the getters of `fields` on `prototype`, so that existing overlays get faster too, and gives the new way to
 * make an overlay. Gives `undefined`, and changes nothing, if code cannot be generated.
 */
export function generateOverlay(prototype: object, fields: readonly PlacedMember[]): Codec['createOverlay'] {
  if (fields.length > maxMembers || Object.isSealed(prototype)) return undefined;
  const getters = fields.map(
    ({ offset, codec }, index) => `Object.defineProperty(prototype,k${index},{get(){
const location=this[locationKey](accessToken),bytes=location.bytes,at=location.at+${offset};
try{needBytes(bytes,at,${codec.size});${codec.number ? `return ${readSource(codec, `c${index}`, 'at', false)}` : `startRead();return frozen(c${index}.read(bytes,at),c${index},bytes,at)`}}
catch(error){throw explained('overlay',inside(k${index},error),keysOf(location.path))}}});`,
  );
  const forLocating = { locationGetter, accessToken, locationKey };
  const forReading = { scratch, frozen, needBytes, startRead };
  return compile(
    { ...placedScope(fields), ...forLocating, ...forReading, prototype, explained, inside, keysOf },
    `${getters.join('')}
function Hot(getLocation){this[locationKey]=getLocation}
Hot.prototype=prototype;
return(bytes,at,path)=>new Hot(locationGetter({bytes,at,path}))`,
  );
}
