import { openPositional, position } from '../../protocol/open.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { Values } from '../../protocol/types/results.js';
import type { ListOf } from '../../protocol/types/slots.js';
import { readInto } from '../../protocol/views/stored.js';
import type { Checked } from '../../type-kit/check.js';
import type { Join, List, Split } from '../../type-kit/lists.js';
import type { BoundProblem } from './range.js';

function inserted(operation: string, sequence: unknown, values: unknown[], before?: number): unknown[] {
  const view = openPositional(operation, sequence);
  const start = position(operation, view, before ?? view.$size, 1);
  const result = readInto(new Array<unknown>(view.$size + values.length), 0, view);
  for (let index = view.$size; index-- > start;) result[index + values.length] = result[index];
  for (let index = 0; index < values.length; index++) result[start + index] = values[index];
  return result;
}

/** The result of {@link insert}. @category Result types */
export type Insert<Seq, Before extends number, Added extends List> = [Seq, Before, Added] extends [
  infer Each,
  unknown,
  unknown,
]
  ? Each extends unknown
    ? Values<Between<Split<ListOf<Each>, Before>, ListOf<Added>>>
    : never
  : never;
type Between<Halves, Added> = Halves extends [infer Front, infer Back]
  ? Join<Front, Join<Added, Back>>
  : never;

/**
 * A tuple with values put in before an index. The size, as the index, appends them.
 * @example
 * ```ts
 * insert([1, true], 1, 'a'); // => [1, 'a', true] as [number, string, boolean]
 * ```
 * @category Reshape
 */
export function insert<Seq extends Positional, const Before extends number, Added extends unknown[]>(
  sequence: Seq | NoPositions,
  before: Checked<Before, BoundProblem<Seq, Before>>,
  ...values: Added
): Insert<Seq, Before, Added>;
export function insert(sequence: unknown, before: number | undefined, ...values: unknown[]): unknown {
  return inserted('insert', sequence, values, before ?? NaN);
}

/** The result of {@link pushFront}. @category Result types */
export type PushFront<Seq, Added extends List> = Insert<Seq, 0, Added>;

/**
 * A new tuple with values put in at the start.
 * @example
 * ```ts
 * pushFront([1, 'a'], true); // => [true, 1, 'a'] as [boolean, number, string]
 * ```
 * @category More from Boost.Fusion
 */
export function pushFront<Seq extends Positional, Added extends unknown[]>(
  sequence: Seq | NoPositions,
  ...values: Added
): PushFront<Seq, Added>;
export function pushFront(sequence: unknown, ...values: unknown[]): unknown {
  return inserted('pushFront', sequence, values, 0);
}

/** The result of {@link pushBack}. @category Result types */
export type PushBack<Seq, Added extends List> = [Seq, Added] extends [infer Each, unknown]
  ? Each extends unknown
    ? Values<Join<ListOf<Each>, ListOf<Added>>>
    : never
  : never;

/**
 * A new tuple with values put in at the end.
 * @example
 * ```ts
 * pushBack([1, 'a'], true); // => [1, 'a', true] as [number, string, boolean]
 * ```
 * @category More from Boost.Fusion
 */
export function pushBack<Seq extends Positional, Added extends unknown[]>(
  sequence: Seq | NoPositions,
  ...values: Added
): PushBack<Seq, Added>;
export function pushBack(sequence: unknown, ...values: unknown[]): unknown {
  return inserted('pushBack', sequence, values);
}
