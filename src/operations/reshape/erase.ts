import { openPositional, position } from '../../protocol/open.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { EmptyProblem, IndexProblem, ListOf } from '../../protocol/types/slots.js';
import { copyRun } from '../../protocol/views/derived.js';
import type { Check, Checked } from '../../type-kit/check.js';
import type { ItemOf, Join, List, Several } from '../../type-kit/lists.js';
import { type BoundProblem, bounds, type RangeProblem, type Thirds } from './range.js';

function erased(operation: string, sequence: unknown, from: number, to?: number): object {
  const view = openPositional(operation, sequence);
  const { start, stop } = bounds(operation, view, from, to ?? position(operation, view, from) + 1);
  return copyRun(view, view.$size - (stop - start), 0, 1, start, stop - start);
}

/** The result of {@link erase}. @category Result types */
export type Erase<Seq, From extends number, To extends number | undefined = undefined> = [
  Seq,
  From,
  To,
] extends [infer Each, unknown, unknown]
  ? Each extends unknown
    ? Copy<Each, Without<ListOf<Each>, From, To>>
    : never
  : never;
type Without<Items extends List, From extends number, To> = To extends number
  ? Outer<Thirds<Items, From, To>>
  : AllButOne<Thirds<Items, From, undefined>>;
type Outer<Parts> = Parts extends [infer Before, unknown, infer After] ? Join<Before, After> : never;
type AllButOne<Parts> = Parts extends [infer Before, infer Rest, unknown]
  ? Join<
      Before,
      Rest extends readonly [unknown, ...infer Tail]
        ? Tail
        : Rest extends readonly [unknown?]
          ? []
          : Several<ItemOf<Rest>>
    >
  : never;

/**
 * The elements without the one at an index, or without those from one bound up to another.
 * @example
 * ```ts
 * erase([1, 'a', true], 1); // => [1, true] as [number, boolean]
 * erase([1, 'a', true], 0, 2); // => [true] as [boolean]
 * ```
 * @category Reshape
 */
export function erase<
  Seq extends Positional,
  const From extends number,
  const To extends [to?: number | undefined],
>(
  sequence: Seq | NoPositions,
  from: Checked<
    From,
    To extends [number] ? BoundProblem<Seq, From> | RangeProblem<Seq, From, To[0]> : IndexProblem<Seq, From>
  >,
  ...to: To
): Erase<Seq, From, To[0]>;
export function erase(sequence: unknown, from: number, to?: number): unknown {
  return erased('erase', sequence, from, to);
}

/** The result of {@link popFront}. @category Result types */
export type PopFront<Seq> = Erase<Seq, 0>;

/**
 * A copy without the first element. An empty sequence is refused.
 * @example
 * ```ts
 * popFront([1, 'a', true]); // => ['a', true] as [string, boolean]
 * ```
 * @category More from Boost.Fusion
 */
export function popFront<Seq extends Positional>(
  this: Check<EmptyProblem<Seq>>,
  sequence: Seq | NoPositions,
): PopFront<Seq>;
export function popFront(sequence: unknown): unknown {
  return erased('popFront', sequence, 0);
}

/** The result of {@link popBack}. @category Result types */
export type PopBack<Seq> = Erase<Seq, -1>;

/**
 * A copy without the last element. An empty sequence is refused.
 * @example
 * ```ts
 * popBack([1, 'a', true]); // => [1, 'a'] as [number, string]
 * ```
 * @category More from Boost.Fusion
 */
export function popBack<Seq extends Positional>(
  this: Check<EmptyProblem<Seq>>,
  sequence: Seq | NoPositions,
): PopBack<Seq>;
export function popBack(sequence: unknown): unknown {
  return erased('popBack', sequence, -1);
}
