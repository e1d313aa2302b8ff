// A wrong declaration or call is refused at once, under the name of its function.

import { test } from 'vitest';
import { js, struct } from '../../kit/binary.js';
import { expectError } from '../../kit/kinds.js';

const {
  array,
  bits,
  bool,
  chars,
  decode,
  f32,
  layout,
  list,
  offsetOf,
  optional,
  overlay,
  reserved,
  sizeOf,
  tagged,
  text,
  u8,
} = js;

test.each([
  [RangeError, /^bits: /, () => bits(u8, 0)],
  [RangeError, /^bits: /, () => bits(u8, 9)],
  [RangeError, /^bits: /, () => bits(bool, 2)],
  [TypeError, /^bits: /, () => bits(f32, 1)],
  [RangeError, /^list: /, () => list(struct({}))],
  [RangeError, /^array: /, () => array(u8, -1)],
  [RangeError, /^chars: /, () => chars(1.5)],
  [TypeError, /^optional: /, () => optional(optional(u8))],
  [TypeError, /^optional: /, () => optional(text)],
  [TypeError, /^tagged: 'a': /, () => tagged([['a', list(u8)]])],
  [RangeError, /^tagged: /, () => tagged([])],
  [TypeError, /^array: .*bits/, () => array(bits(u8, 1), 1)],
  [RangeError, /^reserved: 256/, () => reserved(u8, 256)],
  [
    TypeError,
    /^layout: 'a': the name is listed twice/,
    () =>
      layout([
        ['a', u8],
        ['a', u8],
      ]),
  ],
  [TypeError, /^layout: 'a': /, () => layout([['a', 'u8']])],
  [TypeError, /^layout: entry 0/, () => layout([u8])],
  [TypeError, /^layout: expected an array/, () => layout({ a: u8 })],
  [RangeError, /^layout: pack/, () => layout([], { pack: 3 })],
  [RangeError, /^layout: endian/, () => layout([], { endian: 'be' })],
  [TypeError, /'packed'/, () => layout([], { packed: 1 })],
  [TypeError, /^offsetOf: .*fixed/, () => offsetOf(struct({ a: text }), 'a')],
  [TypeError, /^overlay: .*fixed/, () => overlay(struct({ a: text }), new Uint8Array(8))],
  [TypeError, /^overlay: expected a layout/, () => overlay(u8, new Uint8Array(8))],
  [RangeError, /^offsetOf: .*'b'/, () => offsetOf(struct({ a: u8 }), 'b')],
  [TypeError, /^offsetOf: 'a' is a bit-field/, () => offsetOf(struct({ a: bits(u8, 1) }), 'a')],
  [TypeError, /^decode: expected an ArrayBuffer/, () => decode(u8, [1])],
  [TypeError, /^sizeOf: expected a string/, () => sizeOf(text, 1)],
] as [ErrorConstructor, RegExp, () => unknown][])('misuse is refused: case %#', expectError);
