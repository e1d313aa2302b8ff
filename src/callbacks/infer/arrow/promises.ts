// Mends a false type that substitution can make. The compiler types `async (x) => x` as returning `Promise<Item>`. If
// the element is a `Promise<number>`, that gives `Promise<Promise<number>>`, but at run time a promise never resolves
// to a promise.

import type { Same } from '../../../type-kit/basics.js';

/** The parts of a type that the search enters: those of the containers that an arrow can build by itself. */
type SearchedParts<Type> =
  Type extends Record<string, unknown>
    ? Type[keyof Type]
    : Type extends readonly (infer Held)[] | ReadonlySet<infer Held>
      ? Held
      : Type extends ReadonlyMap<unknown, infer Held> | ((...args: never) => infer Held)
        ? Held
        : never;

/**
 * Has `true` in it if, within five levels of `Type`, a promise resolves to a `Held`. With `unknown` for `Held`, any
 * promise counts.
 */
export type HoldsPromiseOf<Type, Held, Level extends 0[] = []> = Type extends object
  ? Type extends Promise<infer Inner>
    ? (Inner extends Held ? true : never) | SearchDeeper<Inner, Held, Level>
    : SearchDeeper<SearchedParts<Type>, Held, Level>
  : never;
type SearchDeeper<Inner, Held, Level extends 0[]> = Inner extends object
  ? Level['length'] extends 4
    ? never
    : HoldsPromiseOf<Inner, Held, [...Level, 0]>
  : never;

/** `Type` with each `Promise<Promise<T>>` turned into `Promise<T>`. Parts that hold none keep their names. */
export type FlattenPromises<Type> = Type extends unknown
  ? true extends HoldsPromiseOf<Type, PromiseLike<unknown>>
    ? FlattenInside<Type>
    : Type
  : never;

/** Rebuilds one level of `Type`. A generic or overloaded function cannot be rebuilt, and stays as it is. */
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
