import type { AsStruct } from '../index.js';
import { explained } from '../support/refusal.js';
import { type Bytes, bytesOf, refuseTruncated, lengthTracking, offsetFrom } from './codec/buffers.js';
import { type Encodable, fixedLayoutOf, type Infer, type LiveOf, type NotFixed } from './codec/type.js';
import { liveStruct } from './overlays/live.js';
import type { LayoutField, LiveProperties, Unreserved } from './types/field-list.js';
import type { FixedLayout } from './types/layout.js';

/**
 * The overlay's slots as a struct. A nested layout is read as an overlay, and has a third element for what may be
 * written.
 */
type SlotsOf<Fields> = { [Position in keyof Fields]: SlotOf<Fields[Position]> };
type SlotOf<Field> = Field extends readonly [infer Name, infer Type]
  ? Type extends FixedLayout<infer Inner>
    ? [Name, Overlay<Inner>, Encodable<Infer<Type>>]
    : [Name, LiveOf<Type>]
  : never;

/** The result of {@link overlay}, given the layout's fields. @category Result types */
export type Overlay<Fields extends readonly LayoutField[]> = Fields extends unknown
  ? LiveProperties<Fields> & AsStruct<SlotsOf<Unreserved<Fields>>>
  : never;

/**
 * A struct whose properties read and write the bytes in place. Nested layouts, arrays and `bytes` are live; all other
 * values are frozen copies. Any field can be assigned whole. Reserved members are not checked.
 * @param offset Where the struct starts in the view. The default is 0.
 * @throws A `RangeError` if the bytes are too few. Later, reading a field throws as {@link decode} does, and assigning
 *   one as {@link encode} does.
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
  offset?: number | bigint,
): Overlay<Fields>;
export function overlay(type: unknown, source: Bytes, start: number | bigint = 0): unknown {
  const codec = fixedLayoutOf('overlay', type);
  const offset = offsetFrom('overlay', start);
  const bytes = bytesOf('overlay', source);
  try {
    if (offset + codec.size > bytes.length) refuseTruncated(codec, codec.size, bytes.length - offset);
  } catch (error) {
    throw explained('overlay', error);
  }
  return liveStruct(codec, lengthTracking(bytes, source), offset, undefined);
}
