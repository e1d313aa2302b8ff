// Staging. A value is first written to a buffer that the library owns, and is copied out only when all of it has been
// accepted. So a refused value leaves the caller's bytes alone, and a value may be an overlay of the very bytes that it
// is written to.
//
// A write is `stage`, then `copyOut` or `release`. `encoded` does both steps.

import { alignUp, type Codec, type Output } from './codec.js';
import { startRead } from './reading.js';
import { refuse } from './refusal.js';

/**
 * The staging buffer that is reused between writes. It is all zeros. `stage` takes it and `release` puts it back, so a
 * getter that calls `encode` during a write gets a new buffer, and a buffer left dirty by an error is never reused.
 */
let spare: Output | undefined;
/** A buffer that has grown past this size is left to the garbage collector. */
const maxReusedSize = 1 << 16;
/** The size of a new buffer, and the limit of the fast paths for short values. */
const smallSize = 256;

function newOutput(): Output {
  const bytes = new Uint8Array(smallSize);
  return { bytes, view: new DataView(bytes.buffer), end: 0, limit: -1, inexact: 0, prefixes: [] };
}

/** Grows the output to at least `size` bytes. */
export function makeRoom(output: Output, size: number): void {
  if (size > output.bytes.length) grow(output, size);
}

/**
 * Makes room for `value` at `at`. The codec's size may come from a length field in the data, so the value's real length
 * is checked first: a false length of four billion must not allocate anything.
 */
export function makeRoomFor(output: Output, at: number, codec: Codec, value: unknown): void {
  if (at + codec.size <= output.bytes.length) return;
  codec.checkLength?.(value);
  grow(output, at + codec.size);
}

/**
 * Grows the buffer at least fourfold if it can. Each step copies all that is written, while untouched pages cost
 * nothing.
 */
function grow(output: Output, size: number): void {
  const larger =
    allocated(Math.max(size, 4 * output.bytes.length)) ??
    allocated(size) ??
    refuse(`${size} bytes are more than one buffer can hold here`);
  larger.set(output.bytes);
  output.bytes = larger;
  output.view = new DataView(larger.buffer);
  output.prefixes = [];
}

/** A zeroed buffer of at least `size` bytes, or `undefined` if the engine cannot make one. */
function allocated(size: number): Uint8Array | undefined {
  try {
    // `release` clears eight bytes at a time.
    return new Uint8Array(alignUp(size, 8));
  } catch {
    return undefined;
  }
}

/** Ends the write of a value of varying size that took `size` bytes from `at`, and adds its padding. */
export function finishWrite(output: Output, at: number, size: number, align: number): void {
  expectWithinLimit(output, at + size);
  makeRoom(output, (output.end = at + (output.limit < 0 ? alignUp(size, align) : size)));
}

function expectWithinLimit({ limit }: Output, end: number): void {
  if (limit >= 0 && end > limit)
    refuse(
      'nothing can follow an until() that runs to the end of the bytes; give it a test for its last item',
    );
}

/** Starts a read of what has been written so far, and gives those bytes. */
export function writtenUpTo(output: Output, end: number): Uint8Array {
  startRead();
  return output.bytes.subarray(0, end);
}

/**
 * Writes `value` to a staging buffer, from 0 to `output.end`. Bits that the codec does not set are zeros, or come from
 * `background`, which is how a bit-field keeps the other bits of its bytes.
 */
export function stage(codec: Codec, value: unknown, background?: Uint8Array): Output {
  const output = spare ?? newOutput();
  spare = undefined;
  makeRoom(output, (output.end = codec.size));
  if (background !== undefined) {
    makeRoom(output, background.length);
    output.bytes.set(background);
  }
  codec.write(output, 0, value);
  expectWithinLimit(output, output.end);
  return output;
}

/**
 * The staged bytes, valid until `release`. Making a subarray costs more than a short write, so short ones are cached.
 */
function staged({ bytes, prefixes, end }: Output): Uint8Array {
  return end > smallSize ? bytes.subarray(0, end) : (prefixes[end] ??= bytes.subarray(0, end));
}

/** Zeroes what was written, and keeps the buffer for the next write. */
export function release(output: Output): void {
  const { bytes, view, end } = output;
  if (bytes.length > maxReusedSize) return;
  if (end > smallSize) bytes.fill(0, 0, end);
  else for (let at = 0; at < end; at += 8) view.setFloat64(at, 0);
  output.limit = -1;
  output.inexact = 0;
  spare = output;
}

/** Copies the staged bytes into `target`, and releases the staging buffer. */
export function copyOut(output: Output, target: Uint8Array, at: number): void {
  // On a detached buffer, `set` throws even if there is nothing to copy.
  if (output.end > 0) target.set(staged(output), at);
  release(output);
}

/** The value's bytes, in a buffer of their own. */
export function encoded(codec: Codec, value: unknown, background?: Uint8Array): Uint8Array {
  const output = stage(codec, value, background);
  const bytes = staged(output).slice();
  release(output);
  return bytes;
}
