// A write goes to a buffer of ours first, and is copied out only when all of it has been accepted. So a refused
// value leaves the caller's bytes alone, and a value may be a live view of the very bytes it is written to.

import { type Codec, makeRoom, type Output, outputOf } from './codec.js';

/** All zeros. It is taken while in use, so a getter that encodes gets another, and one that a refusal spoils is dropped. */
let spare: Output | undefined;
const largestKept = 1 << 16;
const short = 256;

/** The value's bytes, from 0 to `end`. A bit-field needs the bytes that it shares as its `background`. */
export function stage(codec: Codec, value: unknown, background?: Uint8Array): Output {
  const output = spare ?? outputOf(short);
  spare = undefined;
  makeRoom(output, (output.end = codec.size));
  if (background !== undefined) output.bytes.set(background);
  codec.write(output, 0, value);
  return output;
}

/** The staged bytes, valid until `release`. Making a subarray costs more than a short write, so short ones are kept. */
export function staged({ bytes, prefixes, end }: Output): Uint8Array {
  return end > short ? bytes.subarray(0, end) : (prefixes[end] ??= bytes.subarray(0, end));
}

/** Makes the buffer ready for the next write. */
export function release(output: Output): void {
  const { bytes, view, end } = output;
  if (end > short) bytes.fill(0, 0, end);
  else for (let at = 0; at < end; at += 8) view.setFloat64(at, 0);
  if (bytes.length <= largestKept) spare = output;
}

export function deliver(output: Output, target: Uint8Array, at: number): void {
  target.set(staged(output), at);
  release(output);
}
