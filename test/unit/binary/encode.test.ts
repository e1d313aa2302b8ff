import { describe, expect, test } from 'vitest';
import { bytesOf, hex, js, struct, twice } from '../../kit/binary.js';
import { expectError } from '../../kit/kinds.js';

const {
  array,
  bits,
  bool,
  chars,
  decode,
  encode,
  encodeInto,
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  list,
  optional,
  overlay,
  sizeOf,
  tagged,
  text,
  u8,
  u16,
  u32,
  u64,
} = js;

describe('a refused write names the path and leaves the bytes alone', () => {
  test.each([
    [u8, 256],
    [u8, -1],
    [i8, 128],
    [u16, 1.5],
    [i16, -32769],
    [u32, 2 ** 32],
    [i32, NaN],
    [u64, -1n],
    [i64, 2n ** 63n],
    [f32, 1e39],
    [bits(u8, 3), 8],
    [bits(i32, 3), -5],
    [bits(u64, 40), 2n ** 40n],
    [chars(3), 'four'],
    [chars(3), 'éé'],
    [chars(9), 'a\0'],
    [chars(9), '\ud800'],
    [text, 'a\udc00'],
    [array(u8, 2), [1]],
    [list(u8), [1, 256]],
    [tagged([['a', u8]]), { tag: 'b' }],
    [tagged([['a', u8]]), { tag: 'a', value: 256 }],
    [u8, '1', TypeError],
    [u64, 1, TypeError],
    [i64, 1, TypeError],
    [f32, 1n, TypeError],
    [f64, undefined, TypeError],
    [bool, 1, TypeError],
    [bits(bool, 1), 1, TypeError],
    [chars(1), 1, TypeError],
    [text, null, TypeError],
    [list(u8), 'ab', TypeError],
    [struct({}), null, TypeError],
    [optional(u8), null, TypeError],
    [tagged([['a', u8]]), 1, TypeError],
  ] as [unknown, unknown, ErrorConstructor?][])('case %#', (type, bad, kind = RangeError) => {
    const Outer = struct({ first: u8, rows: array(struct({ bad: type }), 1) });
    const bytes = new Uint8Array(64).fill(7);
    twice(() =>
      expectError(kind, /^encodeInto: 'rows\.0\.bad\b/, () =>
        encodeInto(Outer, { first: 1, rows: [{ bad }] }, bytes),
      ),
    );
    expect(bytes).toEqual(new Uint8Array(64).fill(7));
    expect(hex(encode(struct({ a: optional(u64) }), {})), 'a later write is not spoilt').toBe(
      '00'.repeat(16),
    );
  });
});

test('padding is written as zeros, and ignored on reading like the bytes of an absent value or past a zero', () => {
  const Padded = struct({ a: u8, b: u16, c: optional(bool), d: chars(4) });
  const value = { a: 1, b: 2, c: undefined, d: 'a' };
  const bytes = bytesOf('01 ff 0200 ff00 6100ffff ff');
  expect(decode(Padded, bytes)).toStrictEqual(value);
  expect([encodeInto(Padded, value, bytes), hex(bytes)]).toEqual([10, '01000200000061000000ff']);
});

test.each([
  ['a pooled Buffer', () => Buffer.allocUnsafe(9).subarray(1)],
  ['a DataView', () => new DataView(new ArrayBuffer(32), 5, 8)],
  ['a Uint16Array', () => new Uint16Array(new ArrayBuffer(32), 6, 4)],
  ['an ArrayBuffer', () => new ArrayBuffer(8)],
  ['a SharedArrayBuffer', () => new SharedArrayBuffer(8)],
])("offsets count from the start of %s, and the view's end is the limit", (_, make) => {
  const Word = struct({ word: chars(4) });
  const bytes = make();
  expect(encodeInto(Word, { word: 'éé' }, bytes, 4)).toBe(8);
  expect([decode(Word, bytes, 4).word, overlay(Word, bytes, 4).word]).toEqual(['éé', 'éé']);
  expect(
    hex(
      ArrayBuffer.isView(bytes)
        ? new Uint8Array(bytes.buffer, bytes.byteOffset + 4, 4)
        : new Uint8Array(bytes, 4),
    ),
  ).toBe('c3a9c3a9');
  for (const use of [
    () => decode(Word, bytes, 5),
    () => overlay(Word, bytes, 9),
    () => encodeInto(Word, { word: '' }, bytes, 5),
  ])
    expectError(RangeError, /'word': too few/, use);
  for (const offset of [-1, 0.5]) expectError(RangeError, /offset/, () => decode(Word, bytes, offset));
});

test('long values, at an odd offset in a subarray', () => {
  const Long = struct({
    name: text,
    words: list(u16),
    rows: list(struct({ x: f64, ok: bool }, { endian: 'big' })),
    flags: list(bool),
  });
  const value = {
    name: 'x'.repeat(100_000),
    words: Array.from({ length: 300 }, (_, index) => index),
    rows: Array(40).fill({ x: 0.5, ok: true }),
    flags: Array(300).fill(true),
  };
  const bytes = new Uint8Array(sizeOf(Long, value) + 4).subarray(3);
  twice(() => {
    encodeInto(Long, value, bytes, 1);
    expect(decode(Long, bytes, 1)).toStrictEqual(value);
  });
});

test('a getter may encode, and its own error passes unchanged', () => {
  const Pair = struct({ a: u8, b: u8 });
  twice(() => {
    expect(
      hex(
        encode(Pair, {
          a: 1,
          get b() {
            return encode(Pair, { a: 9, b: 9 })[0];
          },
        }),
      ),
    ).toBe('0109');
    expectError(SyntaxError, /JSON/, () =>
      encode(Pair, {
        get a() {
          return JSON.parse('');
        },
      }),
    );
  });
});
