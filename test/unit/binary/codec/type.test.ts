import { afterEach, expect, test, vi } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { freshCopy, js, struct } from '../../../kit/binary.js';

const { array, bits, decode, encode, i64, offsetOf, u8, u64 } = js;
afterEach(() => vi.restoreAllMocks());

test('a type whose offsets a number cannot hold is refused', () => {
  const half = array(array(u8, 2 ** 26), 2 ** 26);
  expect(offsetOf(struct({ half, a: u8, b: u8 }), 'b')).toBe(2 ** 52 + 1);
  expectError(RangeError, /^layout: .*2 \*\* 53/, () => struct({ one: half, two: half, a: u8 }));
  expectError(RangeError, /^layout: .*2 \*\* 53/, () => struct({ half, a: bits(u8, 1), b: bits(u8, 1) }));
  expectError(RangeError, /^array: .*2 \*\* 53/, () => array(half, 3));
  expectError(RangeError, /^encode: .*more than one buffer/, () => encode(half, []));
});

test('a type from another copy of the package is named as that', async () => {
  const other = await freshCopy();
  for (const use of [
    () => decode(other.layout([]), new Uint8Array(0)),
    () => array(other.u8, 1),
    () => bits(other.u8, 1),
    () => struct({ a: other.bits(other.u8, 1) }),
    () => struct({ a: other.reserved(other.u8, 1) }),
  ])
    expectError(TypeError, /another copy of fusion-seq/, use);
});

test('64-bit values are checked where BigInt.asUintN is faulty, as on QuickJS', () => {
  vi.spyOn(BigInt, 'asUintN').mockImplementation(BigInt.asIntN);
  const Wide = struct({ a: bits(u64, 64) });
  expectError(RangeError, /^encode: -1 /, () => encode(u64, -1n));
  expectError(RangeError, /^encode: a: -1 /, () => encode(Wide, { a: -1n }));
  expect(decode(Wide, encode(u64, 2n ** 64n - 1n))).toEqual({ a: 2n ** 64n - 1n });
  expect(decode(i64, encode(Wide, { a: 2n ** 63n }))).toBe(-(2n ** 63n));
});
