import { openPositional } from '../../protocol/open.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { Copy, Live } from '../../protocol/types/results.js';
import type { ListOf } from '../../protocol/types/slots.js';
import { chooseRun, copyRun, type Run } from '../../protocol/views/derived.js';
import type { Checked } from '../../type-kit/check.js';
import { type BoundProblem, bounds, type RangeProblem, type Thirds } from './range.js';

function sliced(
  operation: string,
  sequence: unknown,
  from: number,
  to: number | undefined,
  take: Run,
): object {
  const view = openPositional(operation, sequence);
  const { start, stop } = bounds(operation, view, from, to ?? view.$size);
  return take(view, stop - start, start, 1);
}

/** The result of {@link slice}. @category Result types */
export type Slice<Seq, From extends number, To extends number | undefined = undefined> = [
  Seq,
  From,
  To,
] extends [infer Each, unknown, unknown]
  ? Each extends unknown
    ? Copy<Each, Thirds<ListOf<Each>, From, To>[1]>
    : never
  : never;

/**
 * The elements from one bound up to another, or to the end. A negative bound counts from the end, and one out of
 * range is refused.
 * @example
 * ```ts
 * slice([1, 'a', true], 1); // => ['a', true] as [string, boolean]
 * slice([1, 'a', true], 0, -1); // => [1, 'a'] as [number, string]
 * ```
 * @category Reshape
 */
export function slice<
  Seq extends Positional,
  const From extends number,
  const To extends [to?: number | undefined],
>(
  sequence: Seq | NoPositions,
  from: Checked<From, BoundProblem<Seq, From> | RangeProblem<Seq, From, To[0]>>,
  ...to: To
): Slice<Seq, From, To[0]>;
export function slice(sequence: unknown, from: number, to?: number): unknown {
  return sliced('slice', sequence, from, to, copyRun);
}

/** The result of {@link sliceView}. @category Result types */
export type SliceView<Seq, From extends number, To extends number | undefined = undefined> = [
  Seq,
  From,
  To,
] extends [infer Each, unknown, unknown]
  ? Each extends unknown
    ? Live<Each, Thirds<ListOf<Each>, From, To>[1]>
    : never
  : never;

/**
 * {@link slice} as a view that writes through.
 * @example
 * ```ts
 * const row: [number, string, boolean] = [1, 'a', true];
 * assign(sliceView(row, 1), ['b', false]);
 * row; // => [1, 'b', false]
 * ```
 * @category Live views
 */
export function sliceView<
  Seq extends Positional,
  const From extends number,
  const To extends [to?: number | undefined],
>(
  sequence: Seq | NoPositions,
  from: Checked<From, BoundProblem<Seq, From> | RangeProblem<Seq, From, To[0]>>,
  ...to: To
): SliceView<Seq, From, To[0]>;
export function sliceView(sequence: unknown, from: number, to?: number): unknown {
  return sliced('sliceView', sequence, from, to, chooseRun);
}
