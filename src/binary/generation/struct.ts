// Generates the loops of `placement/fields.ts`, unrolled for one layout. Each member gets a call site of its own, so V8
// inlines the member's codec there.

import type { Codec, NumberFormat, PlacedMember } from '../codec/codec.js';
import { encoded, finishWrite } from '../codec/output.js';
import { finishRead } from '../codec/reading.js';
import { recordOf } from '../codec/records.js';
import { asSequence } from '../../index.js';
import { compile } from '../../support/compile.js';
import { maxMembers, placedScope, type Property, resultSource, stepHelpers, stepsSource } from './members.js';
import { fitsSource, readSource, storeSource, writeSource } from './numbers.js';

/** Written out in each layout, where it sees few shapes, this test is nearly free. */
const unlessRecord = `if(typeof value!=='object'||value===null||asSequence in value)`;

/** Functions to replace those of `struct`, or `undefined` if the layout must keep its loops. */
export function generateStruct(
  struct: Codec,
  placed: readonly PlacedMember[],
  pack: number,
): Pick<Codec, 'read' | 'readViewed' | 'write' | 'writeDirect'> | undefined {
  // Offsets are constants up to the first member of varying size. After that member, even the bit at which a
  // bit-field starts may differ between values, so a layout with such a bit-field is not generated.
  const lastKnown = struct.fixed ? placed.length : placed.findIndex(({ codec }) => !codec.fixed);
  if (placed.length > maxMembers || placed.some(({ codec }, index) => codec.bits && index > lastKnown))
    return undefined;

  /**
   * The code for all members, for a read or a write. `ensure` gives the code that checks or makes room, and `access`
   * the code that reads or writes a member. `done` is the expression for where a member of varying size ended. In the
   * generated code, `offset` tracks the members whose offset is no constant.
   */
  const steps = (
    ensure: (place: string, size: number) => string,
    access: (codec: Codec, index: number, place: string) => string,
    done: string,
  ): string =>
    `let offset=0;${stepsSource(
      placed.map(({ codec, offset }, index) => {
        const known = index <= lastKnown;
        const place = known ? `at+${offset}` : 'at+offset';
        const before = known
          ? ''
          : `offset=alignUp(offset,${Math.min(codec.align, pack)});${ensure(place, codec.size)};`;
        const after = !codec.fixed ? `offset=${done}-at` : known ? '' : `offset+=${codec.size}`;
        return `${before}${access(codec, index, place)};${after}`;
      }),
    )}`;
  const finish = (call: string): string => (struct.fixed ? '' : `${call},at,offset,${struct.align});`);

  const [declarations, result] = resultSource(
    placed.flatMap(({ key, codec }, index): Property[] =>
      codec.reserved ? [] : [[key, `k${index}`, `v${index}`]],
    ),
  );
  const reads = (hasView: boolean): string =>
    steps(
      (place, size) => `needBytes(bytes,${place},${size})`,
      (codec, index, place) => `var v${index}=${readSource(codec, `c${index}`, place, hasView)}`,
      'reading.end',
    ) + `${finish('finishRead(bytes')}return ${result}`;
  const writes = steps(
    (place, size) => `makeRoom(output,${place}+${size})`,
    (codec, index, place) =>
      `var v${index}=${codec.reserved ? 'undefined' : `value[k${index}]`};${writeSource(codec, `c${index}`, place, `v${index}`)}`,
    'output.end',
  );

  return compile(
    { ...placedScope(placed), ...stepHelpers, encoded, asSequence, recordOf, finishRead, finishWrite },
    `${declarations}return{
read(bytes,at){${reads(false)}},
readViewed(bytes,at,view){${reads(true)}},
write(output,at,value){${unlessRecord}value=recordOf(value,output);${writes}${finish('finishWrite(output')}},
writeDirect:${placed.every(({ codec }) => codec.number) ? directSource(placed, struct.size) : 'undefined'}}`,
  );
}

/**
 * The text of `Codec.writeDirect`. It gets and checks every member before it stores any, and calls each getter once, in
 * the same order as `write`. A value that fails the quick check is passed to `encoded`, which throws if it does not
 * fit.
 */
function directSource(placed: readonly PlacedMember[], size: number): string {
  const formats = placed.map(({ codec }) => codec.number as NumberFormat);
  const checks = formats.map(
    (number, index) =>
      `var v${index}=value[k${index}];if(!(${fitsSource(number, `v${index}`)}))encoded(c${index},v${index})`,
  );
  const stores = placed.map(
    ({ offset }, index) =>
      storeSource(formats[index], `at+${offset}`, `v${index}`) +
      zerosSource(offset + formats[index].size, placed[index + 1]?.offset ?? size),
  );
  return `(bytes,at,value)=>{${unlessRecord}value=recordOf(value);${stepsSource(checks)}
if(at+${size}>bytes.length)return false;${stores.join('')}return true}`;
}

/** Statements that zero the padding from `start` to `stop`. */
function zerosSource(start: number, stop: number): string {
  if (stop - start > 16) return `bytes.fill(0,at+${start},at+${stop});`;
  return Array.from({ length: stop - start }, (_, index) => `bytes[at+${start + index}]=0;`).join('');
}
