// Finding a type inside another, and putting a third in its place. This only has to guess well: `generic-call.ts`
// has the compiler confirm each guess before it is used.

import type { Primitive, Same } from '../../../type-kit/basics.js';

/** Marks where argument number `Place` of a callback goes in its result. */
interface Hole<Place> {
  readonly '~hole': Place;
}

/**
 * The generic types that keep their name in the result of a generic function that is passed by name. Any other is
 * spelled out member by member; a plain arrow keeps them all. Add your own by augmenting this interface.
 *
 * @category Callbacks
 */
export interface Wrappers<First, Second, Third> {
  /** @hidden */ Promise: Promise<First>;
  /** @hidden */ Set: Set<First>;
  /** @hidden */ ReadonlySet: ReadonlySet<First>;
  /** @hidden */ Map: Map<First, Second>;
  /** @hidden */ ReadonlyMap: ReadonlyMap<First, Second>;
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- only this form reaches the declaration file
  /** @ts-ignore A user's `lib` may be older than `WeakRef`. */
  /** @hidden */ WeakRef: [First] extends [object] ? WeakRef<First> : never;
  /** @hidden */ Generator: Generator<First, Second, Third>;
  /** @hidden */ AsyncGenerator: AsyncGenerator<First, Second, Third>;
}
type WrapperName = keyof Wrappers<unknown, unknown, unknown>;

/** A wrapper's name and type arguments, or `never` if `Type` is none. */
type AsWrapper<Type, Name = WrapperName> = Name extends WrapperName
  ? Type extends Wrappers<infer First, infer Second, infer Third>[Name]
    ? Same<Type, Wrappers<First, Second, Third>[Name]> extends true
      ? [Name, First, Second, Third]
      : never
    : never
  : never;

/** Types with nothing inside to replace. */
type Opaque = Primitive | Date | RegExp | Hole<unknown>;

/** One item for each level that the search has gone down. */
type Depth = readonly 0[];

/**
 * A plan for building a type. The search makes it once for each callback, so that filling it in for each
 * element needs no search and no comparison. Parts without a hole are `FixedPart`, and so keep their names.
 */
interface FixedPart<Type> {
  fixed: Type;
}
interface WrapperPattern<Name, First, Second, Third> {
  wrapper: Name;
  arguments: [First, Second, Third];
}
interface FunctionPattern<Parameters, Result> {
  parameters: Parameters;
  result: Result;
}
interface MemberPatterns<Patterns> {
  members: Patterns;
}

/** The pattern of `Type`, with a hole wherever one of `Arguments` stands. It looks five levels deep. */
export type PatternOf<Type, Arguments, Level extends Depth = []> = unknown extends Type
  ? PlaceOf<Type, Arguments> extends infer Place extends number
    ? [Place] extends [never]
      ? FixedPart<Type>
      : Hole<Place>
    : never
  : '5' extends keyof Level
    ? FixedPart<Type>
    : SplitUnion<Type, Arguments, Arguments, [], [...Level, 0]>;

type PlaceOf<Type, Arguments, Passed extends Depth = []> = Arguments extends readonly [
  infer Head,
  ...infer Tail,
]
  ? Same<Type, Head> extends true
    ? Passed['length']
    : PlaceOf<Type, Tail, [...Passed, 0]>
  : never;

/** Takes each argument in turn out of a union, as in `Value | null`, then looks inside what is left. */
type SplitUnion<Type, Arguments, Left, Passed extends Depth, Level extends Depth> = [Type] extends [never]
  ? never
  : Left extends readonly [infer Head, ...infer Tail]
    ? Contains<Type, Head> extends true
      ? Hole<Passed['length']> | SplitUnion<Exclude<Type, Head>, Arguments, Tail, [...Passed, 0], Level>
      : SplitUnion<Type, Arguments, Tail, [...Passed, 0], Level>
    : PatternInside<Type, Arguments, Level>;

type Contains<Type, Part> = [Part] extends [never]
  ? false
  : Same<Type, Part> extends true
    ? true
    : Same<Extract<Type, Part>, Part>;

type PatternInside<Type, Arguments, Level extends Depth> = Type extends Opaque
  ? FixedPart<Type>
  : TakenApart<Type, Arguments, Level> extends infer Pattern
    ? true extends HasHole<Pattern>
      ? Pattern
      : FixedPart<Type>
    : never;

type TakenApart<Type, Arguments, Level extends Depth> = [AsWrapper<Type>] extends [never]
  ? Type extends (...args: infer Parameters) => infer Result
    ? FunctionPattern<
        [PlaceOf<Parameters, Arguments>] extends [never]
          ? EachMember<Parameters, Arguments, Level>
          : Hole<PlaceOf<Parameters, Arguments>>,
        PatternOf<Result, Arguments, Level>
      >
    : // Classes and interfaces tend to be large and recursive, so they count for two levels.
      EachMember<
        Type,
        Arguments,
        Type extends Record<string, unknown> | readonly unknown[] ? Level : [...Level, 0]
      >
  : AsWrapper<Type> extends [infer Name, infer First, infer Second, infer Third]
    ? WrapperPattern<
        Name,
        PatternOf<First, Arguments, Level>,
        PatternOf<Second, Arguments, Level>,
        PatternOf<Third, Arguments, Level>
      >
    : never;

type EachMember<Type, Arguments, Level extends Depth> = MemberPatterns<{
  [Name in keyof Type]: PatternOf<Type[Name], Arguments, Level>;
}>;

/** Parts without a hole are already `FixedPart`, so one level down tells. */
type HasHole<Pattern> =
  Pattern extends MemberPatterns<infer Patterns>
    ? IsVariablePart<Patterns extends readonly unknown[] ? Patterns[number] : Patterns[keyof Patterns]>
    : Pattern extends FunctionPattern<infer Parameters, infer Result>
      ? HasHole<Parameters> | IsVariablePart<Result>
      : Pattern extends WrapperPattern<unknown, infer First, infer Second, infer Third>
        ? IsVariablePart<First | Second | Third>
        : Pattern extends Hole<unknown>
          ? true
          : false;
export type IsVariablePart<Pattern> = Pattern extends FixedPart<unknown> | undefined ? false : true;

/**
 * Builds a pattern with `Arguments` in its holes. It tests only the pattern, so the arguments may be generic.
 *
 * The compiler types `async (x) => x` as `Promise<typeof x>`, but a promise never resolves to a promise. A pattern
 * is confirmed `'as typed'`, and handed to the user `'as it runs'`.
 *
 * It indexes where `infer` would read better. The compiler walks an inferred type again at each use, and a pattern
 * refers to the union of all elements, which would make the cost quadratic.
 */
export type Fill<Pattern, Arguments extends readonly unknown[], Reading = 'as typed'> =
  Pattern extends Hole<number>
    ? Arguments[Pattern['~hole']]
    : Pattern extends { members: unknown }
      ? FillEach<Pattern['members'], Arguments, Reading>
      : Pattern extends { fixed: unknown }
        ? Pattern['fixed']
        : Pattern extends { parameters: unknown; result: unknown }
          ? (
              ...args: Fill<Pattern['parameters'], Arguments, Reading> extends infer Takes extends
                readonly unknown[]
                ? Takes
                : never
            ) => Fill<Pattern['result'], Arguments, Reading>
          : Pattern extends { wrapper: WrapperName; arguments: [unknown, unknown, unknown] }
            ? [Pattern['wrapper'], Reading] extends ['Promise', 'as it runs']
              ? Promise<Awaited<Fill<Pattern['arguments'][0], Arguments, Reading>>>
              : Wrappers<
                  Fill<Pattern['arguments'][0], Arguments, Reading>,
                  Fill<Pattern['arguments'][1], Arguments, Reading>,
                  Fill<Pattern['arguments'][2], Arguments, Reading>
                >[Pattern['wrapper']]
            : Pattern;

/** The test keeps this name out of hovers. */
type FillEach<Patterns, Arguments extends readonly unknown[], Reading> = Patterns extends unknown
  ? { [Name in keyof Patterns]: Fill<Patterns[Name], Arguments, Reading> }
  : never;
