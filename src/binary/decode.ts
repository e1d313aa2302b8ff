import { type Bytes, bytesOf, refuseTruncated, offsetFrom } from './codec/buffers.js';
import { startRead } from './codec/reading.js';
import { explained } from '../support/refusal.js';
import { type BinaryType, type Infer, codecOf } from './codec/type.js';

/**
 * Reads a value from bytes. Padding, and any bytes after the value, are ignored.
 * @param offset Where the value starts in the view. The default is 0.
 * @throws A `RangeError` with the field's `path` if the bytes are too few or are no value of the type.
 * @example
 * ```ts
 * const Pair = layout([['tag', u8], ['count', u16]]);
 * decode(Pair, new Uint8Array([1, 0, 2, 0])); // => { tag: 1, count: 2 } as { tag: number; count: number }
 * ```
 * @category Encoding
 */
export function decode<Type extends BinaryType>(
  type: Type,
  bytes: Bytes,
  offset?: number | bigint,
): Infer<Type>;
export function decode(type: unknown, source: Bytes, start: number | bigint = 0): unknown {
  const codec = codecOf('decode', type);
  const offset = offsetFrom('decode', start);
  const bytes = bytesOf('decode', source);
  try {
    if (offset + codec.size > bytes.length) refuseTruncated(codec, codec.size, bytes.length - offset);
    startRead();
    return codec.read(bytes, offset);
  } catch (error) {
    throw explained('decode', error);
  }
}
