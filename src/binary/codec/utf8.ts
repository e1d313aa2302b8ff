import { makeRoom, type Output } from './output.js';
import { mistyped, refuse } from './refusal.js';

// Browsers and Node both have these, but the language's own library does not declare them.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Up to this length, a loop over ASCII beats a call to the platform. */
const short = 24;

export function readText(bytes: Uint8Array, start: number, stop: number): string {
  if (stop - start <= short) {
    let ascii = '';
    let at = start;
    for (; at + 4 <= stop && (bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) < 0x80; at += 4) {
      ascii += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    }
    for (; at < stop && bytes[at] < 0x80; at++) ascii += String.fromCharCode(bytes[at]);
    if (at === stop) return ascii;
  }
  const part = bytes.subarray(start, stop);
  try {
    // Browsers do not decode from shared memory.
    return decoder.decode(part.buffer instanceof ArrayBuffer ? part : new Uint8Array(part));
  } catch {
    return refuse('the bytes are not valid UTF-8');
  }
}

/** Gives the number of bytes written, which must not pass `limit`. */
export function writeText(output: Output, at: number, value: string, limit: number): number {
  if (value.length <= short && value.length <= limit) {
    makeRoom(output, at + value.length);
    const { bytes } = output;
    let index = 0;
    for (let code; index < value.length && (code = value.charCodeAt(index)) < 0x80; index++)
      bytes[at + index] = code;
    if (index === value.length) return index;
  }
  if (/\p{Surrogate}/u.test(value)) refuse('the text has a lone surrogate');
  const encoded = encoder.encode(value);
  if (encoded.length > limit)
    refuse(`the text takes ${encoded.length} bytes, and there is room for ${limit}`);
  makeRoom(output, at + encoded.length);
  output.bytes.set(encoded, at);
  return encoded.length;
}

/** For the types whose text ends at a zero. */
export function expectNoZero(value: unknown): asserts value is string {
  if (typeof value !== 'string') mistyped('a string', value);
  if (value.includes('\0')) refuse('the text has a zero, where reading would stop');
}
