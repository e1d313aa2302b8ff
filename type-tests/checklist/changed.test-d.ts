import { patched, renameKeys, type Struct, whole } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  empty,
  frozen,
  labelled,
  looseRecord,
  openStruct,
  optional,
  optionalKeys,
  own,
  person,
  rest,
  signature,
  single,
  struct,
  tagged,
  unionElement,
} from '../shapes.js';

expectType<Struct<[['t', number], ['iso', string]]>>(renameKeys(struct, { time: 't' }));
expectType<Struct<[['m', number], ['s', string]]>>(renameKeys(own, { n: 'm' }));
expectType<Struct<['c' | 'b', number][]>>(renameKeys(openStruct, { a: 'c' }));
expectType<{ a: number; c?: string }>(renameKeys(optionalKeys, { b: 'c' }));
expectType<{ [x: string]: number }>(renameKeys(signature, { a: 'c' }));
expectType<{ name: string; no: number }>(renameKeys(person, { id: 'no' }));
expectType<{ tag: 'n'; a: number } | { tag: 's'; a: string }>(renameKeys(tagged, { kind: 'tag' }));
expectType<{ c: unknown; b: unknown }>(renameKeys(looseRecord, { a: 'c' }));
expectType<object>(renameKeys(bare, { a: 'c' }));

expectType<typeof empty>(patched(empty, []));
expectType<typeof single>(patched(single, [2]));
expectType<typeof frozen>(patched(frozen, [undefined, 'b']));
expectType<typeof optional>(patched(optional, [false]));
expectType<typeof rest>(patched(rest, [2]));
expectType<typeof labelled>(patched(labelled, [whole(2)]));
expectType<typeof unionElement>(patched(unionElement, ['x']));
expectType<typeof array>(patched(array, []));
expectType<typeof optionalKeys>(patched(optionalKeys, { b: 'y' }));
expectType<typeof signature>(patched(signature, { c: 3 }));
expectType<typeof person>(patched(person, { id: 2 }));
expectType<typeof tagged>(patched(tagged, {}));
expectType<typeof bare>(patched(bare, {}));
