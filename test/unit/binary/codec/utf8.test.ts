import { afterEach, expect, test, vi } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, errorOf, freshCopy, hex, js } from '../../../kit/binary.js';

afterEach(() => vi.unstubAllGlobals());

test('a host without TextEncoder and TextDecoder can use numbers, and text once it has them', async () => {
  vi.stubGlobal('TextEncoder', undefined);
  vi.stubGlobal('TextDecoder', undefined);
  const { decode, encode, text, u16 } = await freshCopy();
  expect(decode(u16, encode(u16, 258))).toBe(258);
  expect(() => encode(text, 'a')).toThrow(/TextEncoder/);
  expect(() => decode(text, bytesOf('01000000 61000000'))).toThrow(/TextDecoder/);
  vi.unstubAllGlobals();
  expect(hex(encode(text, 'a'))).toBe('0100000061000000');
});

test('text is strict, and keeps a byte-order mark', () => {
  const words = '\ufeff100% größe\0\n€😀'.repeat(30);
  expect(js.decode(js.text, js.encode(js.text, words))).toBe(words);
  for (const bad of ['c328 0000', 'eda080 00', 'c080 0000', 'f4908080', '6161 e282'])
    expectError(RangeError, /not valid UTF-8/, () => js.decode(js.chars(4), bytesOf(bad)));
  expectError(RangeError, /lone surrogate/, () => js.encode(js.text, '\ud800'));
  expectError(RangeError, /takes 5 bytes, and there is room for 4/, () => js.encode(js.chars(4), 'a😀'));
});

test('text is read from a resizable buffer, which the decoders of browsers refuse', async () => {
  vi.stubGlobal(
    'TextDecoder',
    class extends TextDecoder {
      override decode(bytes: any) {
        if (bytes.buffer.resizable) throw new TypeError('The provided value must not be resizable');
        return super.decode(bytes);
      }
    },
  );
  const { chars, decode, encodeInto } = await freshCopy();
  const buffer = new (ArrayBuffer as any)(40, { maxByteLength: 80 });
  encodeInto(chars(40), 'é', buffer);
  expect(decode(chars(40), buffer)).toBe('é');
});

test('a decoder that fails for another reason is not said to have met bad UTF-8', async () => {
  const cause = new Error('Cannot create a string that long');
  vi.spyOn(TextDecoder.prototype, 'decode').mockImplementationOnce(() => {
    throw cause;
  });
  const error = errorOf(() => js.decode(js.chars(2), bytesOf('c3a9')));
  expect([String(error), error.cause]).toEqual([`RangeError: decode: ${cause.message}`, cause]);
});
