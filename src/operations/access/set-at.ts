import { setOne } from '../../engine/direct/single.js';
import { openPositional, position } from '../../protocol/open.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type {
  IndexProblem,
  ReadBack,
  ReadonlyProblem,
  SlotAt,
  Writable,
} from '../../protocol/types/slots.js';
import type { Checked, IfFitting, Inferring, WhenGeneric } from '../../type-kit/check.js';
import type { At } from './at.js';

/**
 * What {@link setAt} accepts at an index. If the index may be one of several, the value must suit them all.
 * @category Access
 */
export type WriteAt<Seq, Index extends number> = [Seq, Index] extends [unknown, unknown]
  ? Writable<SlotAt<Seq, Index>>
  : never;

/**
 * Writes the element at an index. A negative index counts from the end.
 * @throws A `RangeError` if the index is out of range, and a `TypeError` if the element is read-only.
 * @example
 * ```ts
 * const pair: [number, string] = [1, 'a'];
 * setAt(pair, -1, 'b');
 * pair; // => [1, 'b']
 * ```
 * @category Access
 */
export function setAt<Seq extends Positional, const Index extends number, const Given = Index>(
  sequence: Seq | NoPositions,
  index:
    | Checked<Index, IfFitting<Given, Index, IndexProblem<Seq, Index> | ReadonlyProblem<SlotAt<Seq, Index>>>>
    | Inferring<Given>,
  value: WhenGeneric<Seq, ReadBack<Index, At<Seq, Index>>, WriteAt<Seq, Index>>,
): void;
export function setAt(sequence: unknown, index: unknown, value: unknown): void {
  const view = openPositional('setAt', sequence);
  setOne('setAt', view, position('setAt', view, index as number), value);
}
