// The loops of `../struct.ts`, unrolled. Each member gets a call site of its own, so V8 inlines its codec there.

import { alignUp, type Codec, makeRoom, type Placed, reading } from '../codec/codec.js';
import type { Member } from '../placement/fields.js';
import { inside, mistyped, need } from '../codec/refusal.js';
import { cell } from '../types/integers.js';
import { compile, memberScope } from './compile.js';
import { directWriteSource, readSource, writeSource } from './numbers.js';

export function generateStruct(
  struct: Codec,
  members: readonly Member[],
  placed: readonly Placed[],
): Pick<Codec, 'read' | 'readViewed' | 'write' | 'writeDirect'> | undefined {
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

  const reader = (hasView: boolean): string => {
    const code = steps(
      (place, size) => `need(bytes,${place},${size})`,
      (index, place) => `var v${index}=${readSource(placed[index].codec, `c${index}`, place, hasView)}`,
      'reading.end',
    );
    return `{${guarded(code)}${finish('need(bytes,at,offset);reading.end=at+offset')}return ${result}}`;
  };
  const writes = steps(
    (place, size) => `makeRoom(output,${place}+${size})`,
    (index, place) =>
      writeSource(
        placed[index].codec,
        `c${index}`,
        place,
        placed[index].reserved ? 'undefined' : `value[k${index}]`,
      ),
    'output.end',
  );

  return compile(
    {
      ...memberScope(placed),
      keys: placed.map(({ key }) => key),
      alignUp,
      cell,
      inside,
      makeRoom,
      mistyped,
      need,
      reading,
    },
    `function Plain(${values}){${kept.map((index) => `this[k${index}]=v${index}`).join(';')}}
Plain.prototype=Object.prototype;
return{
read(bytes,at)${reader(false)},
readViewed(bytes,at,view)${reader(true)},
writeDirect:${directWriteSource(placed, struct.size)},
write(output,at,value){
if(typeof value!=='object'||value===null)mistyped('an object',value);
${guarded(writes)}${finish('makeRoom(output,output.end=at+offset)')}}}`,
  );
}
