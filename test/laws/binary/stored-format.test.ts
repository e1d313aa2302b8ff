import { test } from 'vitest';
import { expectFormat, js, struct } from '../../kit/binary.js';

const {
  array,
  bits,
  bool,
  chars,
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  list,
  optional,
  reserved,
  tagged,
  text,
  u8,
  u16,
  u32,
  u64,
} = js;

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
  [
    '0001 0100',
    struct({ a: u16, inner: struct({ b: u16 }, { endian: 'little' }) }, { endian: 'big' }),
    { a: 1, inner: { b: 1 } },
  ],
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
