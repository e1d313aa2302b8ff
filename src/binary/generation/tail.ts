// Generates the loops of `placement/fields.ts`, unrolled for one shape of an `extend` (see `placement/shapes.ts`). The
// keys are constants. The codecs are arguments, since `bytes(head.length)` is another codec for each length.

import type { Codec, Output } from '../codec/codec.js';
import { makeRoomFor } from '../codec/output.js';
import { compile } from '../../support/compile.js';
import type { Properties } from '../../support/properties.js';
import { maxMembers, numbered, type Property, resultSource, stepHelpers, stepsSource } from './members.js';
import { readSource, writeSource } from './numbers.js';

/**
 * How far the read or write of a record has come: the bit where its last member ended, and its greatest alignment so
 * far.
 */
export interface Progress {
  bit: number;
  align: number;
}

/**
 * Reads and writes a tail: the members that an `extend` adds after its head. Both methods move `progress` past them.
 */
export interface Tail {
  /** Gives a new object, with the properties of `head` and then those of the tail. */
  read(
    codecs: readonly Codec[],
    bytes: Uint8Array,
    at: number,
    progress: Progress,
    head: Properties,
  ): Properties;
  write(codecs: readonly Codec[], output: Output, at: number, progress: Progress, value: Properties): void;
}

/**
 * `sample` has the codecs of one record, which the generated code knows as `u0`, `u1` and so on. Where the sample has a
 * number, other records most likely have the same one. So that number is handled inline, behind a check that the codec
 * is the same. Gives `undefined` if the shape must keep its loops.
 */
export function generateTail(
  headKeys: readonly string[],
  keys: readonly string[],
  sample: readonly Codec[],
  pack: number,
): Tail | undefined {
  if (headKeys.length + keys.length > maxMembers || sample.some(({ bits }) => bits)) return undefined;
  // An empty tail leaves `progress` alone. Rounding it up to a byte would move a bit-field in the next tail.
  const finish = keys.length ? 'progress.bit=8*offset;progress.align=most;' : '';
  const alignTo = (align: string | number): string =>
    pack === 1 ? '' : `align=Math.min(${align},pack);if(align>most)most=align;offset=alignUp(offset,align);`;

  type Access = (index: number) => string;
  const takeCodecs = keys.map((_, index) => `const c${index}=codecs[${index}];`).join('');
  /**
   * As in `struct.ts`. Each member runs `before`, and then `inline` if its codec is the sample's number, or else
   * `call`.
   */
  const steps = (before: Access, inline: Access, call: Access, done: string): string =>
    `let offset=Math.ceil(progress.bit/8),most=progress.align,align,place;${takeCodecs}${stepsSource(
      sample.map(({ number, align, size }, index) => {
        const codec = `c${index}`;
        const general = `${alignTo(`${codec}.align`)}place=at+offset;${call(index)};offset=${codec}.fixed?offset+${codec}.size:${done}-at`;
        const quick = (): string => `${alignTo(align)}place=at+offset;${inline(index)};offset+=${size}`;
        return before(index) + (number ? `if(${codec}===u${index}){${quick()}}else{${general}}` : general);
      }),
    )}${finish}`;
  const reads = steps(
    (index) => `var v${index};`,
    (index) =>
      `needBytes(bytes,place,${sample[index].size});v${index}=${readSource(sample[index], `u${index}`, 'place', false)}`,
    (index) => `needBytes(bytes,place,c${index}.size);v${index}=c${index}.read(bytes,place)`,
    'reading.end',
  );
  const writes = steps(
    (index) => `var v${index}=${sample[index].reserved ? 'undefined' : `value[k${index}]`};`,
    (index) =>
      `makeRoom(output,place+${sample[index].size});${writeSource(sample[index], `u${index}`, 'place', `v${index}`)}`,
    (index) => `makeRoomFor(output,place,c${index},v${index});c${index}.write(output,place,v${index})`,
    'output.end',
  );
  const [declarations, result] = resultSource([
    ...headKeys.map((key, index): Property => [key, `h${index}`, `head[h${index}]`]),
    ...keys.flatMap((key, index): Property[] =>
      sample[index].reserved ? [] : [[key, `k${index}`, `v${index}`]],
    ),
  ]);

  const constants = { ...numbered('k', keys), ...numbered('h', headKeys), ...numbered('u', sample) };
  return compile(
    { ...constants, ...stepHelpers, keys, makeRoomFor, pack },
    `${declarations}return{
read(codecs,bytes,at,progress,head){${reads}return ${result}},
write(codecs,output,at,progress,value){${writes}}}`,
  );
}
