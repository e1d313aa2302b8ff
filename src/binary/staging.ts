// Every write goes to a buffer of ours first, and is copied out only when all of it has been accepted. So a refused
// value leaves the caller's bytes alone, and a value may be a live view of the very bytes it is written to.

import { type Codec, makeRoom, type Output } from './codec.js';

/** All zeros. It is taken while in use, so a getter that encodes gets another, and one that a refusal spoils is dropped. */
let spare: Output | undefined;
const largestKept = 1 << 16;

function take(size: number): Output {
  let output = spare;
  spare = undefined;
  if (output === undefined) {
    const bytes = new Uint8Array(64);
    output = { bytes, view: new DataView(bytes.buffer), end: 0 };
  }
  makeRoom(output, size);
  return output;
}

/** The value's bytes, from 0 to `end`. A bit-field needs the bytes that it shares as its `background`. */
export function stage(codec: Codec, value: unknown, background?: Uint8Array): Output {
  const output = take(codec.size);
  if (background !== undefined) output.bytes.set(background);
  output.end = codec.size;
  codec.write(output, 0, value);
  return output;
}

/** Copies staged bytes to their place, if they have one, and makes the buffer ready for the next write. */
export function deliver(output: Output, target?: Uint8Array, at = 0): void {
  const { bytes, view, end } = output;
  if (target === undefined || end > 128) {
    target?.set(bytes.subarray(0, end), at);
    bytes.fill(0, 0, end);
  } else {
    // For a few bytes, a loop is faster than the three calls above.
    let index = 0;
    for (; index + 4 <= end; index += 4) {
      const word = view.getInt32(index, true);
      view.setInt32(index, 0);
      target[at + index] = word;
      target[at + index + 1] = word >> 8;
      target[at + index + 2] = word >> 16;
      target[at + index + 3] = word >> 24;
    }
    for (; index < end; index++) {
      target[at + index] = bytes[index];
      bytes[index] = 0;
    }
  }
  if (bytes.length <= largestKept) spare = output;
}
