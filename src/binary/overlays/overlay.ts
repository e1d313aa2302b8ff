import type { AsStruct } from '../../index.js';
import type { Bits } from '../types/bits.js';
import { type Bytes, bytesOf, cutShort } from '../codec/source.js';
import { type Codec, defaultRules, type Placed } from '../codec/codec.js';
import type { LayoutField, PropertiesOf, Unreserved } from '../types/field-list.js';
import type { FixedLayout } from '../types/layout.js';
import { reported } from '../codec/refusal.js';
import { type Encodable, fixedTypeOf, type Infer, type LiveOf, type NotFixed } from '../codec/type.js';
import { structWindow } from './windows.js';

function fixedLayoutOf(operation: string, type: unknown): Codec {
  const codec = fixedTypeOf(operation, type).under(defaultRules);
  if (!codec.members) throw new TypeError(`${operation}: expected a layout`);
  return codec;
}

type SlotsOf<Fields> = { [Position in keyof Fields]: SlotOf<Fields[Position]> };
type SlotOf<Field> = Field extends readonly [infer Name, infer Type]
  ? Type extends FixedLayout<infer Inner>
    ? [Name, Overlay<Inner>, Encodable<Infer<Type>>]
    : [Name, LiveOf<Type>]
  : never;

/**
 * The result of {@link overlay}, given the layout's fields.
 *
 * @category Layouts
 */
export type Overlay<Fields extends readonly LayoutField[]> = Fields extends unknown
  ? PropertiesOf<Fields> & AsStruct<SlotsOf<Unreserved<Fields>>>
  : never;

/**
 * A struct whose properties read and write the bytes in place. Nested layouts and arrays are live; optional and
 * tagged values are copies. Any field can be assigned whole. Reserved members are not checked.
 *
 * @example
 * ```ts
 * const bytes = new Uint8Array(4);
 * const pixel = overlay(layout([['alpha', u8], ['colour', array(u8, 3)]]), bytes);
 * pixel.alpha = 255;
 * pixel.colour[1] = 128;
 * [...bytes]; // => [255, 0, 128, 0]
 * ```
 * @category Layouts
 */
export function overlay<Fields extends readonly LayoutField[]>(
  type: FixedLayout<Fields> | NotFixed,
  bytes: Bytes,
  offset?: number,
): Overlay<Fields>;
export function overlay(type: unknown, source: Bytes, offset = 0): unknown {
  const codec = fixedLayoutOf('overlay', type);
  const bytes = bytesOf('overlay', source, offset);
  try {
    if (offset + codec.size > bytes.length) cutShort(codec, codec.size, bytes.length - offset);
  } catch (error) {
    throw reported('overlay', error);
  }
  return structWindow(codec, bytes, offset, '');
}

type AddressableKey<Field> = Field extends readonly [infer Name, infer Type]
  ? Type extends Bits<unknown>
    ? never
    : Name
  : never;

/**
 * Where a member starts, in bytes, as C's `offsetof` gives it. A bit-field has no offset.
 *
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
  const member = (fixedLayoutOf('offsetOf', type).members as Placed[]).find((each) => each.key === key);
  if (!member) throw new RangeError(`offsetOf: there is no member '${String(key)}'`);
  if (member.codec.bits)
    throw new TypeError(`offsetOf: '${member.key}' is a bit-field, which has no offset in bytes`);
  return member.offset;
}
