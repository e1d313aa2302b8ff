import type { RefusalProblem } from '../../callbacks/acceptance.js';
import type { PairArrow } from '../../callbacks/infer/arrow/arrow.js';
import type { Call, Plan } from '../../callbacks/infer/plan.js';
import type { ByCases, Returns } from '../../callbacks/returns.js';
import { aligned, type PairingProblem } from '../../protocol/pairing.js';
import type { Sequence, SequenceArgument, Slot } from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { PlainSlot, Value } from '../../protocol/types/slots.js';
import { absent, keyAt } from '../../protocol/view.js';
import { buildPresent } from '../../protocol/views/owned.js';
import { remains } from '../../protocol/views/stored.js';
import { expectFunction } from '../../support/visitor.js';
import type { Callable, Known } from '../../type-kit/basics.js';
import type { Check, Inferring, WriteCheck } from '../../type-kit/check.js';
import type { Rows } from '../reshape/zip.js';

/** The result of {@link zipWith}. @category Result types */
export type ZipWith<Left, Right, Func> = [Left, Right, Func] extends [infer First, unknown, unknown]
  ? First extends unknown
    ? Copy<First, Combined<Rows<First, [Right]>, Func, Plan<Func, [Value<Left>, Value<Right>, never]>>>
    : never
  : never;

type Combined<Items, Func, Planned> = {
  [Position in keyof Items]: CombinedSlot<Items[Position], Func, Planned>;
};
type CombinedSlot<Row, Func, Planned> = Row extends [
  infer Name,
  [infer Left extends Slot, infer Right extends Slot],
]
  ? PlainSlot<
      Name,
      Func extends OfOneValue
        ? Returns<Func, Left[1], Right[1]>
        : Call<Func, Planned, [Known<Left[1]>, Known<Right[1]>, Name]>
    >
  : never;

/** A `lambda` or an `overload` takes a value and a key, so it gets the right element as its key. */
type OfOneValue = ByCases | { readonly '~lambda': unknown };

type PairsProblem<Func, Left, Right> = Callable extends Func
  ? never // Before an arrow has its type, the compiler checks the call once with the constraint in its place.
  : Func extends PairArrow<Left, Right>
    ? never
    : Func extends OfOneValue
      ? 'A lambda() or overload() takes one value. Use a plain arrow, or transform(zip(left, right), …).'
      : Left extends unknown
        ? RefusalProblem<Refused<Rows<Left, [Right]>, Func>>
        : never;
type Refused<Items, Func> = { [Position in keyof Items]: RefusedRow<Items[Position], Func> };
type RefusedRow<Row, Func> = Row extends [infer Name, [infer Left extends Slot, infer Right extends Slot]]
  ? Func extends (left: Known<Left[1]>, right: Known<Right[1]>, key: Name) => unknown
    ? never
    : [Name]
  : never;

/**
 * {@link transform} over two sequences, paired as in {@link zip}. The function gets both values, then the key.
 * @example
 * ```ts
 * const pairs = zipWith([1, 'a'], [2, 'b'], (before, after) => ({ before, after }));
 * pairs[1]; // => { before: 'a', after: 'b' } as { before: string; after: string }
 * ```
 * @category Map
 */
export function zipWith<
  Left extends Sequence,
  Right extends Sequence,
  Func extends PairArrow<Left, Right> | Callable,
>(
  left: SequenceArgument<Left>,
  right: SequenceArgument<Right> & Check<PairingProblem<Left | Right>>,
  fn: NoInfer<WriteCheck<PairsProblem<Func, Left, Right>, PairArrow<Left, Right>, Func>> | Inferring<Func>,
): ZipWith<Left, Right, Func>;
export function zipWith(
  left: unknown,
  right: unknown,
  fn: (left: unknown, right: unknown, key: PropertyKey) => unknown,
): unknown {
  expectFunction('zipWith', fn);
  const [first, second] = aligned('zipWith', [left, right]);
  const values = new Array<unknown>(first.$size);
  for (let index = 0; index < values.length; index++) {
    const paired = remains(first, index) && remains(second, index);
    values[index] = paired ? fn(first.$get(index), second.$get(index), keyAt(first, index)) : absent;
  }
  return buildPresent(first, values);
}
