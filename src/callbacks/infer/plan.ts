// What a callback returns for given arguments. TypeScript has no operator for that, but it can give a function's
// widest result, and it can say whether a proposed result is right. So the library guesses, and has the compiler
// confirm the guess. `Plan` chooses how to guess, once for each callback, and `Call` follows the plan for each
// element. README.md in this folder has an example.

import type { IsAssignable, Known, Same } from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';
import type { Unless } from '../../type-kit/until.js';
import type { Fill, IsVariablePart, PatternOf } from './generic/patterns.js';
import type {
  CanSubstitute,
  MarksHold,
  ReplacedAt,
  Substituted,
  Substitution,
  WidestParameters,
  WidestResult,
} from './arrow/substitution.js';
import type { CallReturns, TopTypesIn, InferredResult } from './generic/unwrapping.js';
import type { Arguments } from './arrow/variable.js';

/** Optional and rest parameters as three plain ones. One that is not declared is `never`. */
type ThreeParameters<Parameters extends List> = [Nth<Parameters, 0>, Nth<Parameters, 1>, Nth<Parameters, 2>];
type Nth<Parameters extends List, Place extends number> = `${Place}` extends keyof Parameters
  ? Parameters[Place]
  : number extends Parameters['length']
    ? Parameters[number]
    : never;

/**
 * All that can be settled once for a callback, so that the cost for each element stays small. `All` has the union of
 * the values of each argument. A plan has one of four forms:
 * - `substituted`: the callback is a plain arrow, and the compiler puts each argument into its result.
 * - `constant`: every call gives this type.
 * - `overloads`: the first of these signatures that takes the arguments gives the result.
 * - `pattern`: a guess at the result, with holes for the arguments. See `PatternPlan`.
 */
export type Plan<Func, All extends Arguments> = Func extends unknown
  ? CanSubstitute<Func> extends true
    ? ArrowPlan<Func, MarksHold<Func, All>, ReplacedAt<Func, All, 0>, ReplacedAt<Func, All, 1>>
    : GenericPlan<Func>
  : never;

/** The plan for a plain arrow. `Holds` says whether its marks were made for these elements. */
type ArrowPlan<Func, Holds, FirstKeys, SecondKeys> = Holds extends true
  ? { substituted: Func; firstKeys: FirstKeys; secondKeys: SecondKeys }
  : ProvenOrWidest<GenericPlan<Func>, Substitution<Func, FirstKeys, SecondKeys>['widest']>;

/**
 * The plan for an arrow whose marks were made for other elements. With those marks, the check of a single call could
 * pass wrongly. So only a pattern that is proven for all arguments is used, and otherwise the widest result.
 */
type ProvenOrWidest<Planned, Widest> = Planned extends { proven: true } ? Planned : { constant: Widest };

/** The plan for a function in which nothing can be substituted. */
type GenericPlan<
  Func,
  Parameters extends List = WidestParameters<Func>,
  Widest = WidestResult<Func>,
> = Func extends (...args: never) => unknown
  ? unknown extends Widest
    ? Func extends <Anything>(...args: Parameters) => Anything
      ? { constant: unknown } // The function returns `any`.
      : MakePatternPlan<Func, Parameters, unknown>
    : true extends Same<Func, (...args: Parameters) => Widest> | Same<Widest, never>
      ? { constant: Widest }
      : // Overloads are compared with their type parameters erased, so they seem to return anything, and would
        // confirm any guess.
        Func extends <Anything>(...args: Parameters) => Anything
        ? { overloads: Signatures<Func> }
        : MakePatternPlan<Func, Parameters, Widest>
  : { constant: unknown };

/**
 * The last six signatures of an overloaded function, as `[parameters, result]`. If there are fewer, the first is
 * repeated.
 */
type Signatures<Func> = Func extends {
  (...args: infer Takes1): infer Gives1;
  (...args: infer Takes2): infer Gives2;
  (...args: infer Takes3): infer Gives3;
  (...args: infer Takes4): infer Gives4;
  (...args: infer Takes5): infer Gives5;
  (...args: infer Takes6): infer Gives6;
}
  ? [
      [Takes1, Gives1],
      [Takes2, Gives2],
      [Takes3, Gives3],
      [Takes4, Gives4],
      [Takes5, Gives5],
      [Takes6, Gives6],
    ]
  : [];

/** The result of the first signature that takes the arguments, or `unknown` if none does. */
type FirstToTake<Remaining, Given extends Arguments> = Remaining extends [
  [infer Takes extends List, infer Gives],
  ...infer Rest,
]
  ? CallReturns<(...args: Takes) => unknown, Given, unknown> extends true
    ? Known<Gives> | TakingMore<Rest[number], Given, Takes['length']>
    : FirstToTake<Rest, Given>
  : unknown;

/**
 * The results of the signatures that also take argument number `Place`. A callback gets its key whether or not a
 * signature declares it, so an overloaded function may go by a longer one.
 */
type TakingMore<Signature, Given extends Arguments, Place extends number> = Signature extends [
  infer Takes extends List,
  infer Gives,
]
  ? [
      `${Place}`,
      IsAssignable<Given[Place], never>,
      CallReturns<(...args: Takes) => unknown, Given, unknown>,
    ] extends [keyof Takes, false, true]
    ? Known<Gives>
    : never
  : never;

/** The plan for a generic function: a `PatternPlan`, or a constant if the result does not depend on the arguments. */
type MakePatternPlan<Func, Parameters extends List, Widest> =
  ThreeParameters<Parameters> extends infer Bounds extends Arguments
    ? PatternOf<Widest, Bounds> extends infer Pattern
      ? [
          IgnoresArguments<Func, Parameters, Widest, Fill<Pattern, Bounds>>,
          MayHideInAny<Bounds, Widest>,
        ] extends [true, false]
        ? { constant: Widest }
        : {
            pattern: true extends IsVariablePart<Pattern> ? Pattern : never;
            // An `unknown` outside the holes may be a part of the argument, which unwrapping.ts can make exact.
            proven: ['unknown', 'unknown'] extends [
              TopTypesIn<Fill<Pattern, [0, 0, 0]>>,
              UnknownIfObject<Bounds>,
            ]
              ? false
              : HoldsForAll<Func, Pattern, Bounds>;
            bounds: Bounds;
            widest: Widest;
            strict: MayHideInAny<Bounds, Widest> extends true ? never : Fill<Pattern, Bounds>;
          }
      : never
    : never;

/** `'unknown'` if the first parameter is an object type, such as `Cell<unknown>`, which may hide a type parameter. */
type UnknownIfObject<Bounds extends Arguments> = unknown extends Bounds[0]
  ? never
  : Bounds[0] extends object
    ? 'unknown'
    : never;

/** Whether an `any` in the widest result may have come from a constraint, and so stand for an exact type. */
type MayHideInAny<Bounds extends Arguments, Widest> = ['any', 'any'] extends [
  TopTypesIn<Bounds[0]> | TopTypesIn<Bounds[1]>,
  TopTypesIn<Widest>,
]
  ? true
  : false;

/**
 * Whether the result is the same for the widest arguments and for the narrowest, `never`. The compiler compares the
 * parameters of methods in both directions, which would hide a difference. So `Strict` is the widest result with its
 * methods rewritten as properties.
 */
type IgnoresArguments<Func, Parameters extends List, Widest, Strict> = ((
  ...args: Parameters
) => Widest) extends Func
  ? Func extends (first: never, second: never, third: never) => Strict
    ? true
    : false
  : false;

/** Whether the pattern holds for all arguments at once. The compiler checks it with type parameters in the holes. */
type HoldsForAll<Func, Pattern, Bounds extends Arguments> =
  true extends IsVariablePart<Pattern>
    ? Func extends <First extends Bounds[0], Second extends Bounds[1], Third extends Bounds[2]>(
        first: First,
        second: Second,
        third: Third,
      ) => Fill<Pattern, [First, Second, Third]>
      ? true
      : false
    : false;

/**
 * The plan for a generic function:
 * - `pattern`: the guess, or `never` if the result has no hole.
 * - `proven`: whether the pattern holds for all arguments at once.
 * - `bounds` and `widest`: the parameters and the result, with each type parameter at its constraint.
 * - `strict`: `widest` with its methods rewritten as properties, or `never` if `widest` cannot be trusted.
 */
interface PatternPlan {
  pattern: unknown;
  proven: boolean;
  bounds: Arguments;
  widest: unknown;
  strict: unknown;
}

/** The result of one call, given the callback's plan. It indexes the plan, for the reason given at `Fill`. */
export type Call<Func, Planned, Given extends Arguments> = Planned extends {
  substituted: unknown;
  firstKeys: unknown;
  secondKeys: unknown;
}
  ? Substituted<Planned['substituted'], Planned['firstKeys'], Planned['secondKeys'], Given>
  : Planned extends { constant: unknown }
    ? Planned['constant']
    : Planned extends PatternPlan
      ? Planned['proven'] extends true
        ? ProvenResult<Func, Planned, Given>
        : GuessedResult<Func, Planned, Given>
      : Planned extends { overloads: infer Remaining }
        ? FirstToTake<Remaining, Given>
        : never;

/**
 * The filled pattern. The check for all arguments can pass wrongly on a recursive type: the compiler accepts
 * `Awaited<T>` as `T`. So each call is confirmed as well. Inside a user's generic function that second check is
 * deferred, and the first stands alone.
 */
type ProvenResult<Func, Planned extends PatternPlan, Given extends Arguments> = Unless<
  CallReturns<Func, Given, Fill<Planned['pattern'], Given>> extends true ? false : true,
  Fill<Planned['pattern'], Given, 'as it runs'>,
  GuessedResult<Func, Planned, Given>
>;

/** The result where no pattern is proven: the guess of unwrapping.ts, or else `FallbackResult`. */
type GuessedResult<Func, Planned extends PatternPlan, Given extends Arguments> =
  InferredResult<Func, Planned['widest'], Planned['bounds'], Given> extends infer Found
    ? [Found] extends [never]
      ? FallbackResult<Func, Planned, Given>
      : Found extends [infer Result]
        ? Result
        : never
    : never;

/** The widest result if it holds for this call, and else `unknown`. */
type FallbackResult<Func, Planned extends PatternPlan, Given extends Arguments> =
  CallReturns<Func, Given, Planned['strict'] & Planned['widest']> extends true
    ? Known<Planned['widest']>
    : unknown;
