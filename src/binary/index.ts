/**
 * The same field list as a C struct in memory, laid out as gcc would on x86-64.
 *
 * @module fusion-seq/binary
 */

export { array, list } from './types/array.js';
export { bits, type Bits } from './types/bits.js';
export type { Bytes } from './codec/source.js';
export { decode } from './decode.js';
export { encode, encodeInto, sizeOf } from './encode.js';
export {
  layout,
  type FixedLayout,
  type Layout,
  type LayoutField,
  type LayoutOptions,
  type MaybeStruct,
  type VariableLayout,
} from './types/layout.js';
export { offsetOf, overlay, type Overlay } from './overlays/overlay.js';
export { reserved, type Reserved } from './types/reserved.js';
export { bool, f32, f64, i16, i32, i64, i8, u16, u32, u64, u8, type IntegerType } from './types/integers.js';
export { chars, text } from './types/text.js';
export type { BinaryType, Encodable, Infer } from './codec/type.js';
export { optional, tagged } from './types/tagged.js';
