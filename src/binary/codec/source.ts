import type { Codec } from './codec.js';
import { inside, tooFewBytes } from './refusal.js';

/**
 * An `ArrayBuffer`, or any view of one. Offsets count from the view's start, and its end is the limit.
 *
 * @category Encoding
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

export function bytesOf(operation: string, given: Bytes, offset: number): Uint8Array {
  if (!Number.isInteger(offset) || offset < 0)
    throw new RangeError(`${operation}: the offset ${String(offset)} is not a whole number, zero or more`);
  return given instanceof Uint8Array ? given : converted(operation, given);
}

function converted(operation: string, given: Bytes): Uint8Array {
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  if (Object.prototype.toString.call(given).endsWith('ArrayBuffer]')) return new Uint8Array(given);
  throw new TypeError(`${operation}: expected an ArrayBuffer or a view of one`);
}

export function isResizable(buffer: ArrayBufferLike): boolean {
  return (buffer as { resizable?: boolean }).resizable === true;
}

/** Refuses `there` bytes for a value of `needed`, and names the first field that is cut off. */
export function cutShort(codec: Codec, needed: number, there: number, left = there): never {
  const member = codec.members?.find(({ offset, codec: { size } }) => offset + size > left);
  try {
    return member ? cutShort(member.codec, needed, there, left - member.offset) : tooFewBytes(needed, there);
  } catch (error) {
    throw member ? inside(member.key, error) : error;
  }
}
