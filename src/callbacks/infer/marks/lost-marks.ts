// A mark lets in what suits its member, or a callback could not write to its element. So in `unwrap(cell)`, where one
// cell holds a subtype of what another holds, the compiler infers the type argument from one member alone, and the
// other's mark is gone from the result. That element would be typed as giving `never` there. This finds such results.

import type { AsOverloads } from '../../../type-kit/basics.js';
import type { List } from '../../../type-kit/lists.js';
import type { Substitute } from '../arrow/variable.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- it matches whatever stands in a place, and is never a result */

/** An argument with a note for its marks. That is on a subtype of it, and so changes nothing else. */
type WithOverride<Given, Override> = Given | (Given extends object ? Given & { '~marks': Override } : never);

/** Whether `Wide` fits a result. It does not if that has `never` in a place where marks stood. */
type IsAssignable<Wide, Result> = [Wide] extends [Result] ? true : false;

/** The result with every mark kept, and `any` for the arguments themselves. */
type WithAllMarks<Body, Func> = Substitute<Body, [any, any, any], Func>;

/** Whether these arguments have a mark in every place where the result has any. It may say no in error. */
export type KeepsMarks<Body, Func, First, Second> = IsAssignable<
  WithAllMarks<Body, Func>,
  Substitute<Body, [WithOverride<First, 'traced'>, WithOverride<Second, 'traced'>, any], Func>
>;

/** Whether no mark stands in the result. `KeepsMarks` errs where that is computed from an argument, as by `at`. */
type HasNoMarks<Body, Func, Bounds extends List> = IsAssignable<
  Substitute<Body, [Bounds[0], Bounds[1], any], Func>,
  Substitute<Body, [WithOverride<Bounds[0], 0>, WithOverride<Bounds[1], 0>, any], Func>
>;

/** Two members of a union: its last, and the one before. Keys have no marks. */
type LastTwo<Bound> = [Bound] extends [PropertyKey]
  ? [any, any]
  : AsOverloads<Extract<Bound, object>> extends { (): infer One; (): infer Other } | {}
    ? [One, Other]
    : [Bound, Bound];

/** Such a place has the marks of one member, so of any two, one is missing there. */
export type MayLoseMarks<Body, Func, Bounds extends List> = false extends
  | KeepsMarks<Body, Func, LastTwo<Bounds[0]>[0], LastTwo<Bounds[1]>[0]>
  | KeepsMarks<Body, Func, LastTwo<Bounds[0]>[1], LastTwo<Bounds[1]>[1]>
  ? HasNoMarks<Body, Func, Bounds> extends true
    ? false
    : true
  : false;
