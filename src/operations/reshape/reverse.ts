import { openPositional } from '../../protocol/open.js';
import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { Copy, Live } from '../../protocol/types/results.js';
import type { ListOf } from '../../protocol/types/slots.js';
import { chooseRun, copyRun, type Run } from '../../protocol/views/derived.js';
import type { Alternatives, Reversed } from '../../type-kit/lists.js';

function reversed(operation: string, sequence: unknown, take: Run): object {
  const view = openPositional(operation, sequence);
  const size = view.$size;
  return take(view, size, size - 1, -1);
}

/** The result of {@link reverse}. @category Result types */
export type Reverse<Seq> = Seq extends unknown ? Copy<Seq, Reversed<Alternatives<ListOf<Seq>>>> : never;

/**
 * The elements, last to first.
 * @example
 * ```ts
 * reverse([1, 'a']); // => ['a', 1] as [string, number]
 * ```
 * @category Reshape
 */
export function reverse<Seq extends Positional>(sequence: Seq | NoPositions): Reverse<Seq>;
export function reverse(sequence: unknown): unknown {
  return reversed('reverse', sequence, copyRun);
}

/** The result of {@link reverseView}. @category Result types */
export type ReverseView<Seq> = Seq extends unknown ? Live<Seq, Reversed<Alternatives<ListOf<Seq>>>> : never;

/**
 * {@link reverse} as a view that writes through.
 * @example
 * ```ts
 * const pair: [number, string] = [1, 'a'];
 * setAt(reverseView(pair), 0, 'b');
 * pair; // => [1, 'b']
 * ```
 * @category Live views
 */
export function reverseView<Seq extends Positional>(sequence: Seq | NoPositions): ReverseView<Seq>;
export function reverseView(sequence: unknown): unknown {
  return reversed('reverseView', sequence, chooseRun);
}
