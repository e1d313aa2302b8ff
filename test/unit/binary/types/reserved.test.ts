import { expect, test } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, js, struct, twice } from '../../../kit/binary.js';

const { array, bits, chars, decode, f32, f64, list, optional, reserved, tagged, u8, u16 } = js;

test.each([
  ['00ffffff', chars(4), ''],
  ['61000001', chars(4), 'a'],
  ['0000 0001', array(chars(2), 2), ['', '']],
  ['0001', struct({ name: chars(2) }), { name: '' }],
  ['01000000 0001 0000', list(chars(2)), ['']],
  ['02000000 0000 0000', list(u8), [0]],
  ['0001', optional(u8), undefined],
  ['00000080', f32, 0],
  ['02', bits(u8, 2), 1],
])('a reserved member refuses other bytes, even if they read as its value: %s', (bytes, type, value) => {
  const Holder = struct({ spare: reserved(type, value) });
  twice(() =>
    expectError(RangeError, /^decode: 'spare': .*reserved value/, () => decode(Holder, bytesOf(bytes))),
  );
});

test.each([
  ['01 ff 0200', struct({ a: u8, b: u16 }), { a: 1, b: 2 }],
  ['ff 00', optional(u8), undefined],
  ['00000000 07 ffffff', tagged([['a', u8]]), { tag: 'a', value: 7 }],
  ['01000000 07 ffffff', list(u8), [7]],
  ['fd', bits(u8, 2), 1],
  ['0100c0ff', f32, NaN],
  ['010000000000f8ff', array(f64, 1), [NaN]],
])('a reserved member ignores padding, and takes any NaN: %s', (bytes, type, value) => {
  const Holder = struct({ spare: reserved(type, value) });
  twice(() => expect(decode(Holder, bytesOf(bytes))).toEqual({}));
});

test('a reserved member keeps the value that it was declared with, in each byte order', () => {
  const value = [1];
  const magic = reserved(array(u16, 1), value);
  value[0] = 2;
  expect(decode(struct({ magic }), bytesOf('0100'))).toEqual({});
  expect(decode(struct({ magic }, { endian: 'big' }), bytesOf('0001'))).toEqual({});
  expectError(TypeError, /^reserved: .*already/, () => reserved(magic, undefined));
});
