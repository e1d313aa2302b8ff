import { expect, test } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, errorOf, expectFormat, js, struct, twice } from '../../../kit/binary.js';

const { aligned, array, bytes, convert, cstring, decode, encode, list, reserved, text, u8, u16, u32, until } =
  js;
const isZero = (value: number) => value === 0;
const zeroEnded = until(u8, isZero);
const varint = convert(
  until(u8, (byte: number) => byte < 128),
  (parts: number[]) => parts.reduceRight((sum, part) => 128 * sum + (part & 127), 0),
  (value: number) => (value < 128 ? [value] : [128 | (value % 128), value >> 7]),
);

test.each([
  ['', until(u16), []],
  ['0001 0002', struct({ all: until(u16) }, { endian: 'big' }), { all: [1, 2] }],
  ['6100 00', until(cstring), ['a', '']],
  ['01 00 02 00', until(aligned(u8, 2)), [1, 2]],
  ['010200 00 0700', struct({ items: zeroEnded, next: u16 }), { items: [1, 2, 0], next: 7 }],
  ['0100 00', until(zeroEnded), [[1, 0], [0]]],
  ['02000000 ac02 01 00', list(varint), [300, 1]],
  ['0100 07', struct({ magic: reserved(zeroEnded, [1, 0]), next: u8 }), { next: 7 }],
  // No padding follows what runs to the end, since it would be read as items.
  ['01000000 07', struct({ a: u32, rest: until(u8) }), { a: 1, rest: [7] }],
  [
    '01000000 02',
    struct({ outer: struct({ a: u32, b: u8, rest: until(u8) }) }),
    { outer: { a: 1, b: 2, rest: [] } },
  ],
])('the stored format: %s', expectFormat);

test.each([
  [zeroEnded, '0102', /'items\.2': too few/],
  [until(struct({ a: u8, b: u8 })), '010203', /'items\.1\.b': too few/],
  [until(text), '00000000 01', /'items\.1': too few/],
  [until(until(u8), () => false), '01', /'items\.1': each item must take/],
  [array(until(u8), 2 ** 26), '01', /take no bytes/],
])('bad bytes are refused by path: case %#', (items, stored, message) => {
  const Holder = struct({ items });
  twice(() => expectError(RangeError, message, () => decode(Holder, bytesOf(stored))));
});

test.each([
  [zeroEnded, [], /'items': there must be a last item/],
  [zeroEnded, [1, 2], /'items\.1': the final item is not/],
  [zeroEnded, [0, 0], /'items\.0': this item is a last one/],
  [zeroEnded, [256, 0], /'items\.0': 256/],
  [until(until(u8)), [[]], /'items\.0': each item must take/],
  [until(until(u8)), [[1], [2]], /nothing can follow/],
  [struct({ rest: until(u8), crc: u8 }), { rest: [1], crc: 2 }, /'items': nothing can follow/],
])('what would not read back is refused on writing: case %#', (items, value, message) => {
  const Holder = struct({ items });
  twice(() => expectError(RangeError, message, () => encode(Holder, { items: value })));
  expect(encode(text, 'a'), 'a later write has its padding').toHaveLength(8);
});

test('the test may decode, and its error is the cause', () => {
  const names = until(cstring, (name: string) => decode(until(u8), Buffer.from(name)).length === 0);
  expectFormat('616200 00 07000000 01 000000', struct({ names, a: u32, b: u8 }), {
    names: ['ab', ''],
    a: 7,
    b: 1,
  });
  const error = errorOf(() => decode(until(cstring, JSON.parse), bytesOf('3000 7b00')));
  expect([String(error), error.cause]).toEqual([
    expect.stringMatching(/^RangeError: decode: '1': /),
    expect.any(SyntaxError),
  ]);
});

test('the test gets an array where a typed array stood for one', () => {
  expect([...encode(until(array(u8, 2), Array.isArray), [Uint8Array.of(1, 2)])]).toEqual([1, 2]);
});

test.each([
  [RangeError, /^until: each item/, () => until(bytes(0))],
  [TypeError, /^until: expected a function/, () => until(u8, 0)],
  [TypeError, /^encode: expected an array/, () => encode(until(u8), 'a')],
  [RangeError, /at most 100000000 items/, () => decode(until(u8), new Uint8Array(120_000_000))],
] as [ErrorConstructor, RegExp, () => unknown][])('misuse is refused: case %#', expectError);
