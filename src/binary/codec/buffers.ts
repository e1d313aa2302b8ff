// The caller's bytes. Any buffer or view is turned into a `Uint8Array`, which is all that codecs read from.

import type { Codec } from './codec.js';
import { tooFewBytes, within } from './refusal.js';

/**
 * An `ArrayBuffer`, or any view of one. Offsets count from the view's start, and its end is the limit.
 * @category Encoding
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** Checks an offset that the user gave. */
export function offsetFrom(operation: string, given: number | bigint): number {
  const offset = typeof given === 'bigint' ? Number(given) : given;
  if (!Number.isInteger(offset) || offset < 0)
    throw new RangeError(`${operation}: the offset ${String(given)} is not a whole number, zero or more`);
  return offset;
}

/** A `Uint8Array` over the same memory as `given`. */
export function bytesOf(operation: string, given: Bytes): Uint8Array {
  return given instanceof Uint8Array ? given : converted(operation, given);
}

function converted(operation: string, given: Bytes): Uint8Array {
  const isView = ArrayBuffer.isView(given);
  if (!isView && !Object.prototype.toString.call(given).endsWith('ArrayBuffer]'))
    throw new TypeError(`${operation}: expected an ArrayBuffer or a view of one`);
  try {
    return isView ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength) : new Uint8Array(given);
  } catch {
    // `given` is detached, or lies past the end of a buffer that shrank. Treat it as empty, as a `Uint8Array` would be.
    return new Uint8Array(0);
  }
}

/**
 * The array that an overlay keeps, where `bytes` is `bytesOf(given)`.
 *
 * On a resizable buffer, the array that `bytesOf` makes has a fixed length, and so becomes empty once the buffer
 * shrinks below its end, even if the overlay's fields still fit. The result tracks the buffer's length instead. It may
 * reach past the end of `given`, so the caller must first check the overlay's size against `bytes`.
 */
export function lengthTracking(bytes: Uint8Array, given: Bytes): Uint8Array {
  return bytes !== given && isResizable(bytes.buffer)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset)
    : bytes;
}

/** Up to this size, V8 keeps the bytes in the heap, and a loop beats making a view to copy from. */
const maxLoopCopy = 64;

/** A plain `Uint8Array` with a buffer of its own. The `slice` of Node's `Buffer` would share its memory. */
export function copyOf(bytes: Uint8Array, at: number, size: number): Uint8Array {
  if (size > maxLoopCopy) return new Uint8Array(bytes.subarray(at, at + size));
  const copy = new Uint8Array(size);
  for (let index = 0; index < size; index++) copy[index] = bytes[at + index];
  return copy;
}

export function isResizable(buffer: ArrayBufferLike): boolean {
  return (buffer as { resizable?: boolean }).resizable === true;
}

/**
 * Refuses a value that takes `needed` bytes where only `there` remain, under the path of the first field that is cut
 * off. `left` is how many bytes remain from the start of `codec`, as this descends into nested layouts.
 */
export function refuseTruncated(codec: Codec, needed: number, there: number, left = there): never {
  const member = codec.members?.find(({ offset, codec: { size } }) => offset + size > left);
  if (!member) tooFewBytes(needed, there);
  return within(member.key, () => refuseTruncated(member.codec, needed, there, left - member.offset));
}
