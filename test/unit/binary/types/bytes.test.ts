import { runInNewContext } from 'node:vm';
import { assign, swap } from 'fusion-seq';
import { expect, test } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, expectFormat, hex, js, struct, twice } from '../../../kit/binary.js';

const { array, bytes, decode, encode, optional, overlay, reserved, u8, u16 } = js;
const of = (...values: number[]) => Uint8Array.from(values);

test.each([
  ['', bytes(0), of()],
  ['01 0203 00 0400', struct({ a: u8, b: bytes(2n), c: u16 }), { a: 1, b: of(2, 3), c: 4 }],
  ['01 02', array(bytes(1), 2), [of(1), of(2)]],
  ['07 01', optional(bytes(1)), of(7)],
  ['8950', struct({ magic: reserved(bytes(2), of(0x89, 0x50)) }), {}],
])('the stored format: %s', expectFormat);

test.each([3, 64, 65, 5000])('%i bytes of a Buffer are decoded as a plain copy', (size) => {
  const source = Buffer.alloc(size + 2, 7).subarray(1);
  const copy = decode(bytes(size), source, 1);
  source.fill(0);
  expect(copy).toStrictEqual(new Uint8Array(size).fill(7));
  expect(copy.buffer.byteLength).toBe(size);
});

test('any Uint8Array of the right length is written, and nothing else', () => {
  const Holder = struct({ data: bytes(2) });
  for (const data of [bytesOf('000102').subarray(1), runInNewContext('Uint8Array.of(1, 2)')])
    expect(hex(encode(Holder, { data }))).toBe('0102');
  expectError(RangeError, /^encode: 'data': expected 2 bytes, got 1/, () => encode(Holder, { data: of(1) }));
  for (const data of [[1, 2], new Uint16Array(2), 'ab'])
    expectError(TypeError, /^encode: 'data': expected a Uint8Array/, () => encode(Holder, { data }));
  for (const size of [-1, 0.5, 2n ** 40n])
    expectError(RangeError, /^bytes: .*not a valid length/, () => bytes(size));
});

test('in an overlay they are live, and bulk writes act as if everything was read first', () => {
  const Record = struct({ data: bytes(2), rows: array(bytes(1), 2), last: u8 });
  twice(() => {
    const file = bytesOf('ff 0102030405 060708090a').subarray(1);
    const [one, two] = [overlay(Record, file), overlay(Record, file, 5)];
    one.data[0] = 0xaa;
    one.rows.reverse();
    expect(one.data).toStrictEqual(of(0xaa, 2));
    swap(one, two);
    expect(hex(file)).toBe('060708090aaa02040305');
    expectError(RangeError, /^overlay: 'last': /, () =>
      assign(one, { data: of(0, 0), rows: two.rows, last: 256 }),
    );
    expect(hex(file)).toBe('060708090aaa02040305');
  });
});
