import type { Slot } from '../protocol/kinds.js';
import type { AnyOf, Key, Slots, Value } from '../protocol/slots.js';
import type { Known } from '../type-kit/basics.js';
import type { Checked, Shown, TypeName } from '../type-kit/check.js';
import type { Call, Plan } from './generic-call.js';
import type { Fn } from './lambda.js';
import type { Fails, Passes } from './test.js';

/** As the constraint of a type parameter, this is what makes a plain arrow such as `(x) => [x]` generic. */
export type GenericArrow<Input, Name> = <Item extends Input, At extends Name>(
  value: Item,
  key: At,
) => unknown;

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
export type Callback<Seq> = GenericArrow<Value<Seq>, Key<Seq>> | ByCases;

/**
 * What a callback returns for an element of type `Input` under the key `Name`. `Func` is the type of a function,
 * an {@link overload} or a {@link lambda}, or a bare {@link Fn}.
 *
 * @category Callbacks
 */
export type Returns<Func, Input, Name = PropertyKey> = [Func, Input] extends [infer Callee, infer Element]
  ? Apply<Strategy<Callee>, Known<Element>, Name>
  : never;

/** Any sort of callback as an `Fn`. It depends on the callback alone, so the compiler works it out once. */
export type Strategy<Func> = Func extends { readonly '~lambda': infer Spelled extends Fn }
  ? Spelled
  : Func extends Fn
    ? Func
    : Func extends ByCases<infer Cases>
      ? CasesFn<Cases>
      : PlannedFn<Func, Plan<Func>>;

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

/** The part of `Input` that no case takes. */
export type Uncovered<Cases, Input> = Cases extends readonly [readonly [infer Test, unknown], ...infer Rest]
  ? Uncovered<Rest, Fails<Input, Test>>
  : Cases extends readonly [(value: infer Taken, key: never) => unknown]
    ? Exclude<Input, Taken>
    : Input;

export type CoverageProblem<Func, Seq> =
  Func extends ByCases<infer Cases extends readonly unknown[]>
    ? [Uncovered<Cases, unknown>] extends [never]
      ? never
      : Seq extends unknown
        ? UncoveredSlot<Cases, AnyOf<Slots<Seq>>>
        : never
    : never;
type UncoveredSlot<Cases, Item> = Item extends Slot
  ? `No case covers element ${Shown<Item[0]>} (${TypeName<Uncovered<Cases, Item[1]>>}). Add an on() for it, or a fallback.`
  : never;

/** A parameter that takes a callback, and refuses an {@link overload} that leaves an element of `Seq` uncovered. */
export type CallbackArgument<Func, Seq> = Checked<Func, CoverageProblem<Func, Seq>>;
