// Generates the loops of `placement/items.ts` for one item type of fixed size. The shared loop calls many codecs from
// one call site, which goes megamorphic. A generated loop calls only one, so V8 can inline it.

import type { Codec, Output } from '../codec/codec.js';
import { inside } from '../../support/refusal.js';
import { scratch } from '../codec/words.js';
import { compile } from '../../support/compile.js';
import { readSource, writeSource } from './numbers.js';

export interface Loops {
  read(bytes: Uint8Array, at: number, count: number): unknown[];
  write(output: Output, at: number, values: ArrayLike<unknown>, count: number): void;
}

/** From this many bytes on, a `DataView` earns back what it costs to make. */
const minViewSize = 256;

export function generateLoops(item: Codec): Loops | undefined {
  const loop = (body: string): string =>
    `let index=0;try{for(;index<count;index++,at+=${item.size})${body}}catch(error){throw inside(index,error)}`;
  const viewed = item.number
    ? readSource(item, 'item', 'at', true)
    : 'item.readViewed?item.readViewed(bytes,at,view):item.read(bytes,at)';
  // Short arrays are made with `Array.call`. Once V8 has seen the results of a `new Array(count)` survive, it allocates
  // them in old space (pretenuring), at five times the cost for a short one. It does not track `Array.call`.
  return compile(
    { scratch, inside, item },
    `const readLong=(bytes,at,count)=>{
const values=new Array(count),view=new DataView(bytes.buffer,bytes.byteOffset,bytes.length);${loop(`values[index]=${viewed}`)}return values};
return{
read(bytes,at,count){if(count*${item.size}>=${minViewSize})return readLong(bytes,at,count);const values=Array.call(undefined,count);${loop(`values[index]=${readSource(item, 'item', 'at', false)}`)}return values},
write(output,at,values,count){${loop(`{const value=values[index];${writeSource(item, 'item', 'at', 'value')}}`)}}}`,
  );
}
