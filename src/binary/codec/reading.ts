// The state of the read in progress. `Codec.read` returns just the value, so that it allocates nothing else, and leaves
// whatever more it has to report here.

import { alignUp } from './codec.js';
import { refuseWithCause, tooFewBytes } from './refusal.js';

export const reading = {
  /** Where the last read by a codec that is not `fixed` ended. */
  end: 0,
  /**
   * How many items that take no bytes have been read. They are limited, since the size of the input does not bound
   * them.
   */
  zeroSizeItems: 0,
  /** Whether an `until` without a test has taken all the remaining bytes. No padding is expected after that. */
  reachedEnd: false,
};

/** How many `extend`s are being read or written, one inside another. */
export const extendDepth = { current: 0 };

/** Resets the state. Each `decode`, and each read through an overlay, calls this first. */
export function startRead(): void {
  reading.zeroSizeItems = 0;
  reading.reachedEnd = false;
}

/** Refuses the input unless it has `size` bytes from `at`. */
export function needBytes(bytes: Uint8Array, at: number, size: number): void {
  if (at + size > bytes.length) tooFewBytes(size, bytes.length - at);
}

/** Ends the read of a value of varying size that took `size` bytes from `at`, and steps over its padding. */
export function finishRead(bytes: Uint8Array, at: number, size: number, align: number): void {
  const padded = reading.reachedEnd ? size : alignUp(size, align);
  needBytes(bytes, at, padded);
  reading.end = at + padded;
}

/**
 * Calls a function that the user gave to `extend`, `until` or `convert`. The function may itself call `decode`, so
 * `reading` is restored afterwards. What it throws becomes the `cause` of a refusal.
 */
export function callUser(run: (value: unknown) => unknown, value: unknown): unknown {
  const { end, zeroSizeItems, reachedEnd } = reading;
  try {
    const result = run(value);
    reading.end = end;
    reading.zeroSizeItems = zeroSizeItems;
    reading.reachedEnd = reachedEnd;
    return result;
  } catch (error) {
    return refuseWithCause(error);
  }
}
