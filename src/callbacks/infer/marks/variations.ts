// Which properties of the elements are worth a mark (see `marks.ts`). `Types` is a union of `[Type]`, one for each
// element, so that an element whose type is a union can be told from several elements.

import type { AnyFunction, LastOf } from '../../../type-kit/basics.js';
import type { Boxed, BoxesAt, IsUniform, SharedNullish } from './boxes.js';
import type { DiffersOnlyInLiterals, IsConstantInTuple, IsDiscriminant } from './discriminants.js';

/**
 * One way in which the elements differ: under a key, or with `null` for it, as a whole. It says what they take if they are
 * functions, which of `null` and `undefined` they all admit, how they differ further in, and which of the two they may
 * all return.
 */
export type Variation = [name: unknown, takes: unknown, nullish: unknown, inside: unknown, returned: unknown];

/** All that a mark needs to know of the other elements, two levels deep. It does not grow with their number. */
export type VariationsOf<Types extends Boxed> =
  IsUniform<Types> extends true
    ? VariationsByKey<Types, MarkedKeys<Types>, true>
    : | MakeVariation<null, SharedParameters<Types>, never, never, ReturnedNullish<Types>>
      | VariationsByKey<Types, MarkedKeys<Types>, true>;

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

/** A lazy tuple would also keep hold of all the elements. */
type MakeVariation<Name, Takes, Nullish, Inside, Returned> = Name extends unknown
  ? [Name, Takes, Nullish, Inside, Returned]
  : never;

/** The keys that all the types have, under which they differ, and which can do with marks. */
type MarkedKeys<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [object]
  ? Markable<Types, All, SharedKeys<All>>
  : never;

/** `keyof` hides a tuple's positions behind `number` where another member is an array or is shorter. */
type SharedKeys<All> = keyof All | (number extends keyof All ? Positions<All> : never);
type Positions<All> = All extends readonly unknown[] ? Extract<keyof All, `${number}`> : never;

type Markable<Types extends Boxed, All, Name> = Name extends unknown
  ? IsUniform<BoxesAt<Types, Name>> extends true
    ? never
    : [BoxesAt<Types, Name>[0]] extends [object]
      ? Name
      : true extends
            | IsDiscriminant<Types, All, Name>
            | (true extends IsConstantInTuple<All, Name>
                ? false
                : DiffersOnlyInLiterals<BoxesAt<Types, Name>>)
        ? never
        : Name
  : never;

/** The parameters of functions that all take the same and do not all give the same, or else `never`. */
type SharedParameters<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? IsUniform<BoxedResults<All>> extends true
    ? never
    : LastOf<ParameterLists<All>> extends infer Takes
      ? false extends Agrees<ParameterLists<All>, Takes>
        ? never
        : Takes
      : never
  : never;
type ReturnedNullish<Types extends Boxed, All = NonNullable<Types[0]>> = [All] extends [AnyFunction]
  ? SharedNullish<BoxedResults<All>>
  : never;
type BoxedResults<Func> = Func extends (...args: never) => infer Gives ? [Gives] : never;
type ParameterLists<Func> = Func extends (...args: infer Takes) => unknown ? Takes : never;
type Agrees<Takes, Others> = Takes extends unknown
  ? [Takes, Others] extends [Others, Takes]
    ? true
    : false
  : never;
