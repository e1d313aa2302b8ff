// What a generic function returns for given arguments. TypeScript has no operator for that, but it can tell the
// function's widest result, and it can say whether a proposed result is right. So: guess, then have it confirmed.
// docs/callbacks.md walks through an example.

import type { Known, Same } from '../type-kit/basics.js';
import type { Fill, IsOpen, PatternOf } from './substitution.js';

/** A callback takes a value and a key, or for `zipWith` two values and a key. */
export type Arguments = readonly [unknown, unknown, unknown];

/** Optional and rest parameters as three plain ones. One that is not declared is `never`. */
type Three<Parameters extends readonly unknown[]> = [
  Nth<Parameters, 0>,
  Nth<Parameters, 1>,
  Nth<Parameters, 2>,
];
type Nth<Parameters extends readonly unknown[], Place extends number> = `${Place}` extends keyof Parameters
  ? Parameters[Place]
  : number extends Parameters['length']
    ? Parameters[number]
    : never;

/**
 * All that can be settled once for a callback, so that the cost for each element stays small:
 * - `constant`: every call gives this type.
 * - `proven`: every call gives this pattern, filled with the arguments.
 * - `overloads`: the first of these signatures that takes the arguments tells.
 * - `unproven`: there is a pattern, but it has to be confirmed for each element.
 */
export type Plan<Func> = Func extends (...args: infer Parameters) => infer Widest
  ? unknown extends Widest
    ? Study<Func, Parameters, unknown>
    : true extends Same<Func, (...args: Parameters) => Widest> | Same<Widest, never>
      ? { constant: Widest }
      : // Overloads are compared with their type parameters erased, and would confirm any guess.
        Func extends <Anything>(...args: Parameters) => Anything
        ? { overloads: Signatures<Func> }
        : Study<Func, Parameters, Widest>
  : { constant: unknown };

/** The last six signatures. If there are fewer, the first is repeated. */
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

type FirstToTake<Listed, Given extends Arguments> = Listed extends [
  [infer Takes extends readonly unknown[], infer Gives],
  ...infer Rest,
]
  ? Confirms<(...args: Takes) => unknown, Given, unknown> extends true
    ? Known<Gives>
    : FirstToTake<Rest, Given>
  : unknown;

type Study<Func, Parameters extends readonly unknown[], Widest> =
  Func extends <Anything>(...args: Parameters) => Anything
    ? { constant: unknown } // It returns `any`.
    : Three<Parameters> extends infer Bounds extends Arguments
      ? PatternOf<Widest, Bounds> extends infer Pattern
        ? Ignores<Func, Parameters, Widest, Fill<Pattern, Bounds>> extends true
          ? { constant: Widest }
          : Proves<Func, Pattern, Bounds> extends true
            ? { proven: Pattern }
            : {
                unproven: true extends IsOpen<Pattern> ? Pattern : never;
                widest: Widest;
                strict: Fill<Pattern, Bounds>;
              }
        : never
      : never;

/**
 * Whether the result is the same for the widest arguments and the narrowest. Methods compare their parameters
 * both ways and would hide a difference; `Strict` is the widest result with them rewritten as properties.
 */
type Ignores<Func, Parameters extends readonly unknown[], Widest, Strict> = ((
  ...args: Parameters
) => Widest) extends Func
  ? Func extends (first: never, second: never, third: never) => Strict
    ? true
    : false
  : false;

/** Whether the pattern holds for all arguments at once. The compiler checks this with the types left abstract. */
type Proves<Func, Pattern, Bounds extends Arguments> =
  true extends IsOpen<Pattern>
    ? Func extends <First extends Bounds[0], Second extends Bounds[1], Third extends Bounds[2]>(
        first: First,
        second: Second,
        third: Third,
      ) => Fill<Pattern, [First, Second, Third]>
      ? true
      : false
    : false;

/** The result of one call, given the callback's plan. Like `Fill`, it must not use `infer` for a proven one. */
export type Call<Func, Planned, Given extends Arguments> = Planned extends { proven: unknown }
  ? Fill<Planned['proven'], Given, 'as it runs'>
  : Planned extends { constant: unknown }
    ? Planned['constant']
    : Planned extends { unproven: infer Pattern; widest: infer Widest; strict: infer Strict }
      ? Confirms<Func, Given, Fill<Pattern, Given>> extends true
        ? Fill<Pattern, Given, 'as it runs'>
        : Confirms<Func, Given, Narrower<Widest, Given[0]>> extends true
          ? Narrower<Widest, Given[0]>
          : Confirms<Func, Given, Strict & Widest> extends true
            ? Known<Widest>
            : unknown
      : Planned extends { overloads: infer Listed }
        ? FirstToTake<Listed, Given>
        : never;

/** A second guess, for a callback that returns its argument narrowed (`x ?? 0`) or awaited (`Promise.resolve(x)`). */
type Narrower<Widest, Input> = [Widest] extends [Promise<unknown>]
  ? Promise<Awaited<Input>>
  : Extract<Widest, Input>;

type Confirms<Func, Given extends Arguments, Result> = [Result] extends [never]
  ? false
  : Func extends (first: Given[0], second: Given[1], third: Given[2]) => Result
    ? true
    : false;
