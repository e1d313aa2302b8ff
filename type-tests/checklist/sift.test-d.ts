import {
  eraseKey,
  filter,
  filterView,
  partition,
  pick,
  remove,
  replace,
  replaceIf,
  type Struct,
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

expectType<[]>(filter(empty, 'string'));
expectType<[]>(filter(single, 'string'));
expectType<[string]>(filter(frozen, 'string'));
expectType<[]>(filter(optional, 'string'));
expectType<string[]>(filter(rest, 'string'));
expectType<string[]>(filter(leadingRest, 'string'));
expectType<[string]>(filter(labelled, 'string'));
expectType<[] | [string]>(filter(union, 'string'));
expectType<[...string[], string]>(filter(unionElement, 'string'));
expectType<string[]>(filter(array, 'string'));
expectType<[]>(filter(typed, 'string'));
expectType<string[]>(filter(loose, 'string'));
expectType<[string]>(filter(view, 'string'));
expectType<Struct<[['iso', string]]>>(filter(struct, 'string'));
expectType<Struct<[['s', string]]>>(filter(own, 'string'));
expectType<Struct<[]>>(filter(openStruct, 'string'));
expectType<ByOption<{ b?: string | undefined }, { b?: string }>>(filter(optionalKeys, 'string'));
expectType<{}>(filter(signature, 'string'));
expectType<{ name: string }>(filter(person, 'string'));
expectType<{ kind: 'n' } | { kind: 's'; a: string }>(filter(tagged, 'string'));
expectType<ByOption<{ a?: string | undefined; b?: string | undefined }, { a?: string; b?: string }>>(
  filter(looseRecord, 'string'),
);
expectType<object>(filter(bare, 'string'));

expectType<[]>(remove(empty, 'string'));
expectType<[number]>(remove(single, 'string'));
expectType<[number]>(remove(frozen, 'string'));
expectType<ByOption<[boolean, ...(Date | undefined)[]], [boolean, ...Date[]]>>(remove(optional, 'string'));
expectType<[number]>(remove(rest, 'string'));
expectType<[number]>(remove(leadingRest, 'string'));
expectType<[number]>(remove(labelled, 'string'));
expectType<[number] | [Date]>(remove(union, 'string'));
expectType<number[]>(remove(unionElement, 'string'));
expectType<[]>(remove(array, 'string'));
expectType<number[]>(remove(typed, 'string'));
expectType<unknown[]>(remove(loose, 'string'));
expectType<[number]>(remove(view, 'string'));
expectType<Struct<[['time', number]]>>(remove(struct, 'string'));
expectType<Struct<[['n', number]]>>(remove(own, 'string'));
expectType<Struct<['a' | 'b', number][]>>(remove(openStruct, 'string'));
expectType<ByOption<{ a: number; b?: undefined }, { a: number }>>(remove(optionalKeys, 'string'));
expectType<{ [x: string]: number }>(remove(signature, 'string'));
expectType<{ id: number }>(remove(person, 'string'));
expectType<{ a: number } | {}>(remove(tagged, 'string'));
expectType<{ a?: unknown; b?: unknown }>(remove(looseRecord, 'string'));
expectType<object>(remove(bare, 'string'));

expectType<[[], []]>(partition(empty, 'number'));
expectType<[[number], []]>(partition(single, 'number'));
expectType<[[number], [string]]>(partition(frozen, 'number'));
expectType<ByOption<[[], [boolean, ...(Date | undefined)[]]], [[], [boolean, ...Date[]]]>>(
  partition(optional, 'number'),
);
expectType<[[number], string[]]>(partition(rest, 'number'));
expectType<[[number], string[]]>(partition(leadingRest, 'number'));
expectType<[[number], [string]]>(partition(labelled, 'number'));
expectType<[[number], []] | [[], [string, Date]]>(partition(union, 'number'));
expectType<[number[], [...string[], string]]>(partition(unionElement, 'number'));
expectType<[[], string[]]>(partition(array, 'number'));
expectType<[number[], []]>(partition(typed, 'number'));
expectType<[number[], unknown[]]>(partition(loose, 'number'));
expectType<[[number], [string]]>(partition(view, 'number'));
expectType<[Struct<[['time', number]]>, Struct<[['iso', string]]>]>(partition(struct, 'number'));
expectType<[Struct<[['n', number]]>, Struct<[['s', string]]>]>(partition(own, 'number'));
expectType<[Struct<['a' | 'b', number][]>, Struct<[]>]>(partition(openStruct, 'number'));
expectType<ByOption<[{ a: number }, { b?: string | undefined }], [{ a: number }, { b?: string }]>>(
  partition(optionalKeys, 'number'),
);
expectType<[{ [x: string]: number }, {}]>(partition(signature, 'number'));
expectType<[{ id: number }, { name: string }]>(partition(person, 'number'));
expectType<[{ a: number }, { kind: 'n' }] | [{}, { kind: 's'; a: string }]>(partition(tagged, 'number'));
expectType<
  ByOption<
    [{ a?: number | undefined; b?: number | undefined }, { a?: unknown; b?: unknown }],
    [{ a?: number; b?: number }, { a?: unknown; b?: unknown }]
  >
>(partition(looseRecord, 'number'));
expectType<[object, object]>(partition(bare, 'number'));

expectType<TupleView<[]>>(filterView(empty, 'string'));
expectType<TupleView<[]>>(filterView(single, 'string'));
expectType<TupleView<[readonly [0, string]]>>(filterView(frozen, 'string'));
expectType<TupleView<[]>>(filterView(optional, 'string'));
expectType<TupleView<[number, string][]>>(filterView(rest, 'string'));
expectType<TupleView<[number, string][]>>(filterView(leadingRest, 'string'));
expectType<TupleView<[[0, string]]>>(filterView(labelled, 'string'));
expectType<TupleView<[]> | TupleView<[[0, string]]>>(filterView(union, 'string'));
expectType<TupleView<[...[number, string | number][], [number, string]]>>(filterView(unionElement, 'string'));
expectType<TupleView<[number, string][]>>(filterView(array, 'string'));
expectType<TupleView<[]>>(filterView(typed, 'string'));
expectType<TupleView<([number, unknown] | [number, any])[]>>(filterView(loose, 'string'));
expectType<TupleView<[[0, string]]>>(filterView(view, 'string'));
expectType<Struct<[readonly ['iso', string]]>>(filterView(struct, 'string'));
expectType<Struct<[['s', string]]>>(filterView(own, 'string'));
expectType<Struct<[]>>(filterView(openStruct, 'string'));
expectType<ByOption<{ b?: string | undefined }, { b?: string }>>(filterView(optionalKeys, 'string'));
expectType<{}>(filterView(signature, 'string'));
expectType<{ name: string }>(filterView(person, 'string'));
expectType<{ kind: 'n' } | { kind: 's'; a: string }>(filterView(tagged, 'string'));
expectType<{ a?: any; b?: unknown }>(filterView(looseRecord, 'string'));
expectType<object>(filterView(bare, 'string'));

expectType<[]>(replace(empty, 'a', null));
expectType<[number]>(replace(single, 'a', null));
expectType<[number, string | null]>(replace(frozen, 'a', null));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(replace(optional, 'a', null));
expectType<[number, ...(string | null)[]]>(replace(rest, 'a', null));
expectType<[...(string | null)[], number]>(replace(leadingRest, 'a', null));
expectType<[id: number, tag: string | null]>(replace(labelled, 'a', null));
expectType<[number] | [string | null, Date]>(replace(union, 'a', null));
expectType<[string | number | null, string | null]>(replace(unionElement, 'a', null));
expectType<(string | null)[]>(replace(array, 'a', null));
expectType<number[]>(replace(typed, 'a', null));
expectType<[any, unknown]>(replace(loose, 'a', null));
expectType<[string | null, number]>(replace(view, 'a', null));
expectType<Struct<[['time', number], ['iso', string | null]]>>(replace(struct, 'a', null));
expectType<Struct<[['n', number], ['s', string | null]]>>(replace(own, 'a', null));
expectType<Struct<['a' | 'b', number][]>>(replace(openStruct, 'a', null));
expectType<ByOption<{ a: number; b?: string | null | undefined }, { a: number; b?: string | null }>>(
  replace(optionalKeys, 'a', null),
);
expectType<{ [x: string]: number }>(replace(signature, 'a', null));
expectType<{ name: string | null; id: number }>(replace(person, 'a', null));
expectType<{ kind: 'n' | null; a: number } | { kind: 's' | null; a: string | null }>(
  replace(tagged, 'a', null),
);
expectType<{ a: any; b: unknown }>(replace(looseRecord, 'a', null));
expectType<object>(replace(bare, 'a', null));

expectType<[]>(replaceIf(empty, 'number', null));
expectType<[null]>(replaceIf(single, 'number', null));
expectType<[null, string]>(replaceIf(frozen, 'number', null));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(replaceIf(optional, 'number', null));
expectType<[null, ...string[]]>(replaceIf(rest, 'number', null));
expectType<[...string[], null]>(replaceIf(leadingRest, 'number', null));
expectType<[id: null, tag: string]>(replaceIf(labelled, 'number', null));
expectType<[string, Date] | [null]>(replaceIf(union, 'number', null));
expectType<[string | null, string]>(replaceIf(unionElement, 'number', null));
expectType<string[]>(replaceIf(array, 'number', null));
expectType<null[]>(replaceIf(typed, 'number', null));
expectType<[unknown, unknown]>(replaceIf(loose, 'number', null));
expectType<[string, null]>(replaceIf(view, 'number', null));
expectType<Struct<[['time', null], ['iso', string]]>>(replaceIf(struct, 'number', null));
expectType<Struct<[['n', null], ['s', string]]>>(replaceIf(own, 'number', null));
expectType<Struct<['a' | 'b', null][]>>(replaceIf(openStruct, 'number', null));
expectType<ByOption<{ a: null; b?: string | undefined }, { a: null; b?: string }>>(
  replaceIf(optionalKeys, 'number', null),
);
expectType<{ [x: string]: null }>(replaceIf(signature, 'number', null));
expectType<{ name: string; id: null }>(replaceIf(person, 'number', null));
expectType<{ kind: 'n'; a: null } | { kind: 's'; a: string }>(replaceIf(tagged, 'number', null));
expectType<{ a: unknown; b: unknown }>(replaceIf(looseRecord, 'number', null));
expectType<object>(replaceIf(bare, 'number', null));

expectType<Struct<[['time', number]]>>(pick(struct, 'time'));
expectType<Struct<[['n', number]]>>(pick(own, 'n'));
expectType<Struct<[['a' | 'b', number]]>>(pick(openStruct, 'a'));
expectType<{ a: number }>(pick(optionalKeys, 'a'));
expectType<ByOption<{ a?: number | undefined }, { a?: number }>>(pick(signature, 'a'));
expectType<{ id: number }>(pick(person, 'id'));
expectType<{ a: number } | { a: string }>(pick(tagged, 'a'));
expectType<{ a: any }>(pick(looseRecord, 'a'));
expectType<object>(pick(bare, 'a'));

expectType<Struct<[['iso', string]]>>(eraseKey(struct, 'time'));
expectType<Struct<[['s', string]]>>(eraseKey(own, 'n'));
expectType<Struct<['a' | 'b', number][]>>(eraseKey(openStruct, 'a'));
expectType<ByOption<{ b?: string | undefined }, { b?: string }>>(eraseKey(optionalKeys, 'a'));
expectType<{ [x: string]: number }>(eraseKey(signature, 'a'));
expectType<{ name: string }>(eraseKey(person, 'id'));
expectType<{ kind: 'n' } | { kind: 's' }>(eraseKey(tagged, 'a'));
expectType<{ b: unknown }>(eraseKey(looseRecord, 'a'));
expectType<object>(eraseKey(bare, 'a'));
