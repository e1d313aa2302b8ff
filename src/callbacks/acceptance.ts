// Checks that a callback takes every element, and words the compile error if it does not (see type-kit/check.ts). A
// generic function need not take the union of all the elements, only each element on its own.

import type { Slot } from '../protocol/types/kinds.js';
import type { AnyOf, Slots } from '../protocol/types/slots.js';
import type { Callable, Known, LastOf } from '../type-kit/basics.js';
import type { Inferring, Shown, TypeName, WriteCheck } from '../type-kit/check.js';
import type { List } from '../type-kit/lists.js';
import type { ByCases, Callback } from './returns.js';
import type { WidestParameters } from './infer/arrow/substitution.js';
import type { Fails } from './predicate.js';

/** The part of `Input` that no case of an overload takes. */
export type Uncovered<Cases, Input> = Cases extends readonly [readonly [infer Test, unknown], ...infer Rest]
  ? Uncovered<Rest, Fails<Input, Test>>
  : Cases extends readonly [infer Fallback]
    ? WidestParameters<Fallback> extends readonly []
      ? never
      : Exclude<Input, WidestParameters<Fallback>[0]>
    : Input;

/** A sentence for each element of `Seq` that the overload `Func` has no case for. */
type CoverageProblem<Func, Seq> =
  Func extends ByCases<infer Cases extends readonly unknown[]>
    ? [Uncovered<Cases, unknown>] extends [never]
      ? never
      : Seq extends unknown
        ? UncoveredSlot<Cases, AnyOf<Slots<Seq>>>
        : never
    : never;
type UncoveredSlot<Cases, Item> = Item extends Slot
  ? `No case covers ${Shown<Item[0], 'element '>} (${TypeName<Uncovered<Cases, Item[1]>>}). Add an on() for it, or a fallback.`
  : never;

/**
 * The sentence that names the first element that a callback refuses, or `never`. `Refused` is a list or object that
 * has `[key]` for each refused element, and `never` for the others.
 */
export type RefusalProblem<Refused> = RefusalSentence<
  Refused extends List ? FirstInList<Refused> : FirstInUnion<AnyOf<Refused>>
>;
type RefusalSentence<Found> = Found extends [infer Name]
  ? `The callback does not take every element. Remove its annotation, or use overload(). It first refuses ${Shown<Name>}.`
  : never;
type FirstInList<Items extends List> = [AnyOf<Items>] extends [never]
  ? never
  : Items extends readonly [infer Head, ...infer Tail]
    ? [Head] extends [never]
      ? FirstInList<Tail>
      : Head
    : FirstInUnion<AnyOf<Items>>;

/** The first member of a union, found by dropping the last until one is left. */
type FirstInUnion<Union> = [Exclude<Union, LastOf<Union>>] extends [never]
  ? Union
  : FirstInUnion<Exclude<Union, LastOf<Union>>>;

type RefusedSlots<Items, Func> = { [Position in keyof Items]: RefusedSlot<Items[Position], Func> };
type RefusedSlot<Item, Func> = Item extends Slot
  ? Func extends (value: Known<Item[1]>, key: Item[0]) => unknown
    ? never
    : [Item[0]]
  : never;

/** Whether `Func` is a `lambda` that takes every value and key. Asking this first saves building `Callback<Seq>`. */
type TakesAnything<Func> = Func extends { readonly '~lambda': { input: infer Input; key: infer Name } }
  ? [unknown, PropertyKey] extends [Input, Name]
    ? true
    : false
  : false;

/**
 * What is wrong with a callback, or `never`. A function that is assignable to `AtOnce` passes with that one
 * comparison. Any other is tried on each element.
 */
export type CallbackProblem<Func, Seq, AtOnce = Callback<Seq>> = Callable extends Func
  ? never // Before an arrow has its type, the compiler checks the call once with the constraint in its place.
  : Func extends ByCases
    ? CoverageProblem<Func, Seq>
    : true extends TakesAnything<Func>
      ? never
      : Func extends AtOnce
        ? never
        : Seq extends unknown
          ? RefusalProblem<RefusedSlots<Slots<Seq>, Func>>
          : never;

/**
 * A parameter that takes a callback for each element of `Seq`. Constrain `Func` by `Callback<Seq> | Callable`: the
 * second has no call signature, so it admits any function and leaves a plain arrow its parameter types.
 */
export type CallbackArgument<Func, Seq> =
  NoInfer<WriteCheck<CallbackProblem<Func, Seq>, Callback<Seq>, Func>> | Inferring<Func>;
