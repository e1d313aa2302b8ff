import { format, parse, type Struct, transform } from 'fusion-seq';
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
  typed,
  union,
  unionElement,
  view,
} from '../shapes.js';

expectType<[]>(
  parse(
    format(transform(empty, () => 1)),
    transform(empty, () => Number),
  ),
);
expectType<[number]>(
  parse(
    format(transform(single, () => 1)),
    transform(single, () => Number),
  ),
);
expectType<[number, number]>(
  parse(
    format(transform(frozen, () => 1)),
    transform(frozen, () => Number),
  ),
);
expectType<ByOption<[number, (number | undefined)?], [number, number?]>>(
  parse(
    format(transform(optional, () => 1)),
    transform(optional, () => Number),
  ),
);
expectType<[number, ...number[]]>(
  parse(
    format(transform(rest, () => 1)),
    transform(rest, () => Number),
  ),
);
expectType<[...number[], number]>(
  parse(
    format(transform(leadingRest, () => 1)),
    transform(leadingRest, () => Number),
  ),
);
expectType<[id: number, tag: number]>(
  parse(
    format(transform(labelled, () => 1)),
    transform(labelled, () => Number),
  ),
);
expectType<[number] | [number, number]>(
  parse(
    format(transform(union, () => 1)),
    transform(union, () => Number),
  ),
);
expectType<[number, number]>(
  parse(
    format(transform(unionElement, () => 1)),
    transform(unionElement, () => Number),
  ),
);
expectType<number[]>(
  parse(
    format(transform(array, () => 1)),
    transform(array, () => Number),
  ),
);
expectType<number[]>(
  parse(
    format(transform(typed, () => 1)),
    transform(typed, () => Number),
  ),
);
expectType<[number, number]>(
  parse(
    format(transform(loose, () => 1)),
    transform(loose, () => Number),
  ),
);
expectType<[number, number]>(
  parse(
    format(transform(view, () => 1)),
    transform(view, () => Number),
  ),
);
expectType<Struct<[['time', number], ['iso', number]]>>(
  parse(
    format(transform(struct, () => 1)),
    transform(struct, () => Number),
  ),
);
expectType<Struct<[['n', number], ['s', number]]>>(
  parse(
    format(transform(own, () => 1)),
    transform(own, () => Number),
  ),
);
expectType<Struct<['a' | 'b', number][]>>(
  parse(
    format(transform(openStruct, () => 1)),
    transform(openStruct, () => Number),
  ),
);
expectType<ByOption<{ a: number; b?: number | undefined }, { a: number; b?: number }>>(
  parse(
    format(transform(optionalKeys, () => 1)),
    transform(optionalKeys, () => Number),
  ),
);
expectType<{ [x: string]: number }>(
  parse(
    format(transform(signature, () => 1)),
    transform(signature, () => Number),
  ),
);
expectType<{ name: number; id: number }>(
  parse(
    format(transform(person, () => 1)),
    transform(person, () => Number),
  ),
);
expectType<{ kind: number; a: number } | { kind: number; a: number }>(
  parse(
    format(transform(tagged, () => 1)),
    transform(tagged, () => Number),
  ),
);
expectType<{ a: number; b: number }>(
  parse(
    format(transform(looseRecord, () => 1)),
    transform(looseRecord, () => Number),
  ),
);
expectType<object>(
  parse(
    format(transform(bare, () => 1)),
    transform(bare, () => Number),
  ),
);
