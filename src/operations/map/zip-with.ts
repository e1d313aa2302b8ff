import type { Call, Plan } from '../../callbacks/generic-call.js';
import { expectFunction } from '../../protocol/errors.js';
import type { Sequence, SequenceArgument, Slot } from '../../protocol/kinds.js';
import type { PairingProblem } from '../../protocol/pairing.js';
import type { Copy } from '../../protocol/results.js';
import type { Key, Value } from '../../protocol/slots.js';
import { build } from '../../protocol/stored.js';
import { keyAt, times } from '../../protocol/view.js';
import type { Known } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';
import { aligned, type Rows } from '../reshape/zip.js';

/**
 * The result of {@link zipWith}.
 *
 * @category Map
 */
export type ZipWith<Left, Right, Func> = [Left, Right, Func] extends [infer First, unknown, unknown]
  ? First extends unknown
    ? Copy<First, Combined<Rows<First, [Right]>, Func>>
    : never
  : never;
type Combined<Items, Func> = { [Position in keyof Items]: CombinedSlot<Items[Position], Func> };
type CombinedSlot<Item, Func> = Item extends [infer Name, [infer Left extends Slot, infer Right extends Slot]]
  ? [Name, Call<Func, Plan<Func>, [Known<Left[1]>, Known<Right[1]>, Name]>]
  : never;

/**
 * {@link transform} over two sequences, paired as in {@link zip}. The function gets both values, then the key.
 *
 * @example
 * ```ts
 * zipWith([1, 'a'], [2, 'b'], (before, after) => ({ before, after }))[1]; // => { before: 'a', after: 'b' } as { before: string; after: string }
 * ```
 * @category Map
 */
export function zipWith<
  Left extends Sequence,
  Right extends Sequence,
  Func extends <LeftValue extends Value<Left>, RightValue extends Value<Right>, Name extends Key<Left>>(
    left: LeftValue,
    right: RightValue,
    key: Name,
  ) => unknown,
>(
  left: SequenceArgument<Left>,
  right: SequenceArgument<Right> & Check<PairingProblem<Left | Right>>,
  fn: Func,
): ZipWith<Left, Right, Func>;
export function zipWith(
  left: unknown,
  right: unknown,
  fn: (left: unknown, right: unknown, key: PropertyKey) => unknown,
): unknown {
  expectFunction('zipWith', fn);
  const [first, second] = aligned('zipWith', [left, right]);
  return build(
    first,
    times(first.$size, (index) => fn(first.$get(index), second.$get(index), keyAt(first, index))),
  );
}
