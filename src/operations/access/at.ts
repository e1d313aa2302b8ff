import { openPositional, position } from '../../protocol/open.js';
import type { NoPositions, Positional, ValueOf } from '../../protocol/types/kinds.js';
import type { EmptyProblem, IndexProblem, SlotAt } from '../../protocol/types/slots.js';
import { Handle } from '../../protocol/views/handle.js';
import type { Or } from '../../type-kit/basics.js';
import type { Check, Checked } from '../../type-kit/check.js';

/** The result of {@link at}. @category Result types */
export type At<Seq, Index extends number> = [Seq, Index] extends [unknown, unknown]
  ? Found<Seq, Index>
  : never;
type Found<Seq, Index extends number> = Seq extends unknown
  ? ValueOf<Or<SlotAt<Seq, Index>, [Index, unknown]>>
  : never;

/**
 * The element at an index. A negative index counts from the end, and one out of range is a `RangeError`.
 * @example
 * ```ts
 * at([1, 'a', true], 1); // => 'a' as string
 * at([1, 'a', true], -1); // => true as boolean
 * at([1, 'a', true], 3); // error: Index 3 is out of range: the size is 3.
 * ```
 * @category Access
 */
export function at<Seq extends Positional, const Index extends number>(
  sequence: Seq | NoPositions,
  index: Checked<Index, IndexProblem<Seq, Index>>,
): At<Seq, Index>;
export function at(sequence: unknown, index: number): unknown {
  if (sequence instanceof Handle && Number.isInteger(index) && index >= 0 && index < sequence.$size)
    return sequence.$get(index);
  return read('at', sequence, index);
}

function read(operation: string, sequence: unknown, index: number): unknown {
  const view = openPositional(operation, sequence);
  return view.$get(position(operation, view, index));
}

/** The result of {@link front}. @category Result types */
export type Front<Seq> = At<Seq, 0>;

/**
 * The first element. An empty sequence is refused.
 * @example
 * ```ts
 * front([1, 'a']); // => 1 as number
 * ```
 * @category More from Boost.Fusion
 */
export function front<Seq extends Positional>(
  this: Check<EmptyProblem<Seq>>,
  sequence: Seq | NoPositions,
): Front<Seq>;
export function front(sequence: unknown): unknown {
  return read('front', sequence, 0);
}

/** The result of {@link back}. @category Result types */
export type Back<Seq> = At<Seq, -1>;

/**
 * The last element. An empty sequence is refused.
 * @example
 * ```ts
 * back([1, 'a']); // => 'a' as string
 * ```
 * @category More from Boost.Fusion
 */
export function back<Seq extends Positional>(
  this: Check<EmptyProblem<Seq>>,
  sequence: Seq | NoPositions,
): Back<Seq>;
export function back(sequence: unknown): unknown {
  return read('back', sequence, -1);
}
