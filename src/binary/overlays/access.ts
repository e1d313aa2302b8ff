// One read or write through an overlay, with errors that name its path.

import type { Codec } from '../codec/codec.js';
import { copyOut, stage } from '../codec/output.js';
import { needBytes, startRead } from '../codec/reading.js';
import { publicError } from '../codec/refusal.js';

/** How an overlay shows the value of a codec at some place. */
export type ValueAt = (codec: Codec, bytes: Uint8Array, at: number, path: string) => unknown;

export const inspect: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The buffer may have been detached or shrunk since the overlay was made. */
export function expectInBuffer(codec: Codec, bytes: Uint8Array, at: number, path: string): void {
  try {
    needBytes(bytes, at, codec.size);
  } catch (error) {
    throw publicError('overlay', error, path);
  }
}

export function read(codec: Codec, bytes: Uint8Array, at: number, path: string): unknown {
  try {
    needBytes(bytes, at, codec.size);
    startRead();
    return codec.read(bytes, at);
  } catch (error) {
    throw publicError('overlay', error, path);
  }
}

export function write(codec: Codec, bytes: Uint8Array, at: number, path: string, value: unknown): void {
  try {
    needBytes(bytes, at, codec.size);
    const output = stage(codec, value, codec.bits && bytes.subarray(at, at + codec.size));
    // A getter of the value may have shrunk the buffer.
    needBytes(bytes, at, codec.size);
    copyOut(output, bytes, at);
  } catch (error) {
    throw publicError('overlay', error, path);
  }
}

/** What `snapshot` asks for: the value over bytes of its own, where later writes cannot reach it. */
export function snapshotOf(valueAt: ValueAt, codec: Codec, path: string, value: unknown): unknown {
  const bytes = new Uint8Array(codec.size);
  write(codec, bytes, 0, path, value);
  return valueAt(codec, bytes, 0, path);
}

/** A value for `console.log`, or a mark in its place. Bad bytes are just when one wants to see the rest. */
export function printable(get: () => unknown): unknown {
  try {
    return get();
  } catch (error) {
    return { [inspect]: () => `<${String(error)}>` };
  }
}
