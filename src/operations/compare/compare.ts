import type { Hot } from '../../codegen/fast-paths.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { comparePlain } from './engine/order.js';

/**
 * Orders two sequences element by element, at every depth: negative if the first comes first, zero if they are
 * {@link equal}, else positive. A prefix comes first, strings go by code unit and `false` comes before `true`. `null`
 * and then `undefined` come after all else. A number and a bigint go by value, so `1` and `1n` tie though they are not
 * equal. A `Set` or `Map` goes by its sorted members.
 * @throws A `TypeError` for unequal values that have no order: mixed types, `NaN`, records, and structs whose keys
 *   differ. A `RangeError` for a cycle, or for over 500 levels.
 * @example
 * ```ts
 * compare([2, 'b'], [11, 'a']); // => -1
 * ```
 * @category Compare
 */
export function compare<Left extends Positional, Right extends Positional>(
  left: Left | NoPositions,
  right: Right | NoPositions,
): number;
export function compare(left: unknown, right: unknown): number {
  if (right instanceof Adapted) {
    const run = (right as Hot).$compare;
    if (run !== undefined) return run(left, (right as Hot).$source) as number;
  }
  return comparePlain.call(undefined, left, right);
}
