import { expect, test } from 'vitest';
import { freshCopy, js, struct } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

const { array, bits, decode, encode, offsetOf, u8 } = js;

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
