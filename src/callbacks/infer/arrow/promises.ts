// The compiler types `async (x) => x` as `Promise<typeof x>`, but a promise never resolves to a promise.

import type { Same } from '../../../type-kit/basics.js';

/** What the search looks into: the types that an arrow's body can build with no help. */
type SearchedParts<Type> =
  Type extends Record<string, unknown>
    ? Type[keyof Type]
    : Type extends readonly (infer Held)[] | ReadonlySet<infer Held>
      ? Held
      : Type extends ReadonlyMap<unknown, infer Held> | ((...args: never) => infer Held)
        ? Held
        : never;

/** Has `true` in it if a promise in the first five levels of `Type` resolves to something that admits `Held`. */
export type HoldsPromiseOf<Type, Held, Level extends 0[] = []> = Type extends object
  ? Type extends Promise<infer Inner>
    ? | (Inner extends Held ? true : unknown extends Inner ? IsUnknown<Held> : never)
      | SearchDeeper<Inner, Held, Level>
    : SearchDeeper<SearchedParts<Type>, Held, Level>
  : never;
type SearchDeeper<Inner, Held, Level extends 0[]> = Inner extends object
  ? Level['length'] extends 4
    ? never
    : HoldsPromiseOf<Inner, Held, [...Level, 0]>
  : never;
type IsUnknown<Held> = unknown extends Held ? true : never;

/** `Type` with each promise of a promise as it runs. The parts that hold none keep their names. */
export type FlattenPromises<Type> = Type extends unknown
  ? true extends HoldsPromiseOf<Type, PromiseLike<unknown>>
    ? FlattenInside<Type>
    : Type
  : never;

type FlattenInside<Type> =
  Type extends Promise<infer Held>
    ? Promise<FlattenPromises<Awaited<Held>>>
    : Type extends Set<infer Held>
      ? Set<FlattenPromises<Held>>
      : Type extends Map<infer Name, infer Held>
        ? Map<Name, FlattenPromises<Held>>
        : Type extends (...args: infer Takes) => infer Gives
          ? Same<Type, (...args: Takes) => Gives> extends true
            ? (...args: Takes) => FlattenPromises<Gives>
            : Type
          : { [Name in keyof Type]: FlattenPromises<Type[Name]> };
