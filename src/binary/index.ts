/**
 * The same field list as a C struct in memory, laid out as gcc would on x86-64, or as the format of a file.
 *
 * @module fusion-seq/binary
 */

export type { Bytes } from './codec/buffers.js';
export type { BinaryType, Encodable, EncodableStruct, Infer, IsFixed, LiveOf } from './codec/type.js';

export { aligned } from './types/aligned.js';
export { array } from './types/array.js';
export { bits, type Bits } from './types/bits.js';
export { bool } from './types/bool.js';
export { bytes } from './types/bytes.js';
export { chars } from './types/chars.js';
export { convert } from './types/convert.js';
export { cstring } from './types/cstring.js';
export { extend, type Extended } from './types/extend.js';
export type { LayoutField, MaybeStruct } from './types/field-list.js';
export { f32, f64 } from './types/floats.js';
export { group } from './types/group.js';
export { i16, i32, i64, i8, u16, u32, u64, u8, type IntegerType } from './types/integers.js';
export {
  layout,
  type Extensible,
  type FixedLayout,
  type Layout,
  type LayoutOptions,
  type VariableLayout,
} from './types/layout.js';
export { list } from './types/list.js';
export { optional } from './types/optional.js';
export { reserved, type Reserved } from './types/reserved.js';
export { tagged } from './types/tagged.js';
export { text } from './types/text.js';
export { until } from './types/until.js';

export { decode } from './decode.js';
export { encode, encodeInto, sizeOf } from './encode.js';
export { offsetOf } from './offset-of.js';
export { overlay, type Overlay } from './overlay.js';
