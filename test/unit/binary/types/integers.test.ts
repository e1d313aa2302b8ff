import { afterEach, expect, test, vi } from 'vitest';
import { js, struct } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

const { bits, decode, encode, i64, u64 } = js;

afterEach(() => vi.restoreAllMocks());

test('64-bit values are checked where BigInt.asUintN is faulty, as on QuickJS', () => {
  vi.spyOn(BigInt, 'asUintN').mockImplementation(BigInt.asIntN);
  const Wide = struct({ a: bits(u64, 64) });
  expectError(RangeError, /^encode: -1 /, () => encode(u64, -1n));
  expectError(RangeError, /^encode: 'a': -1 /, () => encode(Wide, { a: -1n }));
  expect(decode(Wide, encode(u64, 2n ** 64n - 1n))).toEqual({ a: 2n ** 64n - 1n });
  expect(decode(i64, encode(Wide, { a: 2n ** 63n }))).toBe(-(2n ** 63n));
});
