// Strict UTF-8, for `chars`, `cstring` and `text`. Invalid bytes and lone surrogates are refused, never replaced.

import type { Output } from './codec.js';
import { makeRoom } from './output.js';
import { refuseWithCause, refuseType, refuse } from './refusal.js';
import { isResizable } from './buffers.js';

// Most hosts have these, but the language's own library does not declare them. jsdom and React Native lack one or both.
declare const TextEncoder: (new () => Encoder) | undefined;
declare const TextDecoder: (new (label: string, options: object) => Decoder) | undefined;

interface Encoder {
  encode(text: string): Uint8Array;
}
interface Decoder {
  decode(bytes: Uint8Array): string;
}

let encoder: Encoder | undefined;
let decoder: Decoder | undefined;

// Without those classes, the fallbacks below use `encodeURIComponent` and `decodeURIComponent`, which are strict too.

function findEncoder(): Encoder {
  if (typeof TextEncoder === 'function') return new TextEncoder();
  return {
    encode(text) {
      const escaped = encodeURIComponent(text);
      const bytes = new Uint8Array(escaped.length);
      let count = 0;
      for (let at = 0; at < escaped.length; at++)
        bytes[count++] =
          escaped[at] === '%' ? parseInt(escaped[++at] + escaped[++at], 16) : escaped.charCodeAt(at);
      return bytes.subarray(0, count);
    },
  };
}

function findDecoder(): Decoder {
  try {
    if (typeof TextDecoder === 'function') return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  } catch {
    // Some polyfills, and Node without ICU, throw on the option `fatal`.
  }
  return {
    decode(bytes) {
      let escaped = '';
      for (const byte of bytes) escaped += (byte < 16 ? '%0' : '%') + byte.toString(16);
      return decodeURIComponent(escaped);
    },
  };
}

/**
 * Up to these lengths, a loop over ASCII beats `TextDecoder` and `TextEncoder`. The latter allocates, so it loses for
 * longer.
 */
const shortToRead = 48;
const shortToWrite = 256;

/**
 * Up to this length, V8 joins strings by copying. Past it the result is a rope, which burdens the garbage collector.
 */
const joinable = 12;
/** Reusable arrays of character codes, indexed by length. */
const codeLists: number[][] = [];

/** Builds a very short text by concatenation. Gives `undefined` unless all its bytes are ASCII. */
function joinedAscii(bytes: Uint8Array, at: number, stop: number): string | undefined {
  let ascii = '';
  for (; at + 4 <= stop && (bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) < 0x80; at += 4)
    ascii += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
  for (; at < stop && bytes[at] < 0x80; at++) ascii += String.fromCharCode(bytes[at]);
  return at === stop ? ascii : undefined;
}

/** Builds a short text with one call of `String.fromCharCode`. Gives `undefined` unless all its bytes are ASCII. */
function flatAscii(bytes: Uint8Array, at: number, count: number): string | undefined {
  const codes = (codeLists[count] ??= new Array<number>(count).fill(0));
  let all = 0;
  for (let index = 0; index < count; index++) all |= codes[index] = bytes[at + index];
  return all < 0x80 ? String.fromCharCode.apply(undefined, codes) : undefined;
}

export function readText(bytes: Uint8Array, start: number, stop: number): string {
  const count = stop - start;
  const ascii =
    count <= joinable
      ? joinedAscii(bytes, start, stop)
      : count <= shortToRead
        ? flatAscii(bytes, start, count)
        : undefined;
  return ascii ?? decoded(bytes.subarray(start, stop));
}

function decoded(part: Uint8Array): string {
  const { buffer } = part;
  // Browsers decode from neither shared memory nor a buffer that can be resized.
  const isPlain = buffer instanceof ArrayBuffer && !isResizable(buffer);
  try {
    return (decoder ??= findDecoder()).decode(isPlain ? part : new Uint8Array(part));
  } catch (error) {
    // By name, since the decoder may belong to another realm.
    const isInvalid = ['TypeError', 'URIError'].includes((error as Error).name);
    return isInvalid ? refuse('the bytes are not valid UTF-8') : refuseWithCause(error);
  }
}

/** Writes `value` as UTF-8, and gives the number of bytes. Refuses a text that takes more than `limit`. */
export function writeText(output: Output, at: number, value: string, limit: number): number {
  if (value.length <= shortToWrite && value.length <= limit) {
    makeRoom(output, at + value.length);
    const { bytes } = output;
    let index = 0;
    for (let code; index < value.length && (code = value.charCodeAt(index)) < 0x80; index++)
      bytes[at + index] = code;
    if (index === value.length) return index;
  }
  if (/[\ud800-\udfff]/u.test(value)) refuse('the text has a lone surrogate');
  const encoded = (encoder ??= findEncoder()).encode(value);
  if (encoded.length > limit)
    refuse(`the text takes ${encoded.length} bytes, and there is room for ${limit}`);
  makeRoom(output, at + encoded.length);
  output.bytes.set(encoded, at);
  return encoded.length;
}

/** For the types whose text ends at a zero. */
export function expectNoZero(value: unknown): asserts value is string {
  if (typeof value !== 'string') refuseType('a string', value);
  if (value.includes('\0')) refuse('the text has a zero, where reading would stop');
}
