// Guesses the result of a generic function that was not written as a plain arrow, and so has no variable in it.
//
// The compiler shows `<T>(x: T) => { list: T[] }` as `(x: unknown) => { list: unknown[] }`. `PatternOf` searches that
// result for the parameter's type, and leaves a hole there: `{ list: Hole[] }`. `Fill` then puts an element in the
// hole. The guess may be wrong, as an `unknown` need not have come from `T`, so plan.ts has the compiler confirm it.

import type { Primitive, Same } from '../../../type-kit/basics.js';

/** The place in a pattern where the callback's argument number `Place` goes. */
interface Hole<Place> {
  readonly '~hole': Place;
}

/**
 * The generic types that keep their name in the result of a generic function that is passed by name. Any other is
 * spelled out member by member; a plain arrow keeps them all. Add your own by augmenting this interface.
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

/** `[name, …type arguments]` if `Type` is one of the {@link Wrappers}, or else `never`. */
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
 * A pattern is a tree of holes and the four nodes below. It is made once for each callback, so that filling it for an
 * element needs no search. A part without a hole is a `FixedPart`, and so keeps its name.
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

/** The position of the first of `Arguments` that is identical to `Type`, or `never`. */
type PlaceOf<Type, Arguments, Passed extends Depth = []> = Arguments extends readonly [
  infer Head,
  ...infer Tail,
]
  ? Same<Type, Head> extends true
    ? Passed['length']
    : PlaceOf<Type, Tail, [...Passed, 0]>
  : never;

/**
 * The pattern of a union such as `Value | null`. Each argument in `Left` that the union contains is taken out and
 * becomes a hole. The members that remain are searched by `PatternInside`.
 */
type SplitUnion<Type, Arguments, Left, Passed extends Depth, Level extends Depth> = [Type] extends [never]
  ? never
  : Left extends readonly [infer Head, ...infer Tail]
    ? Contains<Type, Head> extends true
      ? Hole<Passed['length']> | SplitUnion<Exclude<Type, Head>, Arguments, Tail, [...Passed, 0], Level>
      : SplitUnion<Type, Arguments, Tail, [...Passed, 0], Level>
    : PatternInside<Type, Arguments, Level>;

/** Whether all the members of `Part` are members of `Type`. */
type Contains<Type, Part> = [Part] extends [never]
  ? false
  : Same<Type, Part> extends true
    ? true
    : Same<Extract<Type, Part>, Part>;

/** The pattern of each member of a union, from its parts. A member with no hole in it is kept whole. */
type PatternInside<Type, Arguments, Level extends Depth> = Type extends Opaque
  ? FixedPart<Type>
  : TakenApart<Type, Arguments, Level> extends infer Pattern
    ? true extends HasHole<Pattern>
      ? Pattern
      : FixedPart<Type>
    : never;

/** The node for a function, an object or a wrapper, with a pattern for each of its parts. */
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

/** Has `true` in it if a node contains a hole. Parts without one are `FixedPart` by now, so one level down tells. */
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

/** For each member of a pattern, whether it is or contains a hole. */
export type IsVariablePart<Pattern> = Pattern extends FixedPart<unknown> | undefined ? false : true;

/**
 * Builds the type that a pattern describes, with `Arguments` in its holes. Only the pattern is tested, so this also
 * resolves where the arguments are generic.
 *
 * `Reading` is for promises. The compiler types `async (x) => x` as `Promise<typeof x>`, but a promise never resolves
 * to a promise. So a guess is confirmed `'as typed'`, and given to the user `'as it runs'`, with `Awaited`.
 *
 * The nodes are indexed, although `infer` would read better. The compiler walks an inferred type again at each use,
 * and a pattern refers to the union of all the elements, so the cost would be quadratic.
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

/** Fills each member. The conditional type keeps the name `FillEach` out of hovers. */
type FillEach<Patterns, Arguments extends readonly unknown[], Reading> = Patterns extends unknown
  ? { [Name in keyof Patterns]: Fill<Patterns[Name], Arguments, Reading> }
  : never;
