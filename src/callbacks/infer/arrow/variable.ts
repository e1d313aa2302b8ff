// A type variable that the compiler itself substitutes. TypeScript has no syntax for "this type, with X in the place
// of that variable", and rebuilding a type member by member loses class names and private members. This keeps them.
//
// 1. `Binder` declares a type parameter with `infer Free`.
// 2. `Escaped` gets hold of `Free` outside `Binder`. That is `Variable`, which any type can now mention.
// 3. `Substitute` passes such a type through an `infer` inside `Binder`. The compiler instantiates what `infer` finds
//    a second time, with the type parameters then in scope, and so replaces `Free`.
//
// TypeScript promises neither step 2 nor step 3. If they stop working, `Variable` is `unknown`, `Each` is just its
// bound, and plan.ts treats an arrow as it does any generic function.

import type { Unless } from '../../../type-kit/until.js';

/**
 * `[Given, Body]`, with each `Free` in `Body` replaced by `Given`.
 * - The test `Free extends never` changes nothing, but brings `Free` into the scope of the inner conditional type.
 * - `| {}` makes the inner test true whatever `Body` holds, so that it is never deferred.
 * - While `When` is a type parameter, the outer test is deferred. Pass the callback's type, so that the substitution
 *   waits until there is something to substitute in.
 */
type Binder<Given, Body, When> = [Given, When] extends [infer Free, unknown]
  ? [
      Free,
      Holder<Body> & (Free extends never ? unknown : unknown) extends Holder<infer Filled> | {}
        ? Filled
        : never,
    ]
  : never;

/** Carries `Body` to the `infer`. As an interface it is one type for all arguments, so it is searched only once. */
interface Holder<Body> {
  body: Body;
}

/**
 * `Free` itself. Both conditional types are deferred on `Unresolved`, so the compiler infers from one true branch to
 * the other, and `Found` becomes the `Free` of `[Free, …]`.
 */
type Escaped<Unresolved> = { it: Binder<Unresolved, 0, 0> } extends
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the rule gives `Found` to the inner test, and the compiler to the outer
  { it: [Unresolved] extends [unknown] ? [infer Found, unknown] : never } | {}
  ? Found
  : never;

/** Stands for the arguments of one call, as a tuple, until `Substitute` replaces it. */
type Variable = Escaped<0>;

/** The arguments of a callback: a value and a key, or for `zipWith` two values and a key. */
export type Arguments = readonly [unknown, unknown, unknown];

/**
 * `Body` for the arguments `Given`. If `Given` is `unknown`, each argument becomes its bound. For `When`, see
 * `Binder`.
 */
export type Substitute<Body, Given, When> = Binder<Given, Body, When>[1];

/** `Given[Place]` once `Given` is a tuple of arguments. Until then, and for any other `Given`, it is `Bound`. */
type ArgumentOrBound<Given, Bound, Place> = Unless<
  [Given] extends [Arguments] ? true : false,
  Bound,
  Given[Place & keyof Given]
>;

/**
 * The constraint of a callback's argument number `Place`. It acts as `Bound`, and lets the library work out the result
 * for each element.
 * @category Types that nobody writes
 */
export type Each<Bound, Place extends number> = ArgumentOrBound<Variable, Bound, Place>;

type BareArguments<Given> = [Given[0 & keyof Given], Given[1 & keyof Given], Given[2 & keyof Given]];

/**
 * `Body` with each `Each<Bound, Place>` reduced to `Variable[Place]`. A bound is the union of all the elements, and
 * the compiler would otherwise walk it again for each element.
 */
export type WithoutBounds<Body, When> = Substitute<Body, BareArguments<Variable>, When>;
