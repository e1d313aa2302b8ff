// A generic function that takes its argument apart, such as `<T>(cell: Cell<T>) => cell.held`. The compiler shows it
// with `unknown` for `T`. What the element has where that parameter has `unknown` is a guess at the type argument.

import type { AnyFunction, Known, LastOf, Or, Primitive, Same } from '../../../type-kit/basics.js';
import type { List } from '../../../type-kit/lists.js';
import type { Fill, PatternOf } from './patterns.js';
import type { Arguments } from '../arrow/variable.js';

/** Types to look for in the widest result, and types to put in their place. */
type Candidate = [wide: List, actual: List];

/** Walks a parameter beside its argument. What a method returns is not searched further, or a schema would be slow. */
type Candidates<Wide, Actual, Level extends 0[] = []> = unknown extends Wide
  ? [[Wide], [Known<Actual>]]
  : Same<Wide, Actual> extends true
    ? never
    : | [[Wide], [Known<Actual>]]
      | (Level['length'] extends 4
          ? never
          : CandidatesInside<Wide, Exclude<Actual, Primitive>, [...Level, 0]>);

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
type ParametersOf<Func> = Func extends (...args: infer Takes) => unknown ? Takes : never;

type AllCandidates<Bounds extends Arguments, Given extends Arguments, Place = 0 | 1 | 2> = Place extends
  0 | 1 | 2
  ? [Bounds[Place]] extends [never]
    ? never
    : Candidates<Bounds[Place], Given[Place]>
  : never;

/** `unknown` swallows the `null` of `T | null` and shows no `Awaited`, and `T & {}` shows as `{}`, so each is tried. */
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

/** Where several type parameters meet in one result, their union is a last guess. */
type UnionCandidate<All> = [
  [unknown],
  [All extends [[infer Wide], [infer Part]] ? (unknown extends Wide ? Part : never) : never],
];

/** `[as typed, as it runs]` for each trade. */
type Guesses<Widest, Bounds extends Arguments, Given extends Arguments, One> = One extends Candidate
  ? BothReadings<PatternOf<Widest, [...One[0], ...Bounds]>, [...One[1], ...Given]>
  : never;
type BothReadings<Pattern, Parts extends List> = Parts extends unknown
  ? [Fill<Pattern, Parts>, Fill<Pattern, Parts, 'as it runs'>]
  : never;

/** Whether the compiler agrees that the call gives a `Result`. */
export type CallReturns<Func, Given extends Arguments, Result> = [Result] extends [never]
  ? false
  : Func extends (first: Given[0], second: Given[1], third: Given[2]) => Result
    ? true
    : false;

/** A guess with `any` in it would be confirmed, right or wrong. With a `Name`, the guesses are for that member. */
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

/** One confirmed guess is true, so one that is within all the others is the best. */
type Narrowest<Boxes, All = Boxes> = Boxes extends unknown
  ? false extends (All extends unknown ? (Boxes extends All ? true : false) : never)
    ? never
    : Boxes
  : never;

type Best<Func, Widest, Bounds extends Arguments, Given extends Arguments, Tried, Name> =
  ConfirmedGuesses<Func, Given, Name, Guesses<Widest, Bounds, Given, Variants<Tried>>> extends infer Boxes
    ? LastOf<Or<Narrowest<Boxes>, Boxes>>
    : never;

type Guess<Func, Widest, Bounds extends Arguments, Given extends Arguments, Name = never> =
  Best<Func, Widest, Bounds, Given, AllCandidates<Bounds, Given>, Name> extends infer Found
    ? [Found] extends [never]
      ? Best<Func, Widest, Bounds, Given, UnionCandidate<AllCandidates<Bounds, Given>>, Name>
      : Found
    : never;

type ByMember<Func, Widest, Bounds extends Arguments, Given extends Arguments> = Widest extends unknown
  ? {
      [Name in keyof Widest]: Unboxed<
        Guess<Func, Widest[Name], Bounds, Given, Name>,
        CallReturns<Func, Given, Pick<Widest, Name>> extends true ? Known<Widest[Name]> : unknown
      >;
    }
  : never;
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
 * The best result that the compiler confirms, in brackets, or `never`. One type argument is tried for the whole
 * result. A literal such as `{ key, value }` may draw on several, so there each member is guessed on its own.
 */
export type InferredResult<Func, Widest, Bounds extends Arguments, Given extends Arguments> =
  IsRecordOrTuple<Widest> extends true
    ? [ByMember<Func, Widest, Bounds, Given>]
    : Guess<Func, Widest, Bounds, Given>;

/** Which of `'any'` and `'unknown'` stand in the first few levels of a type. */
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
