// Strict UTF-8, for `chars`, `cstring` and `text`. Invalid bytes and lone surrogates are refused, never replaced.

import type { Output } from './codec.js';
import { makeRoom } from './output.js';
import { refuseWithCause, refuseType, refuse } from './refusal.js';
import { isResizable } from './buffers.js';

// The language's own library does not declare these. They are made at first use, so that a host without them can still
// use numbers.
declare const TextEncoder: new () => {
  encode(text: string): Uint8Array;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
};
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

export function readText(bytes: Uint8Array, start: number, stop: number): string {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const part = bytes.subarray(start, stop);
  const { buffer } = part;
  try {
    // Browsers decode from neither shared memory nor a buffer that can be resized.
    return decoder.decode(
      buffer instanceof ArrayBuffer && !isResizable(buffer) ? part : new Uint8Array(part),
    );
  } catch (error) {
    // The standard asks for a TypeError. This goes by name, since the decoder may belong to another realm.
    return (error as Error).name === 'TypeError'
      ? refuse('the bytes are not valid UTF-8')
      : refuseWithCause(error);
  }
}

/** Writes `value` as UTF-8, and gives the number of bytes. Refuses a text that takes more than `limit`. */
export function writeText(output: Output, at: number, value: string, limit: number): number {
  if (/[\ud800-\udfff]/u.test(value)) refuse('the text has a lone surrogate');
  encoder ??= new TextEncoder();
  // A code unit takes at most three bytes.
  const end = at + Math.min(3 * value.length, limit);
  makeRoom(output, end);
  const { read, written } = encoder.encodeInto(value, output.bytes.subarray(at, end));
  if (read < value.length)
    refuse(`the text takes ${encoder.encode(value).length} bytes, and there is room for ${limit}`);
  return written;
}

/** For the types whose text ends at a zero. */
export function expectNoZero(value: unknown): asserts value is string {
  if (typeof value !== 'string') refuseType('a string', value);
  if (value.includes('\0')) refuse('the text has a zero, where reading would stop');
}
