// Which properties of the elements are worth a mark (see `marks.ts`). `Types` is a union of `[Type]`, one for each
// element, so that an element whose type is a union can be told from several elements.

import type { AnyFunction, LastOf, Same } from '../../../type-kit/basics.js';

type Boxed = [unknown];

/** A tuple written in place would be lazy, and so be another type for each element, even where it holds the same. */
export type Boxing<Type> = [Type] extends [unknown] ? [Type] : never;

/**
 * One way in which the elements differ: under a key, or with `null` for it, as a whole. It says what they take if they are
 * functions, which of `null` and `undefined` they all admit, how they differ further in, and which of the two they may
 * all return.
 */
export type Difference = [
  name: unknown,
  takes: unknown,
  nullish: unknown,
  inside: unknown,
  returned: unknown,
];

/** All that a mark needs to know of the other elements, two levels deep. It does not grow with their number. */
export type Differences<Types extends Boxed> =
  IsUniform<Types> extends true
    ? ByName<Types, Varying<Types>, true>
    : | Listed<null, SharedParameters<Types>, never, never, ReturnedNullish<Types>>
      | ByName<Types, Varying<Types>, true>;

type ByName<Types extends Boxed, Name, Descends> = Name extends unknown
  ? Listed<
      Name,
      SharedParameters<Under<Types, Name>>,
      SharedNullish<Under<Types, Name>>,
      Descends extends true ? ByName<Under<Types, Name>, Varying<Under<Types, Name>>, false> : never,
      ReturnedNullish<Under<Types, Name>>
    >
  : never;

/** A lazy tuple would also keep hold of all the elements. */
type Listed<Name, Takes, Nullish, Inside, Returned> = Name extends unknown
  ? [Name, Takes, Nullish, Inside, Returned]
  : never;

/** The types that the elements have under one key. */
type Under<Types extends Boxed, Name> = Types extends unknown ? BoxAt<Types[0] & {}, Name> : never;
type BoxAt<Owner, Name> = Boxing<Owner[Name & keyof Owner]>;

/** Whether there is just one type. A union is never the same as a tuple, so this compares no members. */
type IsUniform<Types extends Boxed> = Same<Types, Boxing<Types[0]>>;

/** Those of `null` and `undefined` that every one of the types admits. */
export type SharedNullish<Types extends Boxed> = [Types[0]] extends [{}]
  ? never
  : Exclude<
      Extract<Types[0], null | undefined>,
      Types extends unknown ? Exclude<null | undefined, Types[0]> : never
    >;

/** The keys that all the types have, under which they differ, and which can do with marks. */
type Varying<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [object]
  ? Markable<Types, All, SharedKeys<All>>
  : never;

/** `keyof` hides a tuple's positions behind `number` where another member is an array or is shorter. */
type SharedKeys<All> = keyof All | (number extends keyof All ? Positions<All> : never);
type Positions<All> = All extends readonly unknown[] ? Extract<keyof All, `${number}`> : never;

type Markable<Types extends Boxed, All, Name> = Name extends unknown
  ? IsUniform<Under<Types, Name>> extends true
    ? never
    : [Under<Types, Name>[0]] extends [object]
      ? Name
      : true extends
            | IsTag<Types, All, Name>
            | (true extends IsEmptyColumn<All, Name> ? false : IsPooled<Under<Types, Name>>)
        ? never
        : Name
  : never;

/**
 * Whether the values differ only in their literals, or in `null` and `undefined`, and none takes in all the others.
 * For `unwrap(cell)` the compiler then infers their union, which it does only if they have no marks.
 */
type IsPooled<Values extends Boxed, All = Values[0]> = true extends (
  Values extends unknown ? ([All] extends Values ? true : false) : never
)
  ? false
  : Values extends unknown
    ? [NonNullable<All>] extends [BaseOf<Values[0]>]
      ? true
      : false
    : never;
type BaseOf<Type> = Type extends { valueOf(): infer Base }
  ? IsLiteral<Type> extends true
    ? Base
    : Type
  : Type;

/** A `null` in one row of a table is a value like any other. In an object, as `error: null`, it may well be a tag. */
type IsEmptyColumn<All, Name> = Name extends `${number}` ? HasConstant<All, Name> : false;

/**
 * Testing a property narrows its owner only if the property has no mark, so a tag must go without. To the compiler,
 * any property is a tag if one owner has only literals there, even the `value` of a `Signal<boolean>`. Here it is
 * one if it tells apart the members of one element's type, or if it shows two of three signs.
 */
type IsTag<Types extends Boxed, All, Name> =
  true extends HasLiterals<All, Name>
    ? true extends SplitsElement<Types, Name>
      ? true
      : [
            HasLiterals<All, Name> extends true ? 1 : 0,
            true extends HasConstant<All, Name> ? 1 : 0,
            true extends KeysDiffer<All> | HasConstant<All, Exclude<keyof All, Name | 'length'>> ? 1 : 0,
          ] extends [1, 1, 0 | 1] | [1, 0, 1] | [0, 1, 1]
        ? true
        : false
    : false;

type SplitsElement<Types extends Boxed, Name> = Types extends unknown
  ? IsUniform<Under<Members<NonNullable<Types[0]>>, Name>> extends true
    ? false
    : HasLiterals<NonNullable<Types[0]>, Name>
  : never;
type Members<Type> = Type extends unknown ? [Type] : never;

type HasLiterals<Owner, Name> = Owner extends unknown
  ? IsLiteral<Owner[Name & keyof Owner]> extends true
    ? true
    : false
  : never;

/** Whether an owner has exactly one value under one of these keys, which another does not share. */
type HasConstant<All, Name> = Name extends unknown
  ? IsUniform<Under<Members<All>, Name>> extends true
    ? false
    : IsConstant<Under<Members<All>, Name>>
  : never;
type IsConstant<Types extends Boxed> = Types extends unknown
  ? IsLiteral<Types[0]> extends true
    ? Same<Members<Types[0]>, Types>
    : false
  : never;

type IsLiteral<Type> = Type extends boolean | null | undefined
  ? true
  : Type extends string | number | bigint | symbol
    ? string extends Type
      ? false
      : number extends Type
        ? false
        : bigint extends Type
          ? false
          : symbol extends Type
            ? false
            : [keyof Type] extends [keyof string | keyof number | keyof bigint | keyof symbol]
              ? true
              : false // A branded type.
    : false;

type KeysDiffer<All> = [AllKeys<All>] extends [keyof All] ? false : true;
type AllKeys<All> = All extends unknown ? keyof All : never;

/** The parameters of functions that all take the same and do not all give the same, or else `never`. */
type SharedParameters<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? IsUniform<ResultsOf<All>> extends true
    ? never
    : LastOf<ParametersOf<All>> extends infer Takes
      ? false extends Agrees<ParametersOf<All>, Takes>
        ? never
        : Takes
      : never
  : never;
type ReturnedNullish<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? SharedNullish<ResultsOf<All>>
  : never;
type ResultsOf<Func> = Func extends (...args: never) => infer Gives ? [Gives] : never;
type ParametersOf<Func> = Func extends (...args: infer Takes) => unknown ? Takes : never;
type Agrees<Takes, Others> = Takes extends unknown
  ? [Takes, Others] extends [Others, Takes]
    ? true
    : false
  : never;
