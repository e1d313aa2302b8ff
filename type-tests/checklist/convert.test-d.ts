import {
  fromColumns,
  invoke,
  rowAt,
  type Struct,
  toObject,
  toTuple,
  transform,
  type TupleView,
} from 'fusion-seq';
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

expectType<[]>(toTuple(empty));
expectType<[number]>(toTuple(single));
expectType<[number, string]>(toTuple(frozen));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(toTuple(optional));
expectType<[number, ...string[]]>(toTuple(rest));
expectType<[...string[], number]>(toTuple(leadingRest));
expectType<[id: number, tag: string]>(toTuple(labelled));
expectType<[number] | [string, Date]>(toTuple(union));
expectType<[string | number, string]>(toTuple(unionElement));
expectType<string[]>(toTuple(array));
expectType<number[]>(toTuple(typed));
expectType<[any, unknown]>(toTuple(loose));
expectType<[string, number]>(toTuple(view));
expectType<[number, string]>(toTuple(struct));
expectType<[number, string]>(toTuple(own));
expectType<number[]>(toTuple(openStruct));

expectType<{ time: number; iso: string }>(toObject(struct));
expectType<{ n: number; s: string }>(toObject(own));
expectType<ByOption<{ a?: number | undefined; b?: number | undefined }, { a?: number; b?: number }>>(
  toObject(openStruct),
);
expectType<ByOption<{ a: number; b?: string | undefined }, { a: number; b?: string }>>(
  toObject(optionalKeys),
);
expectType<{ [x: string]: number }>(toObject(signature));
expectType<{ name: string; id: number }>(toObject(person));
expectType<{ kind: 'n'; a: number } | { kind: 's'; a: string }>(toObject(tagged));
expectType<{ a: any; b: unknown }>(toObject(looseRecord));
expectType<{ [x: string]: unknown }>(toObject(bare));

expectType<[][]>(fromColumns(transform(empty, (x) => [x])));
expectType<[number][]>(fromColumns(transform(single, (x) => [x])));
expectType<[number, string][]>(fromColumns(transform(frozen, (x) => [x])));
expectType<ByOption<[boolean, (Date | undefined)?][], [boolean, Date?][]>>(
  fromColumns(transform(optional, (x) => [x])),
);
expectType<[number, ...string[]][]>(fromColumns(transform(rest, (x) => [x])));
expectType<[...string[], number][]>(fromColumns(transform(leadingRest, (x) => [x])));
expectType<[id: number, tag: string][]>(fromColumns(transform(labelled, (x) => [x])));
expectType<[number][] | [string, Date][]>(fromColumns(transform(union, (x) => [x])));
expectType<[string | number, string][]>(fromColumns(transform(unionElement, (x) => [x])));
expectType<string[][]>(fromColumns(transform(array, (x) => [x])));
expectType<number[][]>(fromColumns(transform(typed, (x) => [x])));
expectType<[unknown, unknown][]>(fromColumns(transform(loose, (x) => [x])));
expectType<[string, number][]>(fromColumns(transform(view, (x) => [x])));
expectType<{ time: number; iso: string }[]>(fromColumns(transform(struct, (x) => [x])));
expectType<{ n: number; s: string }[]>(fromColumns(transform(own, (x) => [x])));
expectType<ByOption<{ a?: number | undefined; b?: number | undefined }[], { a?: number; b?: number }[]>>(
  fromColumns(transform(openStruct, (x) => [x])),
);
expectType<ByOption<{ a: number; b?: string | undefined }[], { a: number; b?: string }[]>>(
  fromColumns(transform(optionalKeys, (x) => [x])),
);
expectType<{ [x: string]: number }[]>(fromColumns(transform(signature, (x) => [x])));
expectType<{ name: string; id: number }[]>(fromColumns(transform(person, (x) => [x])));
expectType<{ kind: 'n'; a: number }[] | { kind: 's'; a: string }[]>(
  fromColumns(transform(tagged, (x) => [x])),
);
expectType<{ a: unknown; b: unknown }[]>(fromColumns(transform(looseRecord, (x) => [x])));
expectType<object[]>(fromColumns(transform(bare, (x) => [x])));

expectType<TupleView<[]>>(
  rowAt(
    transform(empty, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, number]]>>(
  rowAt(
    transform(single, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, number], [1, string]]>>(
  rowAt(
    transform(frozen, (x) => [x]),
    0,
  ),
);
expectType<
  ByOption<
    TupleView<[[0, boolean], ([1, Date | undefined] | undefined)?]>,
    TupleView<[[0, boolean], [1, Date]?]>
  >
>(
  rowAt(
    transform(optional, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, number], ...[number, string][]]>>(
  rowAt(
    transform(rest, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[...[number, string][], [number, number]]>>(
  rowAt(
    transform(leadingRest, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[id: [0, number], tag: [1, string]]>>(
  rowAt(
    transform(labelled, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, number]]> | TupleView<[[0, string], [1, Date]]>>(
  rowAt(
    transform(union, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, string | number], [1, string]]>>(
  rowAt(
    transform(unionElement, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[number, string][]>>(
  rowAt(
    transform(array, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[number, number][]>>(
  rowAt(
    transform(typed, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, unknown], [1, unknown]]>>(
  rowAt(
    transform(loose, (x) => [x]),
    0,
  ),
);
expectType<TupleView<[[0, string], [1, number]]>>(
  rowAt(
    transform(view, (x) => [x]),
    0,
  ),
);
expectType<Struct<[['time', number], ['iso', string]]>>(
  rowAt(
    transform(struct, (x) => [x]),
    0,
  ),
);
expectType<Struct<[['n', number], ['s', string]]>>(
  rowAt(
    transform(own, (x) => [x]),
    0,
  ),
);
expectType<Struct<['a' | 'b', number][]>>(
  rowAt(
    transform(openStruct, (x) => [x]),
    0,
  ),
);
expectType<ByOption<{ a: number; b?: string | undefined }, { a: number; b?: string }>>(
  rowAt(
    transform(optionalKeys, (x) => [x]),
    0,
  ),
);
expectType<{ [x: string]: number }>(
  rowAt(
    transform(signature, (x) => [x]),
    0,
  ),
);
expectType<{ name: string; id: number }>(
  rowAt(
    transform(person, (x) => [x]),
    0,
  ),
);
expectType<{ kind: 'n'; a: number } | { kind: 's'; a: string }>(
  rowAt(
    transform(tagged, (x) => [x]),
    0,
  ),
);
expectType<{ a: unknown; b: unknown }>(
  rowAt(
    transform(looseRecord, (x) => [x]),
    0,
  ),
);
expectType<object>(
  rowAt(
    transform(bare, (x) => [x]),
    0,
  ),
);

expectType<[]>(invoke((...args) => args, empty));
expectType<[number]>(invoke((...args) => args, single));
expectType<[number, string]>(invoke((...args) => args, frozen));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(invoke((...args) => args, optional));
expectType<[number, ...string[]]>(invoke((...args) => args, rest));
expectType<[...string[], number]>(invoke((...args) => args, leadingRest));
expectType<[id: number, tag: string]>(invoke((...args) => args, labelled));
expectType<[number] | [string, Date]>(invoke((...args) => args, union));
expectType<[string | number, string]>(invoke((...args) => args, unionElement));
expectType<string[]>(invoke((...args) => args, array));
expectType<number[]>(invoke((...args) => args, typed));
expectType<[any, unknown]>(invoke((...args) => args, loose));
expectType<[string, number]>(invoke((...args) => args, view));
expectType<[number, string]>(invoke((...args) => args, struct));
expectType<[number, string]>(invoke((...args) => args, own));
expectType<number[]>(invoke((...args) => args, openStruct));
