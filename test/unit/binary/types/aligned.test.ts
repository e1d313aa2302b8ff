// test/gcc also checks random alignments against the compiler.

import { swap } from 'fusion-seq';
import { expect, test } from 'vitest';
import { bytesOf, expectFormat, hex, js, struct, twice } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

const {
  aligned,
  array,
  bits,
  bytes,
  convert,
  cstring,
  encodeInto,
  group,
  list,
  optional,
  overlay,
  u8,
  u16,
  u32,
} = js;

const Inner = group(Object.entries({ a: u8, b: u16 }));
const inner = { a: 1, b: 2 };

test.each([
  ['01 000000 02 03 0000', struct({ a: u8, b: aligned(u8, 4), c: u8 }), { a: 1, b: 2, c: 3 }],
  ['01 00 02 00', struct({ a: u8, b: aligned(u8, 16) }, { pack: 2 }), inner],
  ['01 000000 02000000', struct({ a: u8, b: aligned(u32, 1) }), inner],
  ['01 000000 02 000000', array(aligned(u8, 4), 2), [1, 2]],
  ['01 00 02 00', array(convert(aligned(u8, 2), String, Number), 2), ['1', '2']],
  ['02000000 6100 0000 00 000000', list(aligned(cstring, 4)), ['a', '']],
])('the stored format: %s', expectFormat);

test('what is aligned stays live', () => {
  const Spread = struct({ rows: array(aligned(Inner, 8), 2), data: array(aligned(bytes(1), 2), 2) });
  const stored = new Uint8Array(Spread.size);
  const live = overlay(Spread, stored);
  live.rows[0].b = 2;
  swap(live.rows[0], live.rows[1]);
  live.data[1].fill(7);
  expect(hex(stored)).toBe('0000000000000000' + '0000020000000000' + '0000070000000000');
});

test('wide padding is cleared by a write in place', () => {
  const Wide = struct({ a: u8, b: aligned(u8, 32) });
  twice(() => {
    const stored = bytesOf('ff'.repeat(65));
    encodeInto(Wide, inner, stored);
    expect(hex(stored)).toBe(`01${'00'.repeat(31)}02${'00'.repeat(31)}ff`);
  });
});

test.each([
  [RangeError, /^aligned: .*power of two/, () => aligned(u8, 3)],
  [RangeError, /^aligned: .*power of two/, () => aligned(u8, 0)],
  [RangeError, /^aligned: .*power of two/, () => aligned(u8, 2 ** 32)],
  [TypeError, /^aligned: bits/, () => aligned(bits(u8, 1), 2)],
  [TypeError, /^optional: .*two ways/, () => optional(aligned(optional(u8), 2))],
] as [ErrorConstructor, RegExp, () => unknown][])('misuse is refused: case %#', expectError);
