// The state of one comparison: a call of `equal`, `compare`, `hash` or `diff`, or a question that a write asks.

import type { Storage } from '../protocol/classify.js';
import type { Adapted } from '../protocol/views/adapted.js';
import type { Row } from '../protocol/views/nesting.js';
import { levelBelow, type Walk } from '../protocol/walk/depth.js';
import { Memo, memoAt } from '../protocol/walk/memo.js';
import { risen } from '../support/refusal.js';

/** What a caller adds to the one equality. */
export interface Rules {
  /** Gives the value that is compared in place of this one, as a case of `comparing` does. */
  readonly standIn?: (walk: Comparison, value: unknown, key: PropertyKey) => unknown;
  /** Tells whether two objects differ, or gives `undefined` to leave that to their content. */
  readonly judge?: (walk: Comparison, left: object, right: object) => boolean | undefined;
  /** Whether a missing key counts as `undefined`, since JSON drops that. */
  readonly isLenient?: boolean;
  /** Set where values are put in order: 1, or -1 if `orderBy` will turn the result round. */
  readonly sign?: number;
  /** Set by `orderBy`, for which `NaN` and an invalid date have a place. */
  readonly isSorting?: boolean;
  /** Without it, the search among the rows of a collection is linear only for primitive keys, or in one order. */
  readonly hashRow?: (walk: Comparison, row: Row) => unknown;
  /** Quicker ways through plain storage, and through the structs of one adapter. Only the readers carry them. */
  readonly loop?: (
    walk: Comparison,
    left: unknown,
    first: Storage,
    right: unknown,
    second: Storage,
    differ: (walk: Comparison, left: unknown, right: unknown, key: PropertyKey) => boolean,
    uneven: boolean,
  ) => boolean | undefined;
  readonly differAlike?: (walk: Comparison, left: Adapted, right: Adapted) => boolean;
  readonly hashStruct?: (walk: Comparison, struct: Adapted) => number | undefined;
}

export interface Comparison extends Walk {
  readonly rules: Rules;
  /** How many elements have been looked at. */
  work: number;
  /**
   * The remembered results: by the left object, then by the step that gave the result, and then by the right object.
   */
  results: Memo<Memo<Memo<unknown>>> | undefined;
  /** The stand-ins so far: by the handler that made them, and then by the original. */
  standIns?: Memo<Memo<unknown>>;
}

export function newComparison(operation: string, rules: Rules): Comparison {
  return { operation, depth: 0, level: undefined, rules, work: 0, results: undefined };
}

/** To remember a result costs about as much as generated code takes to look at this many elements. */
export const worthRemembering = 128;

/**
 * Runs `step` on two nested objects, under the guard against cycles. A result that took much work is remembered, so an
 * object that lies on many paths is not walked on each. A step gives `undefined` for a result that must not be reused.
 */
export function descend<Within extends Comparison, Result>(
  walk: Within,
  step: (walk: Within, left: object, right: object) => Result,
  left: object,
  right: object,
  key: PropertyKey | undefined,
): Result {
  const known = walk.results && (recall(walk.results, step, left, right) as Result | undefined);
  if (known !== undefined) return known;
  const before = walk.work;
  const above = walk.level;
  walk.level = levelBelow(walk, ++walk.depth, above, left, right, step);
  let result;
  try {
    result = step(walk, left, right);
  } catch (error) {
    throw risen(key, error);
  }
  walk.depth--;
  walk.level = above;
  if (walk.work - before > worthRemembering) remember(walk, step, left, right, result);
  return result;
}

export function recall(
  results: Memo<Memo<Memo<unknown>>>,
  step: unknown,
  left: object,
  right: object,
): unknown {
  return results.get(left)?.get(step)?.get(right);
}

export function remember(
  walk: Comparison,
  step: unknown,
  left: object,
  right: object,
  result: unknown,
): void {
  if (result !== undefined) memoAt(memoAt((walk.results ??= new Memo()), left), step).set(right, result);
}
