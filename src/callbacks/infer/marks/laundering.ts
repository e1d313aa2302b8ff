// A mark lets in what suits its member, or a callback could not write to its element. So in `unwrap(cell)`, where one
// cell holds a subtype of what another holds, the compiler infers the type argument from one member alone, and the
// other's mark is gone from the result. That element would be typed as giving `never` there. This finds such results.

import type { List } from '../../../type-kit/lists.js';
import type { Substitute } from '../arrow/variable.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- it matches whatever stands in a place, and is never a result */

/** An argument with a note for its marks. That is on a subtype of it, and so changes nothing else. */
type Noted<Given, Note> = Given | (Given extends object ? Given & { '~marks': Note } : never);

/** Whether `Wide` fits a result. It does not if that has `never` in a place where marks stood. */
type Fits<Wide, Result> = [Wide] extends [Result] ? true : false;

/** The result with every mark kept, and `any` for the arguments themselves. */
type Loosest<Body, Func> = Substitute<Body, [any, any, any], Func>;

/** Whether these arguments have a mark in every place where the result has any. It may say no in error. */
export type IsTraced<Body, Func, First, Second> = Fits<
  Loosest<Body, Func>,
  Substitute<Body, [Noted<First, 'traced'>, Noted<Second, 'traced'>, any], Func>
>;

/** Whether no mark stands in the result. `IsTraced` errs where that is computed from an argument, as by `at`. */
type IsUnmarked<Body, Func, Bounds extends List> = Fits<
  Substitute<Body, [Bounds[0], Bounds[1], any], Func>,
  Substitute<Body, [Noted<Bounds[0], 0>, Noted<Bounds[1], 0>, any], Func>
>;

/** Two members of a union: its last, and the one before. Keys have no marks. */
type LastTwo<Bound> = [Bound] extends [PropertyKey]
  ? [any, any]
  : (Bound extends object ? (overload: () => Bound) => void : never) extends (overloads: infer All) => void
    ? All extends { (): infer One; (): infer Other }
      ? [One, Other]
      : [Bound, Bound]
    : never;

/** Such a place has the marks of one member, so of any two, one is missing there. */
export type MayBeLaundered<Body, Func, Bounds extends List> = false extends
  | IsTraced<Body, Func, LastTwo<Bounds[0]>[0], LastTwo<Bounds[1]>[0]>
  | IsTraced<Body, Func, LastTwo<Bounds[0]>[1], LastTwo<Bounds[1]>[1]>
  ? IsUnmarked<Body, Func, Bounds> extends true
    ? false
    : true
  : false;
