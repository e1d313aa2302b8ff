import { diff, readFields, type Struct, toPlain, transform } from 'fusion-seq';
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

expectType<[]>(toPlain(empty));
expectType<[number]>(toPlain(single));
expectType<[number, string]>(toPlain(frozen));
expectType<ByOption<[boolean, (Date | undefined)?], [boolean, Date?]>>(toPlain(optional));
expectType<[number, ...string[]]>(toPlain(rest));
expectType<[...string[], number]>(toPlain(leadingRest));
expectType<[id: number, tag: string]>(toPlain(labelled));
expectType<[number] | [string, Date]>(toPlain(union));
expectType<[string | number, string]>(toPlain(unionElement));
expectType<string[]>(toPlain(array));
expectType<Float64Array>(toPlain(typed));
expectType<[unknown, unknown]>(toPlain(loose));
expectType<[string, number]>(toPlain(view));
expectType<{ time: number; iso: string }>(toPlain(struct));
expectType<{ n: number; s: string }>(toPlain(own));
expectType<ByOption<{ a?: number | undefined; b?: number | undefined }, { a?: number; b?: number }>>(
  toPlain(openStruct),
);
expectType<ByOption<{ a: number; b?: string | undefined }, { a: number; b?: string }>>(toPlain(optionalKeys));
expectType<{ [x: string]: number }>(toPlain(signature));
expectType<{ name: string; id: number }>(toPlain(person));
expectType<{ kind: 'n'; a: number } | { kind: 's'; a: string }>(toPlain(tagged));
expectType<{ a: unknown; b: unknown }>(toPlain(looseRecord));
expectType<object>(toPlain(bare));

expectType<[string, number]>(toPlain({ held: view }).held);
expectType<{ time: number; iso: string }>(toPlain({ held: struct }).held);
expectType<{ n: number; s: string }>(toPlain({ held: own }).held);
expectType<ByOption<{ a?: number | undefined; b?: number | undefined }, { a?: number; b?: number }>>(
  toPlain({ held: openStruct }).held,
);
expectType<ByOption<{ a: number; b?: string | undefined }, { a: number; b?: string }>>(
  toPlain({ held: optionalKeys }).held,
);
expectType<{ [x: string]: number }>(toPlain({ held: signature }).held);
expectType<{ name: string; id: number }>(toPlain({ held: person }).held);
expectType<{ kind: 'n'; a: number } | { kind: 's'; a: string }>(toPlain({ held: tagged }).held);
expectType<{ a: unknown; b: unknown }>(toPlain({ held: looseRecord }).held);
expectType<object>(toPlain({ held: bare }).held);

expectType<{ kind: 'added'; path: [0]; before: undefined; after: null }[]>(diff(empty, [null]));
expectType<{ kind: 'changed'; path: [0]; before: number; after: null }[]>(diff(single, [null]));
expectType<
  (
    | { kind: 'changed'; path: [0]; before: number; after: null }
    | { kind: 'removed'; path: [1]; before: string; after: undefined }
  )[]
>(diff(frozen, [null]));
expectType<
  ByOption<
    (
      | { kind: 'changed'; path: [0]; before: boolean; after: null }
      | { kind: 'removed'; path: [1]; before: Date | undefined; after: undefined }
    )[],
    (
      | { kind: 'changed'; path: [0]; before: boolean; after: null }
      | { kind: 'removed'; path: [1]; before: Date; after: undefined }
    )[]
  >
>(diff(optional, [null]));
expectType<
  (
    | { kind: 'changed'; path: [0]; before: number; after: null }
    | { kind: 'removed'; path: [number]; before: string; after: undefined }
    | { kind: 'changed'; path: [number]; before: string; after: null }
  )[]
>(diff(rest, [null]));
expectType<
  (
    | { kind: 'added'; path: [0]; before: undefined; after: null }
    | { kind: 'removed'; path: [number]; before: string; after: undefined }
    | { kind: 'changed'; path: [number]; before: string; after: null }
    | { kind: 'removed'; path: [number]; before: number; after: undefined }
    | { kind: 'changed'; path: [number]; before: number; after: null }
  )[]
>(diff(leadingRest, [null]));
expectType<
  (
    | { kind: 'changed'; path: [0]; before: number; after: null }
    | { kind: 'removed'; path: [1]; before: string; after: undefined }
  )[]
>(diff(labelled, [null]));
expectType<
  ByOption<
    (
      | { kind: 'changed'; path: [0]; before: number; after: null }
      | { kind: 'changed'; path: [0]; before: string; after: null }
      | { kind: 'removed'; path: [1]; before: Date; after: undefined }
    )[],
    (
      | { kind: 'changed'; path: [0]; before: number; after: null }
      | { kind: 'removed'; path: [1]; before: Date; after: undefined }
      | { kind: 'changed'; path: [0]; before: string; after: null }
    )[]
  >
>(diff(union, [null]));
expectType<
  (
    | { kind: 'removed'; path: [1]; before: string; after: undefined }
    | { kind: 'changed'; path: [0]; before: string | number; after: null }
  )[]
>(diff(unionElement, [null]));
expectType<
  (
    | { kind: 'added'; path: [0]; before: undefined; after: null }
    | { kind: 'removed'; path: [number]; before: string; after: undefined }
    | { kind: 'changed'; path: [number]; before: string; after: null }
  )[]
>(diff(array, [null]));
expectType<
  (
    | { kind: 'added'; path: [0]; before: undefined; after: null }
    | { kind: 'removed'; path: [number]; before: number; after: undefined }
    | { kind: 'changed'; path: [number]; before: number; after: null }
  )[]
>(diff(typed, [null]));
expectType<
  (
    | { kind: 'changed'; path: [0]; before: unknown; after: null }
    | { kind: 'removed'; path: [1]; before: unknown; after: undefined }
  )[]
>(diff(loose, [null]));
expectType<
  (
    | { kind: 'changed'; path: [0]; before: string; after: null }
    | { kind: 'removed'; path: [1]; before: number; after: undefined }
  )[]
>(diff(view, [null]));
expectType<
  (
    | { kind: 'removed'; path: ['time']; before: number; after: undefined }
    | { kind: 'removed'; path: ['iso']; before: string; after: undefined }
    | { kind: 'added'; path: ['a']; before: undefined; after: null }
  )[]
>(diff(struct, { a: null }));
expectType<
  (
    | { kind: 'added'; path: ['a']; before: undefined; after: null }
    | { kind: 'removed'; path: ['n']; before: number; after: undefined }
    | { kind: 'removed'; path: ['s']; before: string; after: undefined }
  )[]
>(diff(own, { a: null }));
expectType<
  (
    | { kind: 'added'; path: ['a']; before: undefined; after: null }
    | { kind: 'removed'; path: ['a' | 'b']; before: number; after: undefined }
    | { kind: 'changed'; path: ['a' | 'b']; before: number; after: null }
  )[]
>(diff(openStruct, { a: null }));
expectType<
  ByOption<
    (
      | { kind: 'changed'; path: ['a']; before: number; after: null }
      | { kind: 'removed'; path: ['b']; before: string | undefined; after: undefined }
    )[],
    (
      | { kind: 'changed'; path: ['a']; before: number; after: null }
      | { kind: 'removed'; path: ['b']; before: string; after: undefined }
    )[]
  >
>(diff(optionalKeys, { a: null }));
expectType<
  (
    | { kind: 'added'; path: ['a']; before: undefined; after: null }
    | { kind: 'removed'; path: [string]; before: number; after: undefined }
    | { kind: 'changed'; path: [string]; before: number; after: null }
  )[]
>(diff(signature, { a: null }));
expectType<
  (
    | { kind: 'added'; path: ['a']; before: undefined; after: null }
    | { kind: 'removed'; path: ['name']; before: string; after: undefined }
    | { kind: 'removed'; path: ['id']; before: number; after: undefined }
  )[]
>(diff(person, { a: null }));
expectType<
  (
    | { kind: 'changed'; path: ['a']; before: number; after: null }
    | { kind: 'removed'; path: ['kind']; before: 'n'; after: undefined }
    | { kind: 'changed'; path: ['a']; before: string; after: null }
    | { kind: 'removed'; path: ['kind']; before: 's'; after: undefined }
  )[]
>(diff(tagged, { a: null }));
expectType<
  (
    | { kind: 'changed'; path: ['a']; before: unknown; after: null }
    | { kind: 'removed'; path: ['b']; before: unknown; after: undefined }
  )[]
>(diff(looseRecord, { a: null }));
expectType<
  (
    | { kind: 'changed'; path: []; before: object; after: [null] }
    | { kind: 'added'; path: [PropertyKey, ...PropertyKey[]]; before: unknown; after: unknown }
    | { kind: 'changed'; path: [PropertyKey, ...PropertyKey[]]; before: unknown; after: unknown }
    | { kind: 'removed'; path: [PropertyKey, ...PropertyKey[]]; before: unknown; after: unknown }
  )[]
>(diff(bare, [null]));

expectType<[]>(
  readFields(
    { get: () => '1' },
    transform(empty, () => Number),
  ),
);
expectType<[number]>(
  readFields(
    { get: () => '1' },
    transform(single, () => Number),
  ),
);
expectType<[number, number]>(
  readFields(
    { get: () => '1' },
    transform(frozen, () => Number),
  ),
);
expectType<ByOption<[number, (number | undefined)?], [number, number?]>>(
  readFields(
    { get: () => '1' },
    transform(optional, () => Number),
  ),
);
expectType<[number, ...number[]]>(
  readFields(
    { get: () => '1' },
    transform(rest, () => Number),
  ),
);
expectType<[...number[], number]>(
  readFields(
    { get: () => '1' },
    transform(leadingRest, () => Number),
  ),
);
expectType<[id: number, tag: number]>(
  readFields(
    { get: () => '1' },
    transform(labelled, () => Number),
  ),
);
expectType<[number] | [number, number]>(
  readFields(
    { get: () => '1' },
    transform(union, () => Number),
  ),
);
expectType<[number, number]>(
  readFields(
    { get: () => '1' },
    transform(unionElement, () => Number),
  ),
);
expectType<number[]>(
  readFields(
    { get: () => '1' },
    transform(array, () => Number),
  ),
);
expectType<number[]>(
  readFields(
    { get: () => '1' },
    transform(typed, () => Number),
  ),
);
expectType<[number, number]>(
  readFields(
    { get: () => '1' },
    transform(loose, () => Number),
  ),
);
expectType<[number, number]>(
  readFields(
    { get: () => '1' },
    transform(view, () => Number),
  ),
);
expectType<Struct<[['time', number], ['iso', number]]>>(
  readFields(
    { get: () => '1' },
    transform(struct, () => Number),
  ),
);
expectType<Struct<[['n', number], ['s', number]]>>(
  readFields(
    { get: () => '1' },
    transform(own, () => Number),
  ),
);
expectType<Struct<['a' | 'b', number][]>>(
  readFields(
    { get: () => '1' },
    transform(openStruct, () => Number),
  ),
);
expectType<ByOption<{ a: number; b?: number | undefined }, { a: number; b?: number }>>(
  readFields(
    { get: () => '1' },
    transform(optionalKeys, () => Number),
  ),
);
expectType<{ [x: string]: number }>(
  readFields(
    { get: () => '1' },
    transform(signature, () => Number),
  ),
);
expectType<{ name: number; id: number }>(
  readFields(
    { get: () => '1' },
    transform(person, () => Number),
  ),
);
expectType<{ kind: number; a: number } | { kind: number; a: number }>(
  readFields(
    { get: () => '1' },
    transform(tagged, () => Number),
  ),
);
expectType<{ a: number; b: number }>(
  readFields(
    { get: () => '1' },
    transform(looseRecord, () => Number),
  ),
);
