// The result type of any callback. Each sort of callback is turned into an `Fn`, a function from type to type, which
// is then applied to each element. infer/README.md explains the hard case, a plain function.

import type { Known } from '../type-kit/basics.js';
import type { Arrow } from './infer/arrow/arrow.js';
import type { Call, Plan } from './infer/plan.js';
import type { Fn } from './lambda.js';
import type { Fails, Passes } from './predicate.js';

/** An overload, as its list of `[test, handler]` cases. */
export interface ByCases<Cases = unknown> {
  readonly '~cases': Cases;
}

/**
 * What `transform` and `update` take for a sequence: a plain arrow, a generic function, an {@link overload} or a
 * {@link lambda}. Use it as the constraint of a type parameter.
 * @category Callbacks
 */
export type Callback<Seq> = Arrow<Seq> | ByCases;

/**
 * What a callback returns for an element of type `Input` under the key `Name`. `Func` is the type of a function,
 * an {@link overload} or a {@link lambda}, or a bare {@link Fn}.
 * @category Callbacks
 */
export type Returns<Func, Input, Name = PropertyKey> = [Func, Input] extends [infer Callee, infer Element]
  ? Apply<Strategy<Callee, Element>, Known<Element>, Name>
  : never;

/** Any sort of callback as an `Fn`. `All` is the union of the elements, so the compiler works this out only once. */
export type Strategy<Func, All> = Func extends { readonly '~lambda': infer Spelled extends Fn }
  ? Spelled
  : Func extends Fn
    ? Func
    : Func extends ByCases<infer Cases>
      ? CasesFn<Cases>
      : MakePlannedFn<Func, Plan<Func, [All, never, never]>>;

/**
 * Evaluates the plan first. The compiler defers the arguments of an interface that is written in place, and the
 * deferred type would keep a reference to all the elements.
 */
type MakePlannedFn<Func, Planned> = PlannedFn<Func, Planned>;

interface CasesFn<Cases> extends Fn {
  output: FirstMatch<Cases, this['input'], this['key']>;
}

interface PlannedFn<Func, Planned> extends Fn {
  output: Call<Func, Planned, [this['input'], this['key'], never]>;
}

/** Calls an `Fn`. In the intersection, `this['input']` and `this['key']` are the given types. */
export type Apply<Chosen extends Fn, Input, Name> = (Chosen & { input: Input; key: Name })['output'];

/**
 * The result of an overload. Each case takes the part of `Input` that may pass its test, and hands on what may fail.
 */
type FirstMatch<Cases, Input, Name> = [Input] extends [never]
  ? never
  : Cases extends readonly [readonly [infer Test, infer Handler], ...infer Rest]
    ? | ([Passes<Input, Test>] extends [never] ? never : Returns<Handler, Passes<Input, Test>, Name>)
      | FirstMatch<Rest, Fails<Input, Test>, Name>
    : Cases extends readonly [infer Fallback]
      ? Returns<Fallback, Input, Name>
      : unknown;
