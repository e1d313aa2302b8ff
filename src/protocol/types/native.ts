// Inside a generic function our result types cannot be worked out, and its author declares TypeScript's own, such as
// `Pick<T, K>` and `T[K]`. These let the two meet, and leave no trace once the type parameters are filled in.

import type { Until } from '../../type-kit/until.js';
import type { Described, TypedArray } from './kinds.js';

/**
 * `Type` while `Seq` or `Name` is generic, and `Afterwards` from then on. It is also `Afterwards` where the constraint
 * names a struct, a view or a typed array, whose elements `keyof` does not describe.
 *
 * Intersect a result with it inside the branch that distributes over `Seq`. The result is then assignable to `Type`,
 * while its properties are still read from the constraint alone.
 */
export type Native<Seq, Name, Type, Afterwards = unknown> = Until<
  Seq | Name,
  { plain: Type; [other: number]: Afterwards }[PlainOrNot<Seq>],
  Afterwards
>;

/** `any` picks the index signature. Where `Seq` has no constraint, the compiler skips that branch (see `Until`). */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` is skipped, and it is never a result
type PlainOrNot<Seq> = Seq extends unknown ? (IsPlain<Seq> extends true ? 'plain' : any) : never;
/** Written in place, this test would count as both true and false for the constraint `object`. */
type IsPlain<Seq> = Seq extends Described | TypedArray ? false : true;

/**
 * `Type[Name]` for any `Name`. With `Name & keyof Type`, every key would pass for one of `Type`'s own. `Zero` is always
 * `0`, and is a type parameter so that the compiler accepts the index here.
 */
export type Indexed<Type, Name, Zero = 0> = Type[Until<Zero, keyof Type, Name>];

/**
 * `Type`, in a form that is assignable to a `T[K]`. The compiler compares two indexed accesses only part by part, but
 * follows the constraints of a conditional type. It would drop one whose other branch is `never`.
 */
export type Followed<Type> = Type extends unknown ? Type : Type;
