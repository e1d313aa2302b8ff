// Bounds and ranges, as `slice`, `erase` and `insert` share them.

import { position } from '../../protocol/open.js';
import type { IndexProblem, ListOf, LiteralKeys } from '../../protocol/types/slots.js';
import type { View } from '../../protocol/view.js';
import { rangeError } from '../../support/errors.js';
import type { Absolute, Difference, List, Split } from '../../type-kit/lists.js';

/** The items before `From`, those from there to `To`, and those after. */
export type Thirds<Items extends List, From extends number, To> = To extends number
  ? SplitFront<Split<Items, To>, Absolute<Items, From>>
  : SplitFront<[Items, []], From>;
type SplitFront<Halves, At extends number> = Halves extends [List, List]
  ? Before<Split<Halves[0], At>, Halves[1]>
  : never;
type Before<Halves, Last> = Halves extends [List, List] ? [Halves[0], Halves[1], Last] : never;

/** A bound is an index, or the size. */
export type BoundProblem<Seq, Bound> = Seq extends unknown
  ? IndexProblem<Seq, Exclude<Extract<Bound, number>, LiteralKeys<Required<ListOf<Seq>>['length']>>>
  : never;

export type RangeProblem<Seq, From extends number, To> = [BoundProblem<Seq, From | To>] extends [never]
  ? Seq extends unknown
    ? To extends number
      ? `${Difference<Absolute<ListOf<Seq>, To>, Absolute<ListOf<Seq>, From>>}` extends `-${string}`
        ? `The range ends at ${To}, before it starts at ${From}. Swap the bounds.`
        : never
      : never
    : never
  : BoundProblem<Seq, To>;

export function bounds(
  operation: string,
  view: View,
  from: number,
  to: number,
): { start: number; stop: number } {
  const start = position(operation, view, from, 1);
  const stop = position(operation, view, to, 1);
  return start <= stop
    ? { start, stop }
    : rangeError(operation, `the range ends at ${to}, before it starts at ${from}`);
}
