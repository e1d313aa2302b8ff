import type { Codec } from './codec.js';
import { inside, tooFewBytes } from './refusal.js';

/**
 * An `ArrayBuffer`, or any view of one. Offsets count from the view's start, and its end is the limit.
 *
 * @category Encoding
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

export function offsetFrom(operation: string, given: number | bigint): number {
  const offset = typeof given === 'bigint' ? Number(given) : given;
  if (!Number.isInteger(offset) || offset < 0)
    throw new RangeError(`${operation}: the offset ${String(given)} is not a whole number, zero or more`);
  return offset;
}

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
    // It is detached, or lies past the end of a buffer that shrank. A `Uint8Array` is then empty.
    return new Uint8Array(0);
  }
}

/**
 * `bytes`, made from `given`, in a form to hold on to. A view of fixed length is empty as soon as its buffer shrinks
 * at all, and nothing tells whether `given` was one. So this follows the buffer's end, and the caller minds the view's.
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

/** Refuses `there` bytes for a value of `needed`, and names the first field that is cut off. */
export function refuseTruncated(codec: Codec, needed: number, there: number, left = there): never {
  const member = codec.members?.find(({ offset, codec: { size } }) => offset + size > left);
  try {
    return member
      ? refuseTruncated(member.codec, needed, there, left - member.offset)
      : tooFewBytes(needed, there);
  } catch (error) {
    throw member ? inside(member.key, error) : error;
  }
}
