// A union forgets where its members came from: the elements `A | B` and `C` look like the three elements `A`, `B` and
// `C`. So the types that compare elements work on a union of boxes, one `[Type]` for each element: `[A | B] | [C]`.

import type { Same } from '../../../type-kit/basics.js';

/** A union of boxes. Index it with `0` for the union of what they hold. */
export type Boxed = [unknown];

/**
 * `[Type]`, built at once. The compiler defers a tuple that is written in place, and two deferred tuples are
 * different types even if they hold the same. A union of those would never shrink to one box.
 */
export type Box<Type> = [Type] extends [unknown] ? [Type] : never;

/** A box for each member of a union. */
export type BoxEach<Type> = Type extends unknown ? [Type] : never;

/** For each box, a box with the type of its property `Name`. `& {}` removes `null` and `undefined` from the owner. */
export type BoxesAt<Types extends Boxed, Name> = Types extends unknown ? BoxAt<Types[0] & {}, Name> : never;

type BoxAt<Owner, Name> = Box<Owner[Name & keyof Owner]>;

/** Whether all the boxes hold the same type. `NoInfer` saves the compiler from matching each box with each other. */
export type IsUniform<Types extends Boxed> = Same<NoInfer<Types>, NoInfer<Box<Types[0]>>>;

/** Those of `null` and `undefined` that every box admits. */
export type SharedNullish<Types extends Boxed> = [Types[0]] extends [{}]
  ? never
  : Exclude<
      Extract<Types[0], null | undefined>,
      Types extends unknown ? Exclude<null | undefined, Types[0]> : never
    >;
