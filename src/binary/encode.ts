import { type Bytes, bytesOf, refuseTruncated, offsetFrom } from './codec/buffers.js';
import { explained } from '../support/refusal.js';
import { copyOut, encoded, release, stage } from './codec/output.js';
import { type BinaryType, type Encodable, type Infer, codecOf } from './codec/type.js';

/**
 * The bytes of a value, with zeros for padding. Keys that a layout does not have are passed over, and those that an
 * {@link extend} would drop are refused.
 * @throws With the field's `path`: a `RangeError` for what does not fit, such as a number out of range or a text that
 *   is too long, and a `TypeError` for the wrong JavaScript type.
 * @example
 * ```ts
 * const Pair = layout([['tag', u8], ['count', u16]], { endian: 'big' });
 * [...encode(Pair, { tag: 1, count: 2 })]; // => [1, 0, 0, 2]
 * encode(Pair, { tag: 256, count: 2 }); // throws: encode: 'tag': 256 is not a whole number from 0 to 255
 * ```
 * @category Encoding
 */
// The result is `Uint8Array<ArrayBuffer>`, spelled so that TypeScript 5.6 can read it.
export function encode<Type extends BinaryType>(
  type: Type,
  value: Encodable<Infer<Type>>,
): ReturnType<Uint8Array['slice']>;
export function encode(type: unknown, value: unknown): Uint8Array {
  try {
    return encoded(codecOf('encode', type), value);
  } catch (error) {
    throw explained('encode', error);
  }
}

/**
 * {@link encode} into existing bytes. It gives the offset of the value's end. If it throws, nothing is written.
 * @param offset Where the value starts in the view. The default is 0.
 * @throws What `encode` throws, and a `RangeError` if there is too little room.
 * @example
 * ```ts
 * const bytes = new Uint8Array(4);
 * encodeInto(u16, 258, bytes, 1); // => 3
 * [...bytes]; // => [0, 2, 1, 0]
 * ```
 * @category Encoding
 */
export function encodeInto<Type extends BinaryType>(
  type: Type,
  value: Encodable<Infer<Type>>,
  bytes: Bytes,
  offset?: number | bigint,
): number;
export function encodeInto(type: unknown, value: unknown, target: Bytes, start: number | bigint = 0): number {
  const codec = codecOf('encodeInto', type);
  const offset = offsetFrom('encodeInto', start);
  const bytes = bytesOf('encodeInto', target);
  try {
    if (codec.writeDirect)
      return codec.writeDirect(bytes, offset, value)
        ? offset + codec.size
        : refuseTruncated(codec, codec.size, bytes.length - offset);
    const output = stage(codec, value);
    const end = offset + output.end;
    if (end > bytes.length) refuseTruncated(codec, output.end, bytes.length - offset);
    copyOut(output, bytes, offset);
    return end;
  } catch (error) {
    throw explained('encodeInto', error);
  }
}

/**
 * The number of bytes that a value takes, padding included: the step from one record of a file to the next.
 * @example
 * ```ts
 * sizeOf(text, 'hello'); // => 12
 * ```
 * @category Encoding
 */
export function sizeOf<Type extends BinaryType>(type: Type, value: Encodable<Infer<Type>>): number;
export function sizeOf(type: unknown, value: unknown): number {
  const codec = codecOf('sizeOf', type);
  if (codec.fixed) return codec.size;
  try {
    const output = stage(codec, value);
    release(output);
    return output.end;
  } catch (error) {
    throw explained('sizeOf', error);
  }
}
