// A type variable that the compiler itself will substitute, which keeps every name and private member of a result.
//
// This leans on behaviour that nobody promises: the compiler instantiates what `infer` finds a second time, with the
// type variables then in scope. If that ends, `Variable` is `unknown`, `Each` is its bound, and patterns take over.

import type { Unless } from '../../../type-kit/until.js';

/**
 * Inside this type, any `Free` in `Body` becomes `Given`. The test on `Free` brings it into scope, `| {}` keeps the
 * outer test true whatever `Body` holds, and `When` holds the work back until the callback's type is known.
 */
type Binder<Given, Body, When> = [Given, When] extends [infer Free, unknown]
  ? [
      Free,
      Holder<Body> & (Free extends never ? unknown : unknown) extends Holder<infer Filled> | {}
        ? Filled
        : never,
    ]
  : never;

/** Declared apart, it is one type for all arguments, and the compiler looks through it only once. */
interface Holder<Body> {
  body: Body;
}

/** Inferring from one unresolved conditional type to another lets `Free` out of its scope. */
type Escaped<Unresolved> = { it: Binder<Unresolved, 0, 0> } extends
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the rule gives `Found` to the inner test, and the compiler to the outer
  { it: [Unresolved] extends [unknown] ? [infer Found, unknown] : never } | {}
  ? Found
  : never;

type Variable = Escaped<0>;

/** A callback takes a value and a key, or for `zipWith` two values and a key. */
export type Arguments = readonly [unknown, unknown, unknown];

/** `Body` for these arguments. Given `unknown`, each argument is its bound. */
export type Substitute<Body, Given, When> = Binder<Given, Body, When>[1];

type ArgumentOrBound<Given, Bound, Place> = Unless<
  [Given] extends [Arguments] ? true : false,
  Bound,
  Given[Place & keyof Given]
>;

/**
 * The constraint of a callback's argument number `Place`. It acts as `Bound`, and lets the library work out the
 * result for each element. You may see it in a hover or a declaration file, and need never write it.
 *
 * @category Callbacks
 */
export type Each<Bound, Place extends number> = ArgumentOrBound<Variable, Bound, Place>;

type BareArguments<Given> = [Given[0 & keyof Given], Given[1 & keyof Given], Given[2 & keyof Given]];

/** `Body` without the bounds of its arguments, which the compiler would otherwise walk again for each element. */
export type WithoutBounds<Body, When> = Substitute<Body, BareArguments<Variable>, When>;
