import * as binary from 'fusion-seq/binary';
import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { bytesOf, expectFormat, hex, struct, twice } from '../../kit/binary.js';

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
  u16,
  u32,
  u64,
} = binary as any;

// Users store these bytes. A change to a line here breaks what they have stored.
test.each([
  ['01 00 0302 04000000', struct({ a: u8, b: u16, c: u32 }), { a: 1, b: 0x203, c: 4 }],
  [
    '01 0203 fffffffe',
    struct({ a: u8, b: u16, c: i32 }, { endian: 'big', pack: 1 }),
    { a: 1, b: 0x203, c: -2 },
  ],
  [
    'ff00 feff 0000c03f 00000000000000c0',
    struct({ a: i8, b: i16, c: f32, d: f64 }),
    { a: -1, b: -2, c: 1.5, d: -2 },
  ],
  ['0001 0100', struct({ a: u16, inner: struct({ b: u16 }) }, { endian: 'big' }), { a: 1, inner: { b: 1 } }],
  ['1f 03', struct({ a: bits(u8, 5), b: bits(u8, 4) }), { a: 31, b: 3 }],
  ['7f 00', struct({ a: bits(u8, 5), b: bits(u8, 4) }, { pack: 8 }), { a: 31, b: 3 }],
  ['b8', struct({ a: reserved(bits(u8, 3), 5), b: bits(i8, 2) }, { endian: 'big' }), { b: -1 }],
  ['ffffffffffffffff 01', struct({ a: bits(bool, 1), b: bits(i64, 64) }, { pack: 1 }), { a: true, b: -1n }],
  ['efbbbf61', chars(4), '\ufeffa'],
  ['0100 01 00 0000 00 00', array(optional(u16), 2), [1, undefined]],
  [
    '01000000 00000000 0700000000000000',
    tagged([
      ['wide', u64],
      ['narrow', u8],
    ]),
    { tag: 'narrow', value: 7 },
  ],
  ['01 000000 03000000 c3a900 00 02 000000', struct({ a: u8, b: text, c: u8 }), { a: 1, b: 'é\0', c: 2 }],
  [
    '01 00000001 61 00000001 0002',
    struct({ a: u8, b: text, c: list(u16) }, { pack: 1, endian: 'big' }),
    { a: 1, b: 'a', c: [2] },
  ],
  ['01000000 00000000 0200000000000000', list(u64), [2n]],
  ['02000000 01000000 61000000 00000000', list(text), ['a', '']],
  ['', struct({}), {}],
])('the stored format: %s', expectFormat);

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
      expectError(kind, /^encodeInto: rows\[0\]\.bad\b/, () =>
        encodeInto(Outer, { first: 1, rows: [{ bad }] }, bytes),
      ),
    );
    expect(bytes).toEqual(new Uint8Array(64).fill(7));
    expect(hex(encode(struct({ a: optional(u64) }), {})), 'a later write is not spoilt').toBe(
      '00'.repeat(16),
    );
  });
});

test.each([
  [bool, '02', /the byte 2/],
  [optional(u8), '00 02', /the byte 2/],
  [chars(2), 'c328', /UTF-8/],
  [text, '03000000 eda080 00', /UTF-8/],
  [tagged([['a', bool]]), '01000000 00000000', /the tag 1/],
  [tagged([['a', bool]]), '00000000 02000000', /value: /],
  [reserved(u8, 42), '00', /found 0/],
  [reserved(array(u8, 1), [1]), '00', /reserved/],
  [list(bool), '02000000 0002 0000', /\[1\]/],
  [list(u64), 'ffffffff 00000000', /too few/],
  [text, 'ffffffff', /too few/],
  [text, '01000000 61', /too few/],
  [list(text), '02000000 04000000 61616161', /\[1\]: too few/],
  [u32, '000000', /4 are needed in all, and 3/],
])('bad bytes are refused by path: case %#', (type, bytes, message) => {
  const Outer = struct({ outer: struct({ field: type }) });
  twice(() => {
    expectError(RangeError, /^decode: outer\.field\b/, () => decode(Outer, bytesOf(bytes)));
    expect(() => decode(Outer, bytesOf(bytes))).toThrow(message);
  });
});

test('padding is written as zeros, and ignored on reading like the bytes of an absent value or past a zero', () => {
  const Padded = struct({ a: u8, b: u16, c: optional(bool), d: chars(4) });
  const value = { a: 1, b: 2, c: undefined, d: 'a' };
  const bytes = bytesOf('01 ff 0200 ff00 6100ffff ff');
  expect(decode(Padded, bytes)).toStrictEqual(value);
  expect([encodeInto(Padded, value, bytes), hex(bytes)]).toEqual([10, '01000200000061000000ff']);
});

test('f32 rounds, and keeps infinities and NaN', () => {
  const Floats = struct({ values: array(f32, 4), nearly: reserved(f32, 0.1) });
  twice(() =>
    expect(
      decode(Floats, encode(Floats, { values: new Float64Array([0.1, -Infinity, NaN, 3.4028235e38]) }))
        .values,
    ).toEqual([Math.fround(0.1), -Infinity, NaN, Math.fround(3.4028235e38)]),
  );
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
    expectError(RangeError, /word: too few/, use);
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

test('keys are data', () => {
  const keys = ['b', '10', '__proto__', 'constructor', 'toJSON', '"\n`'];
  const Odd = layout(keys.map((key) => [key, u8]));
  const value = Object.fromEntries(keys.map((key, index) => [key, index]));
  twice(() => {
    expect(hex(encode(Odd, value))).toBe('000102030405');
    expect(Object.entries(decode(Odd, encode(Odd, value)))).toEqual(Object.entries(value));
    expect(js.entries(overlay(Odd, encode(Odd, value)))).toEqual(keys.map((key, index) => [key, index]));
  });
});

test('size, align, offsetOf and adapter', () => {
  const Header = struct({ magic: reserved(u8, 1), size: u32 });
  expect([
    Header.size,
    Header.align,
    offsetOf(Header, 'magic'),
    offsetOf(Header, 'size'),
    Header.adapter.keys,
  ]).toEqual([8, 4, 0, 4, ['size']]);
  expect('size' in struct({ name: text })).toBe(false);
});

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
  [TypeError, /^tagged: a: /, () => tagged([['a', list(u8)]])],
  [RangeError, /^tagged: /, () => tagged([])],
  [TypeError, /^array: .*bits/, () => array(bits(u8, 1), 1)],
  [RangeError, /^reserved: 256/, () => reserved(u8, 256)],
  [
    TypeError,
    /^layout: 'a' is listed twice/,
    () =>
      layout([
        ['a', u8],
        ['a', u8],
      ]),
  ],
  [TypeError, /^layout: a: /, () => layout([['a', 'u8']])],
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
