import {
  concat,
  erase,
  flatten,
  insert,
  popBack,
  popFront,
  pushBack,
  pushFront,
  reverse,
  select,
  slice,
  type Struct,
  unzip,
  zip,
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

expectType<[]>(reverse(empty));
expectType<[number]>(reverse(single));
expectType<[string, number]>(reverse(frozen));
expectType<[boolean] | [ByOption<Date | undefined, Date>, boolean]>(reverse(optional));
expectType<[...string[], number]>(reverse(rest));
expectType<[number, ...string[]]>(reverse(leadingRest));
expectType<[string, number]>(reverse(labelled));
expectType<[number] | [Date, string]>(reverse(union));
expectType<[string, string | number]>(reverse(unionElement));
expectType<string[]>(reverse(array));
expectType<number[]>(reverse(typed));
expectType<[unknown, any]>(reverse(loose));
expectType<[number, string]>(reverse(view));
expectType<Struct<[['iso', string], ['time', number]]>>(reverse(struct));
expectType<Struct<[['s', string], ['n', number]]>>(reverse(own));
expectType<Struct<['a' | 'b', number][]>>(reverse(openStruct));

// @ts-expect-error Index 1 is out of range: the size is 0.
slice(empty, 1);
expectType<[]>(slice(single, 1));
expectType<[string]>(slice(frozen, 1));
expectType<ByOption<[(Date | undefined)?], [Date?]>>(slice(optional, 1));
expectType<string[]>(slice(rest, 1));
expectType<(string | number)[]>(slice(leadingRest, 1));
expectType<[tag: string]>(slice(labelled, 1));
expectType<[] | [Date]>(slice(union, 1));
expectType<[string]>(slice(unionElement, 1));
expectType<string[]>(slice(array, 1));
expectType<number[]>(slice(typed, 1));
expectType<[unknown]>(slice(loose, 1));
expectType<[number]>(slice(view, 1));
expectType<Struct<[['iso', string]]>>(slice(struct, 1));
expectType<Struct<[['s', string]]>>(slice(own, 1));
expectType<Struct<['a' | 'b', number][]>>(slice(openStruct, 1));

// @ts-expect-error Index -1 is out of range: the size is 0.
slice(empty, 0, -1);
expectType<[]>(slice(single, 0, -1));
expectType<[number]>(slice(frozen, 0, -1));
expectType<ByOption<(boolean | Date | undefined)[], (boolean | Date)[]>>(slice(optional, 0, -1));
expectType<(string | number)[]>(slice(rest, 0, -1));
expectType<string[]>(slice(leadingRest, 0, -1));
expectType<[number]>(slice(labelled, 0, -1));
expectType<[] | [string]>(slice(union, 0, -1));
expectType<[string | number]>(slice(unionElement, 0, -1));
expectType<string[]>(slice(array, 0, -1));
expectType<number[]>(slice(typed, 0, -1));
expectType<[any]>(slice(loose, 0, -1));
expectType<[string]>(slice(view, 0, -1));
expectType<Struct<[['time', number]]>>(slice(struct, 0, -1));
expectType<Struct<[['n', number]]>>(slice(own, 0, -1));
expectType<Struct<['a' | 'b', number][]>>(slice(openStruct, 0, -1));

// @ts-expect-error Index 1 is out of range: the size is 0.
erase(empty, 1);
// @ts-expect-error Index 1 is out of range: the size is 1.
erase(single, 1);
expectType<[number]>(erase(frozen, 1));
expectType<[boolean]>(erase(optional, 1));
expectType<[number, ...string[]]>(erase(rest, 1));
expectType<(string | number)[]>(erase(leadingRest, 1));
expectType<[number]>(erase(labelled, 1));
// @ts-expect-error Index 1 is out of range: the size is 1.
erase(union, 1);
expectType<[string | number]>(erase(unionElement, 1));
expectType<string[]>(erase(array, 1));
expectType<number[]>(erase(typed, 1));
expectType<[any]>(erase(loose, 1));
expectType<[string]>(erase(view, 1));
expectType<Struct<[['time', number]]>>(erase(struct, 1));
expectType<Struct<[['n', number]]>>(erase(own, 1));
expectType<Struct<['a' | 'b', number][]>>(erase(openStruct, 1));

// @ts-expect-error Index 1 is out of range: the size is 0.
insert(empty, 1, null);
expectType<[number, null]>(insert(single, 1, null));
expectType<[number, null, string]>(insert(frozen, 1, null));
expectType<ByOption<[boolean, null, (Date | undefined)?], [boolean, null, Date?]>>(insert(optional, 1, null));
expectType<[number, null, ...string[]]>(insert(rest, 1, null));
expectType<(string | number | null)[]>(insert(leadingRest, 1, null));
expectType<[number, null, tag: string]>(insert(labelled, 1, null));
expectType<[number, null] | [string, null, Date]>(insert(union, 1, null));
expectType<[string | number, null, string]>(insert(unionElement, 1, null));
expectType<(string | null)[]>(insert(array, 1, null));
expectType<(number | null)[]>(insert(typed, 1, null));
expectType<[any, null, unknown]>(insert(loose, 1, null));
expectType<[string, null, number]>(insert(view, 1, null));
expectType<[number, null, string]>(insert(struct, 1, null));
expectType<[number, null, string]>(insert(own, 1, null));
expectType<(number | null)[]>(insert(openStruct, 1, null));

expectType<[null]>(pushBack(empty, null));
expectType<[number, null]>(pushBack(single, null));
expectType<[number, string, null]>(pushBack(frozen, null));
expectType<ByOption<[boolean, ...(Date | undefined)[], null], [boolean, ...Date[], null]>>(
  pushBack(optional, null),
);
expectType<[number, ...string[], null]>(pushBack(rest, null));
expectType<[...string[], number, null]>(pushBack(leadingRest, null));
expectType<[id: number, tag: string, null]>(pushBack(labelled, null));
expectType<[number, null] | [string, Date, null]>(pushBack(union, null));
expectType<[string | number, string, null]>(pushBack(unionElement, null));
expectType<[...string[], null]>(pushBack(array, null));
expectType<[...number[], null]>(pushBack(typed, null));
expectType<[any, unknown, null]>(pushBack(loose, null));
expectType<[string, number, null]>(pushBack(view, null));
expectType<[number, string, null]>(pushBack(struct, null));
expectType<[number, string, null]>(pushBack(own, null));
expectType<[...number[], null]>(pushBack(openStruct, null));

expectType<[null]>(pushFront(empty, null));
expectType<[null, number]>(pushFront(single, null));
expectType<[null, number, string]>(pushFront(frozen, null));
expectType<ByOption<[null, boolean, (Date | undefined)?], [null, boolean, Date?]>>(pushFront(optional, null));
expectType<[null, number, ...string[]]>(pushFront(rest, null));
expectType<[null, ...string[], number]>(pushFront(leadingRest, null));
expectType<[null, id: number, tag: string]>(pushFront(labelled, null));
expectType<[null, number] | [null, string, Date]>(pushFront(union, null));
expectType<[null, string | number, string]>(pushFront(unionElement, null));
expectType<[null, ...string[]]>(pushFront(array, null));
expectType<[null, ...number[]]>(pushFront(typed, null));
expectType<[null, any, unknown]>(pushFront(loose, null));
expectType<[null, string, number]>(pushFront(view, null));
expectType<[null, number, string]>(pushFront(struct, null));
expectType<[null, number, string]>(pushFront(own, null));
expectType<[null, ...number[]]>(pushFront(openStruct, null));

// @ts-expect-error The sequence is empty.
popBack(empty);
expectType<[]>(popBack(single));
expectType<[number]>(popBack(frozen));
expectType<ByOption<(boolean | Date | undefined)[], (boolean | Date)[]>>(popBack(optional));
expectType<(string | number)[]>(popBack(rest));
expectType<string[]>(popBack(leadingRest));
expectType<[number]>(popBack(labelled));
expectType<[] | [string]>(popBack(union));
expectType<[string | number]>(popBack(unionElement));
expectType<string[]>(popBack(array));
expectType<number[]>(popBack(typed));
expectType<[any]>(popBack(loose));
expectType<[string]>(popBack(view));
expectType<Struct<[['time', number]]>>(popBack(struct));
expectType<Struct<[['n', number]]>>(popBack(own));
expectType<Struct<['a' | 'b', number][]>>(popBack(openStruct));

// @ts-expect-error The sequence is empty.
popFront(empty);
expectType<[]>(popFront(single));
expectType<[string]>(popFront(frozen));
expectType<ByOption<[(Date | undefined)?], [Date?]>>(popFront(optional));
expectType<string[]>(popFront(rest));
expectType<(string | number)[]>(popFront(leadingRest));
expectType<[tag: string]>(popFront(labelled));
expectType<[] | [Date]>(popFront(union));
expectType<[string]>(popFront(unionElement));
expectType<string[]>(popFront(array));
expectType<number[]>(popFront(typed));
expectType<[unknown]>(popFront(loose));
expectType<[number]>(popFront(view));
expectType<Struct<[['iso', string]]>>(popFront(struct));
expectType<Struct<[['s', string]]>>(popFront(own));
expectType<Struct<['a' | 'b', number][]>>(popFront(openStruct));

expectType<[]>(concat(empty, empty));
expectType<[number, number]>(concat(single, single));
expectType<[number, string, number, string]>(concat(frozen, frozen));
expectType<ByOption<[boolean, ...(boolean | Date | undefined)[]], [boolean, ...(boolean | Date)[]]>>(
  concat(optional, optional),
);
expectType<[number, ...(string | number)[]]>(concat(rest, rest));
expectType<[...(string | number)[], number]>(concat(leadingRest, leadingRest));
expectType<[id: number, tag: string, id: number, tag: string]>(concat(labelled, labelled));
expectType<[number, number] | [number, string, Date] | [string, Date, number] | [string, Date, string, Date]>(
  concat(union, union),
);
expectType<[string | number, string, string | number, string]>(concat(unionElement, unionElement));
expectType<string[]>(concat(array, array));
expectType<number[]>(concat(typed, typed));
expectType<[any, unknown, any, unknown]>(concat(loose, loose));
expectType<[string, number, string, number]>(concat(view, view));
expectType<[number, string, number, string]>(concat(struct, struct));
expectType<[number, string, number, string]>(concat(own, own));
expectType<number[] | Struct<['a' | 'b', number][]>>(concat(openStruct, openStruct));

expectType<{ time: number; iso: string; extra: null }>(concat(struct, { extra: null }));
expectType<{ n: number; s: string; extra: null }>(concat(own, { extra: null }));
expectType<
  ByOption<
    { a?: number | undefined; b?: number | undefined; extra: null },
    { a?: number; b?: number; extra: null }
  >
>(concat(openStruct, { extra: null }));
expectType<
  ByOption<{ a: number; b?: string | undefined; extra: null }, { a: number; b?: string; extra: null }>
>(concat(optionalKeys, { extra: null }));
expectType<{ [x: string]: number | null; extra: null }>(concat(signature, { extra: null }));
expectType<{ name: string; id: number; extra: null }>(concat(person, { extra: null }));
expectType<{ kind: 'n'; a: number; extra: null } | { kind: 's'; a: string; extra: null }>(
  concat(tagged, { extra: null }),
);
expectType<{ a: any; b: unknown; extra: null }>(concat(looseRecord, { extra: null }));
expectType<object>(concat(bare, { extra: null }));

expectType<[]>(zip(empty, empty));
expectType<[[number, number]]>(zip(single, single));
expectType<[[number, number], [string, string]]>(zip(frozen, frozen));
expectType<
  ByOption<
    [[boolean, boolean], ...[Date | undefined, Date | undefined][]],
    [[boolean, boolean], ...[Date, Date][]]
  >
>(zip(optional, optional));
expectType<[[number, number], ...[string, string | number][]]>(zip(rest, rest));
expectType<([number, string | number] | [string, string | number])[]>(zip(leadingRest, leadingRest));
expectType<[[number, number], [string, string]]>(zip(labelled, labelled));
expectType<[[number, string | number]] | [[string, string | number], ...[Date, Date][]]>(zip(union, union));
expectType<[[string | number, string | number], [string, string]]>(zip(unionElement, unionElement));
expectType<[string, string][]>(zip(array, array));
expectType<[number, number][]>(zip(typed, typed));
expectType<[[any, any], [unknown, unknown]]>(zip(loose, loose));
expectType<[[string, string], [number, number]]>(zip(view, view));
expectType<Struct<[['time', [number, number]], ['iso', [string, string]]]>>(zip(struct, struct));
expectType<Struct<[['n', [number, number]], ['s', [string, string]]]>>(zip(own, own));
expectType<Struct<['a' | 'b', [number, number]][]>>(zip(openStruct, openStruct));
expectType<
  ByOption<
    { a: [number, number]; b?: [string | undefined, string | undefined] | undefined },
    { a: [number, number]; b?: [string, string] }
  >
>(zip(optionalKeys, optionalKeys));
expectType<{ [x: string]: [number, number] }>(zip(signature, signature));
expectType<{ name: [string, string]; id: [number, number] }>(zip(person, person));
expectType<
  | { kind: ['n', 'n' | 's']; a: [number, string | number] }
  | { kind: ['s', 'n' | 's']; a: [string, string | number] }
>(zip(tagged, tagged));
expectType<{ a: [any, any]; b: [unknown, unknown] }>(zip(looseRecord, looseRecord));
expectType<object>(zip(bare, bare));

expectType<[]>(zip([null, true], empty));
expectType<[[null, number]]>(zip([null, true], single));
expectType<[[null, number], [boolean, string]]>(zip([null, true], frozen));
expectType<
  ByOption<[[null, boolean], ...[boolean, Date | undefined][]], [[null, boolean], ...[boolean, Date][]]>
>(zip([null, true], optional));
expectType<[[null, number], ...[boolean, string][]]>(zip([null, true], rest));
expectType<([null, string | number] | [boolean, string | number])[]>(zip([null, true], leadingRest));
expectType<[[null, number], [boolean, string]]>(zip([null, true], labelled));
expectType<[[null, string | number], ...[boolean, Date][]]>(zip([null, true], union));
expectType<[[null, string | number], [boolean, string]]>(zip([null, true], unionElement));
expectType<([null, string] | [boolean, string])[]>(zip([null, true], array));
expectType<([boolean, number] | [null, number])[]>(zip([null, true], typed));
expectType<[[null, any], [boolean, unknown]]>(zip([null, true], loose));
expectType<[[null, string], [boolean, number]]>(zip([null, true], view));
expectType<[[null, number], [boolean, string]]>(zip([null, true], struct));
expectType<[[null, number], [boolean, string]]>(zip([null, true], own));
expectType<([boolean, number] | [null, number])[]>(zip([null, true], openStruct));

expectType<[]>(unzip(zip(empty, empty)));
expectType<[[number], [number]]>(unzip(zip(single, single)));
expectType<[[number, string], [number, string]]>(unzip(zip(frozen, frozen)));
expectType<
  ByOption<
    [[boolean, ...(Date | undefined)[]], [boolean, ...(Date | undefined)[]]],
    [[boolean, ...Date[]], [boolean, ...Date[]]]
  >
>(unzip(zip(optional, optional)));
expectType<[[number, ...string[]], [number, ...(string | number)[]]]>(unzip(zip(rest, rest)));
expectType<[] | [(string | number)[], (string | number)[]]>(unzip(zip(leadingRest, leadingRest)));
expectType<[[number, string], [number, string]]>(unzip(zip(labelled, labelled)));
expectType<[[number], [string | number]] | [[string, ...Date[]], [string | number, ...Date[]]]>(
  unzip(zip(union, union)),
);
expectType<[[string | number, string], [string | number, string]]>(unzip(zip(unionElement, unionElement)));
expectType<[] | [string[], string[]]>(unzip(zip(array, array)));
expectType<[] | [number[], number[]]>(unzip(zip(typed, typed)));
expectType<[[any, unknown], [any, unknown]]>(unzip(zip(loose, loose)));
expectType<[[string, number], [string, number]]>(unzip(zip(view, view)));
expectType<[Struct<[['time', number], ['iso', string]]>, Struct<[['time', number], ['iso', string]]>]>(
  unzip(zip(struct, struct)),
);
expectType<[Struct<[['n', number], ['s', string]]>, Struct<[['n', number], ['s', string]]>]>(
  unzip(zip(own, own)),
);
expectType<[] | [Struct<['a' | 'b', number][]>, Struct<['a' | 'b', number][]>]>(
  unzip(zip(openStruct, openStruct)),
);
expectType<
  ByOption<
    [{ a: number; b?: string | undefined }, { a: number; b?: string | undefined }],
    [{ a: number; b?: string }, { a: number; b?: string }]
  >
>(unzip(zip(optionalKeys, optionalKeys)));
expectType<[] | [{ [x: string]: number }, { [x: string]: number }]>(unzip(zip(signature, signature)));
expectType<[{ name: string; id: number }, { name: string; id: number }]>(unzip(zip(person, person)));
expectType<
  | [{ kind: 'n'; a: number }, { kind: 'n' | 's'; a: string | number }]
  | [{ kind: 's'; a: string }, { kind: 'n' | 's'; a: string | number }]
>(unzip(zip(tagged, tagged)));
expectType<[{ a: any; b: unknown }, { a: any; b: unknown }]>(unzip(zip(looseRecord, looseRecord)));
expectType<object | []>(unzip(zip(bare, bare)));

expectType<[null, null]>(flatten([null, empty, null]));
expectType<[null, number, null]>(flatten([null, single, null]));
expectType<[null, number, string, null]>(flatten([null, frozen, null]));
expectType<ByOption<[null, boolean, ...(Date | undefined)[], null], [null, boolean, ...Date[], null]>>(
  flatten([null, optional, null]),
);
expectType<[null, number, ...string[], null]>(flatten([null, rest, null]));
expectType<[null, ...string[], number, null]>(flatten([null, leadingRest, null]));
expectType<[null, number, string, null]>(flatten([null, labelled, null]));
expectType<[null, ...(string | number | Date)[], null]>(flatten([null, union, null]));
expectType<[null, string | number, string, null]>(flatten([null, unionElement, null]));
expectType<[null, ...string[], null]>(flatten([null, array, null]));
expectType<[null, ...number[], null]>(flatten([null, typed, null]));
expectType<[null, ...unknown[], null]>(flatten([null, loose, null]));
expectType<[null, string, number, null]>(flatten([null, view, null]));
expectType<[null, number, string, null]>(flatten([null, struct, null]));
expectType<[null, number, string, null]>(flatten([null, own, null]));
expectType<[null, ...number[], null]>(flatten([null, openStruct, null]));

// @ts-expect-error Index 0 is out of range: the size is 0.
select(empty, -1, 0);
expectType<[number, number]>(select(single, -1, 0));
expectType<[string, number]>(select(frozen, -1, 0));
expectType<ByOption<[boolean | Date | undefined, boolean], [boolean | Date, boolean]>>(
  select(optional, -1, 0),
);
expectType<[string | number, number]>(select(rest, -1, 0));
expectType<[number, string | number]>(select(leadingRest, -1, 0));
expectType<[string, number]>(select(labelled, -1, 0));
expectType<[number, number] | [Date, string]>(select(union, -1, 0));
expectType<[string, string | number]>(select(unionElement, -1, 0));
expectType<[string, string]>(select(array, -1, 0));
expectType<[number, number]>(select(typed, -1, 0));
expectType<[unknown, any]>(select(loose, -1, 0));
expectType<[number, string]>(select(view, -1, 0));
expectType<Struct<[['iso', string], ['time', number]]>>(select(struct, -1, 0));
expectType<Struct<[['s', string], ['n', number]]>>(select(own, -1, 0));
expectType<[number, number] | Struct<[['a' | 'b', number], ['a' | 'b', number]]>>(select(openStruct, -1, 0));
