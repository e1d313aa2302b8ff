import { expect, test } from 'vitest';
import { bytesOf, js, struct, twice } from '../../kit/binary.js';
import { expectError } from '../../kit/kinds.js';

const { array, bool, chars, decode, list, optional, reserved, tagged, text, u8, u32, u64 } = js;

test.each([
  [bool, '02', /the byte 2/],
  [optional(u8), '00 02', /the byte 2/],
  [chars(2), 'c328', /UTF-8/],
  [text, '03000000 eda080 00', /UTF-8/],
  [tagged([['a', bool]]), '01000000 00000000', /the tag 1/],
  [tagged([['a', bool]]), '00000000 02000000', /value': /],
  [reserved(u8, 42), '00', /found 0/],
  [reserved(array(u8, 1), [1]), '00', /reserved/],
  [list(bool), '02000000 0002 0000', /\.1'/],
  [list(u64), 'ffffffff 00000000', /too few/],
  [text, 'ffffffff', /too few/],
  [text, '01000000 61', /too few/],
  [list(text), '02000000 04000000 61616161', /\.1': too few/],
  [u32, '000000', /4 are needed in all, and 3/],
])('bad bytes are refused by path: case %#', (type, bytes, message) => {
  const Outer = struct({ outer: struct({ field: type }) });
  twice(() => {
    expectError(RangeError, /^decode: 'outer\.field\b/, () => decode(Outer, bytesOf(bytes)));
    expect(() => decode(Outer, bytesOf(bytes))).toThrow(message);
  });
});
