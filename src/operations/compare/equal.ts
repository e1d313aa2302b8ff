import type { Hot } from '../../codegen/fast-paths.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { equalPlain } from './engine/structs.js';

/**
 * Whether two sequences hold the same values, at every depth. A `Date`, `Map`, `Set`, `URL` or other built-in value
 * goes by its content, and an instance with methods equals only itself. `NaN` equals itself and `-0` equals `0`. The
 * order of keys does not matter, nor that of a `Map` or `Set`, unless it is `nested` as an array. A keyed sequence
 * never equals a tuple.
 * @throws A `RangeError` for a cycle, or for over 500 levels, unless a difference comes first.
 * @example
 * ```ts
 * equal({ id: 1, seen: [new Date(0)] }, { seen: [new Date(0)], id: 1 }); // => true
 * equal([1], { 0: 1 }); // => false
 * ```
 * @category Compare
 */
export function equal<Left extends Sequence, Right extends Sequence>(
  left: SequenceArgument<Left>,
  right: SequenceArgument<Right>,
): boolean;
export function equal(left: unknown, right: unknown): boolean {
  if (right instanceof Adapted) {
    const run = (right as Hot).$equal;
    if (run !== undefined) return run(left, (right as Hot).$source) as boolean;
  }
  return equalPlain.call(undefined, left, right);
}
