import { openPositional } from '../../protocol/open.js';
import type { KindOf, NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { LiveAs } from '../../protocol/types/results.js';
import type { EmptyProblem, ListOf } from '../../protocol/types/slots.js';
import { choose, type KindWithKeys } from '../../protocol/views/derived.js';
import { rangeError, shown } from '../../support/errors.js';
import type { Checked } from '../../type-kit/check.js';
import type { HasFixedLength, IsLiteral, IsSmall, ItemOf, List, Several } from '../../type-kit/lists.js';

type Cycled<Items extends List, Length extends number> = Length extends unknown
  ? [HasFixedLength<Items>, IsSmall<Length>] extends [true, true]
    ? Repeat<Items, Length>
    : Several<ItemOf<Items>>
  : never;
type Repeat<Items, Length, Done extends List = []> = Done['length'] extends Length
  ? Done
  : Items extends readonly [infer Head, ...infer Tail]
    ? Repeat<[...Tail, Head], Length, [...Done, Head]>
    : [];

type LengthProblem<Seq, Length extends number> = Length extends 0
  ? never
  : IsLiteral<Length> extends false
    ? never
    : `${Length}` extends `-${string}` | `${string}.${string}`
      ? 'The length must be a whole number, zero or more.'
      : EmptyProblem<Seq>;

/** The result of {@link cycleView}. @category Result types */
export type CycleView<Seq, Length extends number> = [Seq, Length] extends [infer Each, unknown]
  ? Each extends unknown
    ? Cycled<ListOf<Each>, Length> extends infer Items
      ? Items extends unknown
        ? LiveAs<KindWithKeys<KindOf<Each>, Items>, Items>
        : never
      : never
    : never
  : never;

/**
 * A view of a given length that goes round the elements again and again, and writes through.
 * @example
 * ```ts
 * toTuple(cycleView([1, 'a'], 3)); // => [1, 'a', 1] as [number, string, number]
 * ```
 * @category More from Boost.Fusion
 */
export function cycleView<Seq extends Positional, const Length extends number>(
  sequence: Seq | NoPositions,
  length: Checked<Length, LengthProblem<Seq, Length>>,
): CycleView<Seq, Length>;
export function cycleView(sequence: unknown, length: number): unknown {
  const view = openPositional('cycleView', sequence);
  if (!Number.isSafeInteger(length) || length < 0 || (length > 0 && !view.$size)) {
    rangeError('cycleView', `cannot make ${shown(length)} elements out of ${view.$size}`);
  }
  return choose(view, length, (index) => index % view.$size);
}
