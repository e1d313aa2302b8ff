// The loops of `placement/fields.ts`, unrolled for one shape of an `extend`. Only its keys are constants.

import type { Codec } from '../codec/codec.js';
import { makeRoomFor, type Output } from '../codec/output.js';
import { compile } from './compile.js';
import { memberScope, mostMembers, numbered, type Property, resultSource, stepsSource } from './members.js';

/** How far a record has come: where its last member ended, and its greatest alignment. */
export interface Progress {
  bit: number;
  align: number;
}

type Properties = Record<string, unknown>;

/** Reads and writes the members that follow a head, and moves `progress` past them. */
export interface Tail {
  /** Gives a new object, with the properties of `head` and then these. */
  read(
    codecs: readonly Codec[],
    bytes: Uint8Array,
    at: number,
    progress: Progress,
    head: Properties,
  ): Properties;
  write(codecs: readonly Codec[], output: Output, at: number, progress: Progress, value: Properties): void;
}

/** It takes no bit-fields. */
export function generateTail(
  headKeys: readonly string[],
  keys: readonly string[],
  reserved: readonly boolean[],
  pack: number,
): Tail | undefined {
  // With no members, the bits of the head's last byte must stay free.
  const finish = keys.length ? 'progress.bit=8*offset;progress.align=most;' : '';
  if (headKeys.length + keys.length > mostMembers) return undefined;

  const takeCodecs = keys.map((_, index) => `const c${index}=codecs[${index}];`).join('');
  const steps = (access: (index: number) => string, done: string): string =>
    `let offset=Math.ceil(progress.bit/8),most=progress.align,codec,align;${takeCodecs}${stepsSource(
      keys.map(
        (_, index) =>
          `codec=c${index};
${pack === 1 ? '' : 'align=codec.align<pack?codec.align:pack;if(align>most)most=align;offset=alignUp(offset,align);'}
${access(index)};offset=codec.fixed?offset+codec.size:${done}-at`,
      ),
    )}${finish}`;
  const reads = steps(
    (index) => `need(bytes,at+offset,codec.size);var v${index}=codec.read(bytes,at+offset)`,
    'reading.end',
  );
  const writes = steps(
    (index) =>
      `var v${index}=${reserved[index] ? 'undefined' : `value[k${index}]`};makeRoomFor(output,at+offset,codec,v${index});codec.write(output,at+offset,v${index})`,
    'output.end',
  );
  const [declarations, result] = resultSource([
    ...headKeys.map((key, index): Property => [key, `h${index}`, `head[h${index}]`]),
    ...keys.flatMap((key, index): Property[] => (reserved[index] ? [] : [[key, `k${index}`, `v${index}`]])),
  ]);

  return compile(
    { ...memberScope(keys), ...numbered('h', headKeys), makeRoomFor, pack },
    `${declarations}return{
read(codecs,bytes,at,progress,head){${reads}return ${result}},
write(codecs,output,at,progress,value){${writes}}}`,
  );
}
