// Decides what gets a mark (see marks.ts): the properties and calls whose types differ between the elements.
//
// For `{ value: number; label: string }` and `{ value: string; label: string }` that is `value` alone. The answer is
// all that a mark knows of the other elements, and its size does not grow with their number.

import type { AnyFunction, LastOf, ParametersOf } from '../../../type-kit/basics.js';
import type { Boxed, BoxesAt, IsUniform, SharedNullish } from './boxes.js';
import type { DiffersOnlyInLiterals, IsConstantInTuple, IsDiscriminant } from './discriminants.js';

/**
 * One property whose type differs between the elements:
 * - `name` (0): its key, or `null` for the element itself.
 * - `takes` (1): if it is a function, the parameters that all the elements share, or else `never`.
 * - `nullish` (2): those of `null` and `undefined` that it admits in every element.
 * - `inside` (3): the variations one level further in.
 * - `returned` (4): as `nullish`, for what it returns.
 */
export type Variation = [name: unknown, takes: unknown, nullish: unknown, inside: unknown, returned: unknown];

/** The union of all the variations among the boxed elements, two levels deep. */
export type VariationsOf<Types extends Boxed> =
  IsUniform<Types> extends true
    ? VariationsByKey<Types, MarkedKeys<Types>, true>
    : | MakeVariation<null, SharedParameters<Types>, never, never, ReturnedNullish<Types>>
      | VariationsByKey<Types, MarkedKeys<Types>, true>;

/** A variation for each key in `Name`. `Descends` is true on the first level only. */
type VariationsByKey<Types extends Boxed, Name, Descends> = Name extends unknown
  ? MakeVariation<
      Name,
      SharedParameters<BoxesAt<Types, Name>>,
      SharedNullish<BoxesAt<Types, Name>>,
      Descends extends true
        ? VariationsByKey<BoxesAt<Types, Name>, MarkedKeys<BoxesAt<Types, Name>>, false>
        : never,
      ReturnedNullish<BoxesAt<Types, Name>>
    >
  : never;

/** Builds the tuple at once. One that is written in place is deferred, and keeps a reference to all the elements. */
type MakeVariation<Name, Takes, Nullish, Inside, Returned> = Name extends unknown
  ? [Name, Takes, Nullish, Inside, Returned]
  : never;

/** The keys that all the elements have, and that get a mark. */
type MarkedKeys<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [object]
  ? Markable<Types, All, SharedKeys<All>>
  : never;

/**
 * `keyof`, plus the tuple positions that `keyof` hides behind `number` where another member is an array or is
 * shorter.
 */
type SharedKeys<All> = keyof All | (number extends keyof All ? Positions<All> : never);
type Positions<All> = All extends readonly unknown[] ? Extract<keyof All, `${number}`> : never;

/** Those of the keys in `Name` that get a mark. */
type Markable<Types extends Boxed, All, Name> = Name extends unknown
  ? IsUniform<BoxesAt<Types, Name>> extends true
    ? never // The same type in every element is exact without a mark.
    : [BoxesAt<Types, Name>[0]] extends [object]
      ? Name // An object is never a discriminant.
      : true extends
            | IsDiscriminant<Types, All, Name>
            | (true extends IsConstantInTuple<All, Name>
                ? false
                : DiffersOnlyInLiterals<BoxesAt<Types, Name>>)
        ? never
        : Name
  : never;

/** The parameters of functions that all take the same and do not all return the same, or else `never`. */
type SharedParameters<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? IsUniform<BoxedResults<All>> extends true
    ? never
    : LastOf<ParametersOf<All>> extends infer Takes
      ? false extends Agrees<ParametersOf<All>, Takes>
        ? never
        : Takes
      : never
  : never;

/** Those of `null` and `undefined` that every one of the functions may return. */
type ReturnedNullish<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? SharedNullish<BoxedResults<All>>
  : never;
type BoxedResults<Func> = Func extends (...args: never) => infer Gives ? [Gives] : never;

/** For each parameter list in `Takes`, whether it and `Others` are assignable to each other. */
type Agrees<Takes, Others> = Takes extends unknown
  ? [Takes, Others] extends [Others, Takes]
    ? true
    : false
  : never;
