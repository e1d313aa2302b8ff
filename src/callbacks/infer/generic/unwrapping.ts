// Guesses the result of a generic function that takes its argument apart, such as `<T>(cell: Cell<T>) =>
// [cell.held]`.
//
// 1. The compiler shows the function as `(cell: Cell<unknown>) => unknown[]`.
// 2. `Candidates` walks `Cell<unknown>` beside the element `Cell<number>`, and finds that `unknown` may mean
//    `number`.
// 3. `Guesses` makes that replacement in the result, with the patterns of patterns.ts: `number[]`.
// 4. `ConfirmedGuesses` keeps the guesses that the compiler accepts for this call, and `Best` picks the narrowest.

import type {
  AnyFunction,
  Known,
  LastOf,
  Or,
  ParametersOf,
  Primitive,
  Same,
} from '../../../type-kit/basics.js';
import type { List } from '../../../type-kit/lists.js';
import type { Fill, PatternOf } from './patterns.js';
import type { Arguments } from '../arrow/variable.js';

/** A possible replacement: the types to look for in the widest result, and the types to put in their place. */
type Candidate = [wide: List, actual: List];

/**
 * Walks a parameter's type (`Wide`) beside its argument's (`Actual`), to a depth of four. Each place where they
 * differ gives a candidate.
 */
type Candidates<Wide, Actual, Level extends 0[] = []> = unknown extends Wide
  ? [[Wide], [Known<Actual>]]
  : Same<Wide, Actual> extends true
    ? never
    : | [[Wide], [Known<Actual>]]
      | (Level['length'] extends 4
          ? never
          : CandidatesInside<Wide, Exclude<Actual, Primitive>, [...Level, 0]>);

/**
 * One step of that walk: into a function, a promise, an iterable or the properties. What a method returns is searched
 * only one level further, because a type with many methods, such as a schema, would be slow.
 */
type CandidatesInside<Wide, Actual, Level extends 0[]> = Wide extends Primitive
  ? never
  : [Wide, Actual] extends [(...args: infer WideTakes) => infer WideGives, AnyFunction]
    ? | Candidates<WideGives, ResultOf<Actual>, Level extends [0] ? Level : [0, 0, 0]>
      | (Level extends [0] ? [[WideTakes, WideGives], [ParametersOf<Actual>, ResultOf<Actual>]] : never)
      | (unknown extends WideTakes[0] ? [[WideTakes[0]], [Known<ParametersOf<Actual>[0]>]] : never)
    : [Wide, Actual] extends [PromiseLike<infer WideHeld>, PromiseLike<infer Held>]
      ? Candidates<WideHeld, Held, Level>
      : [Wide, Actual, '0' & keyof Wide] extends [Iterable<infer WideItem>, Iterable<infer Item>, never]
        ? Candidates<WideItem, Item, Level>
        : Level['length'] extends 4
          ? never
          : CandidatesByKey<Wide, Actual, Level, Wide extends List ? `${number}` & keyof Wide : keyof Wide>;

type CandidatesByKey<Wide, Actual, Level extends 0[], Name> = Name extends keyof Wide
  ? Candidates<Wide[Name], Actual extends unknown ? Actual[Name & keyof Actual] : never, Level>
  : never;
type ResultOf<Func> = Func extends (...args: never) => infer Gives ? Known<Gives> : never;

/** The candidates from every parameter that the function declares. */
type AllCandidates<Bounds extends Arguments, Given extends Arguments, Place = 0 | 1 | 2> = Place extends
  0 | 1 | 2
  ? [Bounds[Place]] extends [never]
    ? never
    : Candidates<Bounds[Place], Given[Place]>
  : never;

/**
 * A candidate and its near relations. The widest signature hides some of what the function does to `T`: `T | null`
 * and `Awaited<T>` both show as `unknown`, and `T & {}` shows as `{}`. So each of those is tried too.
 */
type Variants<One> = One extends [infer Wide, [infer Part]]
  ? | One
    | [
        Wide,
        (
          | [WithoutNullish<Part>]
          | [Awaited<Part>]
          | [WithoutNullish<Part> | undefined]
          | [WithoutNullish<Part> | null]
          | [Part | null | undefined]
        ),
      ]
    | (Wide extends [{}] ? never : [[{}], [WithoutNullish<Part>]])
  : One;
type WithoutNullish<Part> = Exclude<Part, null | undefined>;

/** Replaces `unknown` by the union of all that it stood for. It is the last guess, for a result such as `A | B`. */
type UnionCandidate<All> = [
  [unknown],
  [All extends [[infer Wide], [infer Part]] ? (unknown extends Wide ? Part : never) : never],
];

/** For each candidate, the result with that replacement, in both readings of `Fill`: `[as typed, as it runs]`. */
type Guesses<Widest, Bounds extends Arguments, Given extends Arguments, One> = One extends Candidate
  ? BothReadings<PatternOf<Widest, [...One[0], ...Bounds]>, [...One[1], ...Given]>
  : never;
type BothReadings<Pattern, Parts extends List> = Parts extends unknown
  ? [Fill<Pattern, Parts>, Fill<Pattern, Parts, 'as it runs'>]
  : never;

/** Whether the compiler agrees that `Func`, called with `Given`, returns a `Result`. `never` is not accepted. */
export type CallReturns<Func, Given extends Arguments, Result> = [Result] extends [never]
  ? false
  : Func extends (first: Given[0], second: Given[1], third: Given[2]) => Result
    ? true
    : false;

/**
 * The guesses that the compiler accepts, each in a box. A guess with `any` in it is dropped, since it would pass
 * right or wrong, and so is plain `unknown`. With a `Name`, the guesses are for that property of the result.
 */
type ConfirmedGuesses<Func, Given extends Arguments, Name, Guess> = Guess extends [infer Typed, infer Running]
  ? 'any' extends TopTypesIn<Typed> | (unknown extends Typed ? 'any' : never)
    ? never
    : CallReturns<
          Func,
          Given,
          [Name] extends [never] ? Typed : { [At in Name & PropertyKey]: Typed }
        > extends true
      ? [Running]
      : never
  : never;

/** The boxes that are assignable to all the others. Every confirmed guess is true, so those say the most. */
type Narrowest<Boxes, All = Boxes> = Boxes extends unknown
  ? false extends (All extends unknown ? (Boxes extends All ? true : false) : never)
    ? never
    : Boxes
  : never;

/** The narrowest confirmed guess from the candidates `Tried`, or if none is narrowest, any confirmed one. */
type Best<Func, Widest, Bounds extends Arguments, Given extends Arguments, Tried, Name> =
  ConfirmedGuesses<Func, Given, Name, Guesses<Widest, Bounds, Given, Variants<Tried>>> extends infer Boxes
    ? LastOf<Or<Narrowest<Boxes>, Boxes>>
    : never;

/** The best guess from the single candidates, or failing that from their union. */
type Guess<Func, Widest, Bounds extends Arguments, Given extends Arguments, Name = never> =
  Best<Func, Widest, Bounds, Given, AllCandidates<Bounds, Given>, Name> extends infer Found
    ? [Found] extends [never]
      ? Best<Func, Widest, Bounds, Given, UnionCandidate<AllCandidates<Bounds, Given>>, Name>
      : Found
    : never;

/** Guesses each member of the result on its own. A member without a guess keeps its widest type, if that holds. */
type ByMember<Func, Widest, Bounds extends Arguments, Given extends Arguments> = Widest extends unknown
  ? {
      [Name in keyof Widest]: Unboxed<
        Guess<Func, Widest[Name], Bounds, Given, Name>,
        CallReturns<Func, Given, Pick<Widest, Name>> extends true ? Known<Widest[Name]> : unknown
      >;
    }
  : never;

/** Whether `Type` is a single object literal type or tuple. */
type IsRecordOrTuple<Type, All = Type> = Type extends
  Record<string, unknown> | readonly [unknown, ...unknown[]]
  ? Same<Type, All>
  : false;

type Unboxed<Boxes, Otherwise> = [Boxes] extends [never]
  ? Otherwise
  : Boxes extends [infer Found]
    ? Found
    : never;

/**
 * The best result that the compiler confirms, in a box, or `never`. One replacement is tried for the whole result,
 * except in a literal such as `{ key, value }`, whose members may come from different type parameters.
 */
export type InferredResult<Func, Widest, Bounds extends Arguments, Given extends Arguments> =
  IsRecordOrTuple<Widest> extends true
    ? [ByMember<Func, Widest, Bounds, Given>]
    : Guess<Func, Widest, Bounds, Given>;

/** Which of `'any'` and `'unknown'` occur in the first few levels of a type. */
export type TopTypesIn<Type, Level extends 0[] = []> = unknown extends Type
  ? 0 extends 1 & Type
    ? 'any'
    : 'unknown'
  : Level['length'] extends 3
    ? never
    : Type extends PromiseLike<infer Held> | ReadonlySet<infer Held> | readonly (infer Held)[]
      ? TopTypesIn<Held, [...Level, 0]>
      : Type extends (...args: infer Takes) => infer Gives
        ? TopTypesIn<Takes[number] | Gives, [...Level, 0]>
        : Type extends Record<string, unknown>
          ? TopTypesIn<Type[keyof Type], [...Level, 0]>
          : never;
