// Bounds and ranges, as `slice`, `erase` and `insert` share them.

import { position } from '../../protocol/open.js';
import type { ListOf, OutOfRange, SlotAt } from '../../protocol/types/slots.js';
import type { View } from '../../protocol/view.js';
import { rangeError } from '../../support/errors.js';
import type { Absolute, Difference, IsLiteral, List, Split } from '../../type-kit/lists.js';

/** The items before `From`, those from there to `To`, and those after. */
export type Thirds<Items extends List, From extends number, To> = To extends number
  ? Split<Items, To> extends infer Halves extends [List, List]
    ? Halves extends unknown
      ? Split<Halves[0], Absolute<Items, From>> extends infer Front extends [List, List]
        ? Front extends unknown
          ? [Front[0], Front[1], Halves[1]]
          : never
        : never
      : never
    : never
  : Split<Items, From> extends infer Halves extends [List, List]
    ? Halves extends unknown
      ? [Halves[0], Halves[1], []]
      : never
    : never;

export type BoundProblem<Seq, Bound> = Seq extends unknown
  ? Bound extends number
    ? IsLiteral<Bound> extends false
      ? never
      : Bound extends Required<ListOf<Seq>>['length']
        ? never
        : [SlotAt<Seq, Bound>] extends [never]
          ? OutOfRange<Seq, Bound>
          : never
    : never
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
