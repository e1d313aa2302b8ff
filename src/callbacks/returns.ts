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
 *
 * @category Callbacks
 */
export type Callback<Seq> = Arrow<Seq> | ByCases;

/**
 * What a callback returns for an element of type `Input` under the key `Name`. `Func` is the type of a function,
 * an {@link overload} or a {@link lambda}, or a bare {@link Fn}.
 *
 * @category Callbacks
 */
export type Returns<Func, Input, Name = PropertyKey> = [Func, Input] extends [infer Callee, infer Element]
  ? Apply<Strategy<Callee, Element>, Known<Element>, Name>
  : never;

/** Any sort of callback as an `Fn`. It is the same for `All` the elements, so the compiler works it out once. */
export type Strategy<Func, All> = Func extends { readonly '~lambda': infer Spelled extends Fn }
  ? Spelled
  : Func extends Fn
    ? Func
    : Func extends ByCases<infer Cases>
      ? CasesFn<Cases>
      : MakePlannedFn<Func, Plan<Func, [All, never, never]>>;

/** Written in place, the interface would be lazy, and so keep hold of all the elements. */
type MakePlannedFn<Func, Planned> = PlannedFn<Func, Planned>;

interface CasesFn<Cases> extends Fn {
  output: FirstMatch<Cases, this['input'], this['key']>;
}

interface PlannedFn<Func, Planned> extends Fn {
  output: Call<Func, Planned, [this['input'], this['key'], never]>;
}

export type Apply<Chosen extends Fn, Input, Name> = (Chosen & { input: Input; key: Name })['output'];

/** Each case takes the part of the element's type that passes its test, and hands on the rest. */
type FirstMatch<Cases, Input, Name> = [Input] extends [never]
  ? never
  : Cases extends readonly [readonly [infer Test, infer Handler], ...infer Rest]
    ? | ([Passes<Input, Test>] extends [never] ? never : Returns<Handler, Passes<Input, Test>, Name>)
      | FirstMatch<Rest, Fails<Input, Test>, Name>
    : Cases extends readonly [infer Fallback]
      ? Returns<Fallback, Input, Name>
      : unknown;
