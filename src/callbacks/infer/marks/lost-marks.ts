// Finds the results from which an element's mark has been lost, so that substitution.ts can widen them.
//
// Take `(cell) => unwrap(cell)` over `Cell<number | null>` and `Cell<number>`, with `unwrap<T>(cell: Cell<T>): T`.
// The compiler picks one candidate for `T`, the widest, so the result has the first element's mark alone. For the
// second element that mark is `never`, and its result would be typed `never`, which is false.
//
// The test turns an element's own marks into `any`, and compares that result with the one in which all marks are
// `any`. A place that has only other elements' marks is `never` in the first, and the comparison fails.

import type { AsOverloads, IsAssignable } from '../../../type-kit/basics.js';
import type { List } from '../../../type-kit/lists.js';
import type { Substitute } from '../arrow/variable.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- it matches whatever stands in a place, and is never a result */

/**
 * An argument that makes its own marks `any` (with `'traced'`) or `never` (with `0`): see `OverriddenKey` in
 * marks.ts. The request sits on an extra member of the union, a subtype of `Given`, and so changes nothing else.
 */
type WithOverride<Given, Override> = Given | (Given extends object ? Given & { '~marks': Override } : never);

/** The result with `any` for each argument, which makes every mark match. */
type WithAllMarks<Body, Func> = Substitute<Body, [any, any, any], Func>;

/**
 * Whether these arguments have a mark of their own in every place where the result has marks. It can give `false` in
 * error, which only widens the result.
 */
export type KeepsMarks<Body, Func, First, Second> = IsAssignable<
  WithAllMarks<Body, Func>,
  Substitute<Body, [WithOverride<First, 'traced'>, WithOverride<Second, 'traced'>, any], Func>
>;

/**
 * Whether the result has no marks: turning them all into `never` changes nothing. This overrules `KeepsMarks`, which
 * fails in error on a type that is computed from an argument, such as the result of `at(row, 0)`.
 */
type HasNoMarks<Body, Func, Bounds extends List> = IsAssignable<
  Substitute<Body, [Bounds[0], Bounds[1], any], Func>,
  Substitute<Body, [WithOverride<Bounds[0], 0>, WithOverride<Bounds[1], 0>, any], Func>
>;

/** Two members of a union: its last, and the one before. A key has no marks, so `any` stands for it. */
type LastTwo<Bound> = [Bound] extends [PropertyKey]
  ? [any, any]
  : AsOverloads<Extract<Bound, object>> extends { (): infer One; (): infer Other } | {}
    ? [One, Other]
    : [Bound, Bound];

/**
 * Whether each element's result needs the test of `KeepsMarks`. It is asked once for the callback. Where marks are
 * lost, those of only one member survive, so trying any two members is enough to notice.
 */
export type MayLoseMarks<Body, Func, Bounds extends List> = false extends
  | KeepsMarks<Body, Func, LastTwo<Bounds[0]>[0], LastTwo<Bounds[1]>[0]>
  | KeepsMarks<Body, Func, LastTwo<Bounds[0]>[1], LastTwo<Bounds[1]>[1]>
  ? HasNoMarks<Body, Func, Bounds> extends true
    ? false
    : true
  : false;
