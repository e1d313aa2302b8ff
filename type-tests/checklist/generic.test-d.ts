import { isKeyOf, keysOf, mapValues } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  type ByOption,
  empty,
  frozen,
  labelled,
  leadingRest,
  loose,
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
  toLists,
  typed,
  union,
  unionElement,
  view,
} from '../shapes.js';

// `mapValues` needs a declared result, which `toLists` gives it.
expectType<[]>(toLists(empty));
expectType<[number[]]>(toLists(single));
expectType<readonly [number[], string[]]>(toLists(frozen));
expectType<ByOption<[boolean[], ((Date | undefined)[] | undefined)?], [boolean[], (Date | undefined)[]?]>>(
  toLists(optional),
);
expectType<[number[], ...string[][]]>(toLists(rest));
expectType<[...string[][], number[]]>(toLists(leadingRest));
expectType<[id: number[], tag: string[]]>(toLists(labelled));
expectType<[number[]] | [string[], Date[]]>(toLists(union));
expectType<[(string | number)[], string[]]>(toLists(unionElement));
expectType<string[][]>(toLists(array));
expectType<[any[], unknown[]]>(toLists(loose));
expectType<{ a: number[]; b?: (string | undefined)[] }>(toLists(optionalKeys));
expectType<{ [x: string]: number[] }>(toLists(signature));
expectType<{ name: string[]; readonly id: number[] }>(toLists(person));
expectType<{ kind: 'n'[]; a: number[] } | { kind: 's'[]; a: string[] }>(toLists(tagged));
expectType<{ a: any[]; b: unknown[] }>(toLists(looseRecord));

expectType<never[]>(keysOf(empty));
expectType<'0'[]>(keysOf(single));
expectType<('0' | '1')[]>(keysOf(frozen));
expectType<('0' | '1')[]>(keysOf(optional));
expectType<`${number}`[]>(keysOf(rest));
expectType<`${number}`[]>(keysOf(leadingRest));
expectType<('0' | '1')[]>(keysOf(labelled));
expectType<('0' | '1')[]>(keysOf(union));
expectType<('0' | '1')[]>(keysOf(unionElement));
expectType<`${number}`[]>(keysOf(array));
expectType<('0' | '1')[]>(keysOf(loose));
expectType<('a' | 'b')[]>(keysOf(optionalKeys));
expectType<string[]>(keysOf(signature));
expectType<('name' | 'id')[]>(keysOf(person));
expectType<('kind' | 'a')[]>(keysOf(tagged));
expectType<('a' | 'b')[]>(keysOf(looseRecord));
expectType<string[]>(keysOf(bare));

expectType<boolean>(isKeyOf(empty, 1));
expectType<boolean>(isKeyOf(single, 1));
expectType<boolean>(isKeyOf(frozen, 1));
expectType<boolean>(isKeyOf(optional, 1));
expectType<boolean>(isKeyOf(rest, 1));
expectType<boolean>(isKeyOf(leadingRest, 1));
expectType<boolean>(isKeyOf(labelled, 1));
expectType<boolean>(isKeyOf(union, 1));
expectType<boolean>(isKeyOf(unionElement, 1));
expectType<boolean>(isKeyOf(array, 1));
expectType<boolean>(isKeyOf(loose, 1));
expectType<boolean>(isKeyOf(optionalKeys, 'b'));
expectType<boolean>(isKeyOf(signature, 'b'));
expectType<boolean>(isKeyOf(person, 'b'));
expectType<boolean>(isKeyOf(tagged, 'b'));
expectType<boolean>(isKeyOf(looseRecord, 'b'));
expectType<boolean>(isKeyOf(bare, 'b'));

// @ts-expect-error neither a record nor an array
mapValues(typed, String) satisfies Record<string, string>;
// @ts-expect-error neither a record nor an array
keysOf(typed);
// @ts-expect-error neither a record nor an array
isKeyOf(typed, 'a');
// @ts-expect-error neither a record nor an array
mapValues(view, String) satisfies Record<string, string>;
// @ts-expect-error neither a record nor an array
keysOf(view);
// @ts-expect-error neither a record nor an array
isKeyOf(view, 'a');
// @ts-expect-error neither a record nor an array
mapValues(struct, String) satisfies Record<string, string>;
// @ts-expect-error neither a record nor an array
keysOf(struct);
// @ts-expect-error neither a record nor an array
isKeyOf(struct, 'a');
// @ts-expect-error neither a record nor an array
mapValues(own, String) satisfies Record<string, string>;
// @ts-expect-error neither a record nor an array
keysOf(own);
// @ts-expect-error neither a record nor an array
isKeyOf(own, 'a');
// @ts-expect-error neither a record nor an array
mapValues(openStruct, String) satisfies Record<string, string>;
// @ts-expect-error neither a record nor an array
keysOf(openStruct);
// @ts-expect-error neither a record nor an array
isKeyOf(openStruct, 'a');
// @ts-expect-error its keys are unknown
mapValues(bare, String) satisfies Record<string, string>;
