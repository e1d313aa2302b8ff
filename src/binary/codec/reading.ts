// What a read keeps beside its result.

import { alignUp } from './codec.js';
import { refuseWithCause, tooFewBytes } from './refusal.js';

export const reading = {
  /** Where the last read by a codec that is not `fixed` ended. */
  end: 0,
  /** How many items that take no bytes have been read. Only a count bounds them, and that may come from the data. */
  zeroSizeItems: 0,
  /** Whether a value has taken all the bytes that were left. No padding follows it. */
  reachedEnd: false,
};

/** How many `extend`s are being read or written, one inside another. */
export const extendDepth = { current: 0 };

/** Every read from outside starts here. */
export function startRead(): void {
  reading.zeroSizeItems = 0;
  reading.reachedEnd = false;
}

export function needBytes(bytes: Uint8Array, at: number, size: number): void {
  if (at + size > bytes.length) tooFewBytes(size, bytes.length - at);
}

/** Ends the read of a value of varying size that took `size` bytes from `at`, and steps over its padding. */
export function finishRead(bytes: Uint8Array, at: number, size: number, align: number): void {
  const padded = reading.reachedEnd ? size : alignUp(size, align);
  needBytes(bytes, at, padded);
  reading.end = at + padded;
}

/** Calls a user's function. It may itself decode, so `reading` is put back afterwards. What it throws is a refusal. */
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
