import { alias } from '../codec/codec.js';
import {
  type BinaryType,
  declareType,
  type Infer,
  type IsFixed,
  type LiveOf,
  typeOf,
} from '../codec/type.js';

/** The most that gcc takes. */
const maxAlignment = 2 ** 28;

/**
 * C's `alignas`: the type, with at least this alignment. As in C, `pack` still limits it. As an item of an array, it is
 * padded to its alignment.
 * @example
 * ```ts
 * offsetOf(layout([['power', f32], ['colour', aligned(array(f32, 3), 16)]]), 'colour'); // => 16
 * ```
 * @category Types
 */
export function aligned<Wrapped extends BinaryType>(
  type: Wrapped,
  alignment: number,
): BinaryType<Infer<Wrapped>, IsFixed<Wrapped>, LiveOf<Wrapped>> {
  const { under } = typeOf('aligned', type);
  if (
    !Number.isInteger(alignment) ||
    alignment < 1 ||
    alignment > maxAlignment ||
    alignment & (alignment - 1)
  )
    throw new RangeError(
      `aligned: the alignment must be a power of two up to 2 ** 28, not ${String(alignment)}`,
    );
  return declareType((rules) => {
    const codec = under(rules);
    return {
      ...alias(codec),
      align: Math.min(Math.max(codec.align, alignment), rules.pack),
      needsItemPadding: true,
    };
  });
}
