// The loops of `../struct.ts`, unrolled. Each member gets a call site of its own, so V8 inlines its codec there.

import { alignUp, type Codec, makeRoom, type Placed, reading } from '../codec.js';
import type { Member } from '../members.js';
import { inside, mistyped, need } from '../refusal.js';
import { compile, memberScope } from './compile.js';

export function generateStruct(
  struct: Codec,
  members: readonly Member[],
  placed: readonly Placed[],
): Pick<Codec, 'read' | 'write'> | undefined {
  // Offsets are constants up to the first member of varying size. Past it a bit-field's very bits may move.
  const lastKnown = struct.fixed ? placed.length : placed.findIndex(({ codec }) => !codec.fixed);
  if (members.some(({ width }, index) => width && index > lastKnown)) return undefined;

  /** Each member's code. `offset` follows the members whose place is not known, and `done` is where one ended. */
  const steps = (
    ensure: (place: string, size: number) => string,
    access: (index: number, place: string) => string,
    done: string,
  ): string =>
    placed
      .map(({ codec, offset }, index) => {
        const known = index <= lastKnown;
        const place = known ? `at+${offset}` : 'at+offset';
        const before = known
          ? ''
          : `offset=alignUp(offset,${members[index].align});${ensure(place, codec.size)};`;
        const after = !codec.fixed ? `offset=${done}-at` : known ? '' : `offset+=${codec.size}`;
        return `member=${index};${before}${access(index, place)};${after}`;
      })
      .join(';');
  const guarded = (code: string): string =>
    `let member=0,offset=0;try{${code}}catch(error){throw inside(keys[member],error)}`;
  const finish = (code: string): string =>
    struct.fixed ? '' : `offset=alignUp(offset,${struct.align});${code};`;

  const kept = placed.flatMap(({ reserved }, index) => (reserved ? [] : [index]));
  const values = kept.map((index) => `v${index}`).join();
  // A wide literal with computed keys becomes a hash table. A constructor does not, but cannot define `__proto__`.
  const result = kept.some((index) => placed[index].key in {})
    ? `{${kept.map((index) => `[k${index}]:v${index}`).join()}}`
    : `new Plain(${values})`;

  return compile(
    {
      ...memberScope(placed),
      keys: placed.map(({ key }) => key),
      alignUp,
      inside,
      makeRoom,
      mistyped,
      need,
      reading,
    },
    `function Plain(${values}){${kept.map((index) => `this[k${index}]=v${index}`).join(';')}}
Plain.prototype=Object.prototype;
return{
read(bytes,at){
${guarded(
  steps(
    (place, size) => `need(bytes,${place},${size})`,
    (index, place) => `var v${index}=c${index}.read(bytes,${place})`,
    'reading.end',
  ),
)}
${finish('need(bytes,at,offset);reading.end=at+offset')}return ${result}},
write(output,at,value){
if(typeof value!=='object'||value===null)mistyped('an object',value);
${guarded(
  steps(
    (place, size) => `makeRoom(output,${place}+${size})`,
    (index, place) => `c${index}.write(output,${place}${placed[index].reserved ? '' : `,value[k${index}]`})`,
    'output.end',
  ),
)}
${finish('makeRoom(output,output.end=at+offset)')}}}`,
  );
}
