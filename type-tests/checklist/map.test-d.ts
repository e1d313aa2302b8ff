import {
  awaitAll,
  evolve,
  fold,
  reverseFold,
  type Struct,
  transform,
  transformView,
  type TupleView,
  zipWith,
} from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  box,
  type ByOption,
  byType,
  empty,
  frozen,
  labelled,
  leadingRest,
  loose,
  looseRecord,
  nest,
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

expectType<[]>(transform(empty, (x) => [x]));
expectType<[number[]]>(transform(single, (x) => [x]));
expectType<[number[], string[]]>(transform(frozen, (x) => [x]));
expectType<ByOption<[boolean[], ((Date | undefined)[] | undefined)?], [boolean[], Date[]?]>>(
  transform(optional, (x) => [x]),
);
expectType<[number[], ...string[][]]>(transform(rest, (x) => [x]));
expectType<[...string[][], number[]]>(transform(leadingRest, (x) => [x]));
expectType<[id: number[], tag: string[]]>(transform(labelled, (x) => [x]));
expectType<[number[]] | [string[], Date[]]>(transform(union, (x) => [x]));
expectType<[(string | number)[], string[]]>(transform(unionElement, (x) => [x]));
expectType<string[][]>(transform(array, (x) => [x]));
expectType<number[][]>(transform(typed, (x) => [x]));
expectType<[unknown[], unknown[]]>(transform(loose, (x) => [x]));
expectType<[string[], number[]]>(transform(view, (x) => [x]));
expectType<Struct<[['time', number[]], ['iso', string[]]]>>(transform(struct, (x) => [x]));
expectType<Struct<[['n', number[]], ['s', string[]]]>>(transform(own, (x) => [x]));
expectType<Struct<['a' | 'b', number[]][]>>(transform(openStruct, (x) => [x]));
expectType<ByOption<{ a: number[]; b?: (string | undefined)[] | undefined }, { a: number[]; b?: string[] }>>(
  transform(optionalKeys, (x) => [x]),
);
expectType<{ [x: string]: number[] }>(transform(signature, (x) => [x]));
expectType<{ name: string[]; id: number[] }>(transform(person, (x) => [x]));
expectType<{ kind: 'n'[]; a: number[] } | { kind: 's'[]; a: string[] }>(transform(tagged, (x) => [x]));
expectType<{ a: unknown[]; b: unknown[] }>(transform(looseRecord, (x) => [x]));
expectType<object>(transform(bare, (x) => [x]));

expectType<[]>(transform(empty, box));
expectType<[Set<number>]>(transform(single, box));
expectType<[Set<number>, Set<string>]>(transform(frozen, box));
expectType<ByOption<[Set<boolean>, (Set<Date | undefined> | undefined)?], [Set<boolean>, Set<Date>?]>>(
  transform(optional, box),
);
expectType<[Set<number>, ...Set<string>[]]>(transform(rest, box));
expectType<[...Set<string>[], Set<number>]>(transform(leadingRest, box));
expectType<[id: Set<number>, tag: Set<string>]>(transform(labelled, box));
expectType<[Set<number>] | [Set<string>, Set<Date>]>(transform(union, box));
expectType<[Set<string | number>, Set<string>]>(transform(unionElement, box));
expectType<Set<string>[]>(transform(array, box));
expectType<Set<number>[]>(transform(typed, box));
expectType<[Set<unknown>, Set<unknown>]>(transform(loose, box));
expectType<[Set<string>, Set<number>]>(transform(view, box));
expectType<Struct<[['time', Set<number>], ['iso', Set<string>]]>>(transform(struct, box));
expectType<Struct<[['n', Set<number>], ['s', Set<string>]]>>(transform(own, box));
expectType<Struct<['a' | 'b', Set<number>][]>>(transform(openStruct, box));
expectType<
  ByOption<{ a: Set<number>; b?: Set<string | undefined> | undefined }, { a: Set<number>; b?: Set<string> }>
>(transform(optionalKeys, box));
expectType<{ [x: string]: Set<number> }>(transform(signature, box));
expectType<{ name: Set<string>; id: Set<number> }>(transform(person, box));
expectType<{ kind: Set<'n'>; a: Set<number> } | { kind: Set<'s'>; a: Set<string> }>(transform(tagged, box));
expectType<{ a: Set<unknown>; b: Set<unknown> }>(transform(looseRecord, box));
expectType<object>(transform(bare, box));

expectType<[]>(transform(empty, byType));
expectType<[number]>(transform(single, byType));
expectType<[number, boolean]>(transform(frozen, byType));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(transform(optional, byType));
expectType<[number, ...boolean[]]>(transform(rest, byType));
expectType<[...boolean[], number]>(transform(leadingRest, byType));
expectType<[id: number, tag: boolean]>(transform(labelled, byType));
expectType<[number] | [boolean, Date]>(transform(union, byType));
expectType<[number | boolean, boolean]>(transform(unionElement, byType));
expectType<boolean[]>(transform(array, byType));
expectType<number[]>(transform(typed, byType));
expectType<[unknown, unknown]>(transform(loose, byType));
expectType<[boolean, number]>(transform(view, byType));
expectType<Struct<[['time', number], ['iso', boolean]]>>(transform(struct, byType));
expectType<Struct<[['n', number], ['s', boolean]]>>(transform(own, byType));
expectType<Struct<['a' | 'b', number][]>>(transform(openStruct, byType));
expectType<ByOption<{ a: number; b?: boolean | undefined }, { a: number; b?: boolean }>>(
  transform(optionalKeys, byType),
);
expectType<{ [x: string]: number }>(transform(signature, byType));
expectType<{ name: boolean; id: number }>(transform(person, byType));
expectType<{ kind: boolean; a: number } | { kind: boolean; a: boolean }>(transform(tagged, byType));
expectType<{ a: unknown; b: unknown }>(transform(looseRecord, byType));
expectType<object>(transform(bare, byType));

expectType<TupleView<[]>>(transformView(empty, (x) => [x]));
expectType<TupleView<[readonly [0, number[]]]>>(transformView(single, (x) => [x]));
expectType<TupleView<[readonly [0, number[]], readonly [1, string[]]]>>(transformView(frozen, (x) => [x]));
expectType<
  ByOption<
    TupleView<[readonly [0, boolean[]], (readonly [1, (Date | undefined)[]] | undefined)?]>,
    TupleView<[readonly [0, boolean[]], (readonly [1, Date[]])?]>
  >
>(transformView(optional, (x) => [x]));
expectType<TupleView<[readonly [0, number[]], ...(readonly [number, string[]])[]]>>(
  transformView(rest, (x) => [x]),
);
expectType<TupleView<[...(readonly [number, string[]])[], readonly [number, number[]]]>>(
  transformView(leadingRest, (x) => [x]),
);
expectType<TupleView<[id: readonly [0, number[]], tag: readonly [1, string[]]]>>(
  transformView(labelled, (x) => [x]),
);
expectType<TupleView<[readonly [0, number[]]]> | TupleView<[readonly [0, string[]], readonly [1, Date[]]]>>(
  transformView(union, (x) => [x]),
);
expectType<TupleView<[readonly [0, (string | number)[]], readonly [1, string[]]]>>(
  transformView(unionElement, (x) => [x]),
);
expectType<TupleView<(readonly [number, string[]])[]>>(transformView(array, (x) => [x]));
expectType<TupleView<(readonly [number, number[]])[]>>(transformView(typed, (x) => [x]));
expectType<TupleView<[readonly [0, unknown[]], readonly [1, unknown[]]]>>(transformView(loose, (x) => [x]));
expectType<TupleView<[readonly [0, string[]], readonly [1, number[]]]>>(transformView(view, (x) => [x]));
expectType<Struct<[readonly ['time', number[]], readonly ['iso', string[]]]>>(
  transformView(struct, (x) => [x]),
);
expectType<Struct<[readonly ['n', number[]], readonly ['s', string[]]]>>(transformView(own, (x) => [x]));
expectType<Struct<(readonly ['a' | 'b', number[]])[]>>(transformView(openStruct, (x) => [x]));
expectType<
  ByOption<
    { readonly a: number[]; readonly b?: (string | undefined)[] | undefined },
    { readonly a: number[]; readonly b?: string[] }
  >
>(transformView(optionalKeys, (x) => [x]));
expectType<{ readonly [x: string]: number[] }>(transformView(signature, (x) => [x]));
expectType<{ readonly name: string[]; readonly id: number[] }>(transformView(person, (x) => [x]));
expectType<{ readonly kind: 'n'[]; readonly a: number[] } | { readonly kind: 's'[]; readonly a: string[] }>(
  transformView(tagged, (x) => [x]),
);
expectType<{ readonly a: unknown[]; readonly b: unknown[] }>(transformView(looseRecord, (x) => [x]));
expectType<object>(transformView(bare, (x) => [x]));

// @ts-expect-error Type '() => null' is not assignable to type 'undefined'.
evolve(empty, [() => null]);
expectType<[null]>(evolve(single, [() => null]));
expectType<[null, string]>(evolve(frozen, [() => null]));
expectType<ByOption<[null, (Date | undefined)?], [null, Date?]>>(evolve(optional, [() => null]));
expectType<[null, ...(string | null)[]]>(evolve(rest, [() => null]));
expectType<[...(string | null)[], number | null]>(evolve(leadingRest, [() => null]));
expectType<[id: null, tag: string]>(evolve(labelled, [() => null]));
expectType<[null] | [null, Date]>(evolve(union, [() => null]));
expectType<[null, string]>(evolve(unionElement, [() => null]));
expectType<(string | null)[]>(evolve(array, [() => null]));
expectType<(number | null)[]>(evolve(typed, [() => null]));
expectType<[null, unknown]>(evolve(loose, [() => null]));
expectType<[null, number]>(evolve(view, [() => null]));
expectType<Struct<[['time', null], ['iso', string]]>>(evolve(struct, [() => null]));
expectType<Struct<[['n', null], ['s', string]]>>(evolve(own, [() => null]));
expectType<Struct<['a' | 'b', number | null][]>>(evolve(openStruct, [() => null]));

expectType<Struct<[['time', null], ['iso', string]]>>(evolve(struct, { time: () => null }));
expectType<Struct<[['n', null], ['s', string]]>>(evolve(own, { n: () => null }));
expectType<Struct<['a' | 'b', number | null][]>>(evolve(openStruct, { a: () => null }));
expectType<ByOption<{ a: null; b?: string | undefined }, { a: null; b?: string }>>(
  evolve(optionalKeys, { a: () => null }),
);
expectType<{ [x: string]: number | null }>(evolve(signature, { a: () => null }));
expectType<{ name: string; id: null }>(evolve(person, { id: () => null }));
expectType<{ kind: 'n'; a: null } | { kind: 's'; a: null }>(evolve(tagged, { a: () => null }));
expectType<{ a: null; b: unknown }>(evolve(looseRecord, { a: () => null }));
expectType<object>(evolve(bare, { a: () => null }));

expectType<[]>(zipWith(empty, empty, (x, y) => ({ x, y })));
expectType<[{ x: number; y: number }]>(zipWith(single, single, (x, y) => ({ x, y })));
expectType<[{ x: number; y: number }, { x: string; y: string }]>(
  zipWith(frozen, frozen, (x, y) => ({ x, y })),
);
expectType<
  ByOption<
    [{ x: boolean; y: boolean }, ...{ x: Date | undefined; y: Date | undefined }[]],
    [{ x: boolean; y: boolean }, ...{ x: Date; y: Date }[]]
  >
>(zipWith(optional, optional, (x, y) => ({ x, y })));
expectType<[{ x: number; y: number }, ...{ x: string; y: string | number }[]]>(
  zipWith(rest, rest, (x, y) => ({ x, y })),
);
expectType<({ x: string; y: string | number } | { x: number; y: string | number })[]>(
  zipWith(leadingRest, leadingRest, (x, y) => ({ x, y })),
);
expectType<[{ x: number; y: number }, { x: string; y: string }]>(
  zipWith(labelled, labelled, (x, y) => ({ x, y })),
);
expectType<
  [{ x: number; y: string | number }] | [{ x: string; y: string | number }, ...{ x: Date; y: Date }[]]
>(zipWith(union, union, (x, y) => ({ x, y })));
expectType<[{ x: string | number; y: string | number }, { x: string; y: string }]>(
  zipWith(unionElement, unionElement, (x, y) => ({ x, y })),
);
expectType<{ x: string; y: string }[]>(zipWith(array, array, (x, y) => ({ x, y })));
expectType<{ x: number; y: number }[]>(zipWith(typed, typed, (x, y) => ({ x, y })));
expectType<[{ x: unknown; y: unknown }, { x: unknown; y: unknown }]>(
  zipWith(loose, loose, (x, y) => ({ x, y })),
);
expectType<[{ x: string; y: string }, { x: number; y: number }]>(zipWith(view, view, (x, y) => ({ x, y })));
expectType<Struct<[['time', { x: number; y: number }], ['iso', { x: string; y: string }]]>>(
  zipWith(struct, struct, (x, y) => ({ x, y })),
);
expectType<Struct<[['n', { x: number; y: number }], ['s', { x: string; y: string }]]>>(
  zipWith(own, own, (x, y) => ({ x, y })),
);
expectType<Struct<['a' | 'b', { x: number; y: number }][]>>(
  zipWith(openStruct, openStruct, (x, y) => ({ x, y })),
);
expectType<
  ByOption<
    { a: { x: number; y: number }; b?: { x: string | undefined; y: string | undefined } | undefined },
    { a: { x: number; y: number }; b?: { x: string; y: string } }
  >
>(zipWith(optionalKeys, optionalKeys, (x, y) => ({ x, y })));
expectType<{ [x: string]: { x: number; y: number } }>(zipWith(signature, signature, (x, y) => ({ x, y })));
expectType<{ name: { x: string; y: string }; id: { x: number; y: number } }>(
  zipWith(person, person, (x, y) => ({ x, y })),
);
expectType<
  | { kind: { x: 'n'; y: 'n' | 's' }; a: { x: number; y: string | number } }
  | { kind: { x: 's'; y: 'n' | 's' }; a: { x: string; y: string | number } }
>(zipWith(tagged, tagged, (x, y) => ({ x, y })));
expectType<{ a: { x: unknown; y: unknown }; b: { x: unknown; y: unknown } }>(
  zipWith(looseRecord, looseRecord, (x, y) => ({ x, y })),
);
expectType<object>(zipWith(bare, bare, (x, y) => ({ x, y })));

expectType<Promise<[]>>(awaitAll(empty));
expectType<Promise<[number]>>(awaitAll(single));
expectType<Promise<[number, string]>>(awaitAll(frozen));
expectType<ByOption<Promise<[boolean, (Date | undefined)?]>, Promise<[boolean, Date?]>>>(awaitAll(optional));
expectType<Promise<[number, ...string[]]>>(awaitAll(rest));
expectType<Promise<[...string[], number]>>(awaitAll(leadingRest));
expectType<Promise<[id: number, tag: string]>>(awaitAll(labelled));
expectType<Promise<[number]> | Promise<[string, Date]>>(awaitAll(union));
expectType<Promise<[string | number, string]>>(awaitAll(unionElement));
expectType<Promise<string[]>>(awaitAll(array));
expectType<Promise<number[]>>(awaitAll(typed));
expectType<Promise<[any, unknown]>>(awaitAll(loose));
expectType<Promise<[string, number]>>(awaitAll(view));
expectType<Promise<Struct<[['time', number], ['iso', string]]>>>(awaitAll(struct));
expectType<Promise<Struct<[['n', number], ['s', string]]>>>(awaitAll(own));
expectType<Promise<Struct<['a' | 'b', number][]>>>(awaitAll(openStruct));
expectType<ByOption<Promise<{ a: number; b?: string | undefined }>, Promise<{ a: number; b?: string }>>>(
  awaitAll(optionalKeys),
);
expectType<Promise<{ [x: string]: number }>>(awaitAll(signature));
expectType<Promise<{ name: string; id: number }>>(awaitAll(person));
expectType<Promise<{ kind: 'n'; a: number }> | Promise<{ kind: 's'; a: string }>>(awaitAll(tagged));
expectType<Promise<{ a: any; b: unknown }>>(awaitAll(looseRecord));
expectType<Promise<object>>(awaitAll(bare));

expectType<null>(fold(empty, null, nest));
expectType<[null, number]>(fold(single, null, nest));
expectType<[[null, number], string]>(fold(frozen, null, nest));
expectType<unknown>(fold(optional, null, nest));
expectType<unknown>(fold(rest, null, nest));
expectType<unknown>(fold(leadingRest, null, nest));
expectType<[[null, number], string]>(fold(labelled, null, nest));
expectType<[null, number] | [[null, string], Date]>(fold(union, null, nest));
expectType<[[null, string | number], string]>(fold(unionElement, null, nest));
expectType<unknown>(fold(array, null, nest));
expectType<unknown>(fold(typed, null, nest));
expectType<[[null, unknown], unknown]>(fold(loose, null, nest));
expectType<[[null, string], number]>(fold(view, null, nest));
expectType<[[null, number], string]>(fold(struct, null, nest));
expectType<[[null, number], string]>(fold(own, null, nest));
expectType<unknown>(fold(openStruct, null, nest));

expectType<null>(reverseFold(empty, null, nest));
expectType<[null, number]>(reverseFold(single, null, nest));
expectType<[[null, string], number]>(reverseFold(frozen, null, nest));
expectType<unknown>(reverseFold(optional, null, nest));
expectType<unknown>(reverseFold(rest, null, nest));
expectType<unknown>(reverseFold(leadingRest, null, nest));
expectType<[[null, string], number]>(reverseFold(labelled, null, nest));
expectType<[null, number] | [[null, Date], string]>(reverseFold(union, null, nest));
expectType<[[null, string], string | number]>(reverseFold(unionElement, null, nest));
expectType<unknown>(reverseFold(array, null, nest));
expectType<unknown>(reverseFold(typed, null, nest));
expectType<[[null, unknown], unknown]>(reverseFold(loose, null, nest));
expectType<[[null, number], string]>(reverseFold(view, null, nest));
expectType<[[null, string], number]>(reverseFold(struct, null, nest));
expectType<[[null, string], number]>(reverseFold(own, null, nest));
expectType<unknown>(reverseFold(openStruct, null, nest));
