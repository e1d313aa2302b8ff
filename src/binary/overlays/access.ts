// One read or write through an overlay, with errors that name its path.

import type { Codec, Path } from '../codec/codec.js';
import { frozen } from '../codec/frozen.js';
import { keysOf } from '../codec/location.js';
import { copyOut, stage } from '../codec/output.js';
import { needBytes, startRead } from '../codec/reading.js';
import { explained } from '../../support/refusal.js';

/**
 * Gives what an overlay shows for a codec at an offset: a live value or a decoded copy. `live.ts` implements it, and
 * passes it to the live values so that they need not import that file in a circle.
 */
export type ValueAt = (codec: Codec, bytes: Uint8Array, at: number, path: Path) => unknown;

export const inspect: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * Throws unless the value's bytes are still there. The buffer may have been detached or shrunk since the overlay was
 * made.
 */
export function expectInBuffer(codec: Codec, bytes: Uint8Array, at: number, path: Path): void {
  try {
    needBytes(bytes, at, codec.size);
  } catch (error) {
    throw explained('overlay', error, keysOf(path));
  }
}

export function read(codec: Codec, bytes: Uint8Array, at: number, path: Path): unknown {
  try {
    needBytes(bytes, at, codec.size);
    startRead();
    return frozen(codec.read(bytes, at), codec, bytes, at);
  } catch (error) {
    throw explained('overlay', error, keysOf(path));
  }
}

export function write(codec: Codec, bytes: Uint8Array, at: number, path: Path, value: unknown): void {
  try {
    needBytes(bytes, at, codec.size);
    const output = stage(codec, value, codec.bits && bytes.subarray(at, at + codec.size));
    // A getter of the value may have shrunk the buffer.
    needBytes(bytes, at, codec.size);
    copyOut(output, bytes, at);
  } catch (error) {
    throw explained('overlay', error, keysOf(path));
  }
}

/**
 * Implements the core's `snapshot` hook, with which `swap` and `assign` save a live value before they overwrite its
 * bytes. Gives a live value over a private copy of the bytes, which later writes cannot reach.
 */
export function snapshotOf(valueAt: ValueAt, codec: Codec, path: Path, value: unknown): unknown {
  const bytes = new Uint8Array(codec.size);
  write(codec, bytes, 0, path, value);
  return valueAt(codec, bytes, 0, path);
}

/**
 * The value for `console.log`, or a placeholder with the error if it cannot be read, so that the other fields still
 * print.
 */
export function printable(get: () => unknown): unknown {
  try {
    return get();
  } catch (error) {
    return { [inspect]: () => `<${String(error)}>` };
  }
}
