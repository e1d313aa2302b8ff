import { placeError } from '../support/errors.js';
import type { PlacedMember } from './codec/codec.js';
import { fixedLayoutOf, type NotFixed } from './codec/type.js';
import type { Bits } from './types/bits.js';
import type { LayoutField } from './types/field-list.js';
import type { FixedLayout } from './types/layout.js';

/** The key of any field but a bit-field. */
type AddressableKey<Field> = Field extends readonly [infer Name, infer Type]
  ? Type extends Bits<unknown>
    ? never
    : Name
  : never;

/**
 * Where a member starts, in bytes, as C's `offsetof` gives it. A bit-field has no offset.
 * @example
 * ```ts
 * offsetOf(layout([['flag', u8], ['value', f64]]), 'value'); // => 8
 * ```
 * @category Layouts
 */
export function offsetOf<Fields extends readonly LayoutField[]>(
  type: FixedLayout<Fields> | NotFixed,
  key: AddressableKey<NoInfer<Fields>[number]>,
): number;
export function offsetOf(type: unknown, key: unknown): number {
  const member = (fixedLayoutOf('offsetOf', type).members as PlacedMember[]).find((each) => each.key === key);
  if (!member) throw placeError(RangeError, 'offsetOf', [key as PropertyKey], 'is no member');
  if (member.codec.bits)
    throw placeError(TypeError, 'offsetOf', [member.key], 'is a bit-field, which has no offset in bytes');
  return member.offset;
}
