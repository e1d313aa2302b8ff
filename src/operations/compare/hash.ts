import type { Hot } from '../../codegen/fast-paths.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { hashPlain } from './engine/structs.js';

/**
 * A 32-bit number that is the same for {@link equal} sequences. It is for tables in memory: it may change between runs
 * and releases, and does not resist crafted collisions.
 * @throws A `RangeError` for a cycle, or for over 500 levels.
 * @example
 * ```ts
 * hash({ x: 1, y: 2 }) === hash({ y: 2, x: 1 }); // => true
 * ```
 * @category Compare
 */
export function hash<Seq extends Sequence>(sequence: SequenceArgument<Seq>): number;
export function hash(sequence: unknown): number {
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$hash;
    if (run !== undefined) return run((sequence as Hot).$source) as number;
  }
  return hashPlain.call(undefined, sequence);
}
