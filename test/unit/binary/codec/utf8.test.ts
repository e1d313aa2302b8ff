import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, errorOf, freshCopy, hex, js } from '../../../kit/binary.js';

afterEach(() => vi.unstubAllGlobals());

function NeverStrict() {
  throw new TypeError("the 'fatal' option is unsupported");
}

describe.each([
  ['no TextEncoder or TextDecoder', undefined],
  ['a TextDecoder that cannot be strict', NeverStrict],
])('on a host with %s', (_, Decoder) => {
  test('text has the same bytes, and the same are refused', async () => {
    const words = '\ufeff100% größe\0\n€😀%41'.repeat(3);
    const expected = hex(js.encode(js.text, words));
    vi.stubGlobal('TextEncoder', undefined);
    vi.stubGlobal('TextDecoder', Decoder);
    const { chars, decode, encode, text } = await freshCopy();
    expect(hex(encode(text, words))).toBe(expected);
    expect(decode(text, bytesOf(expected))).toBe(words);
    for (const bad of ['c328 0000', 'eda080 00', 'c080 0000', 'f4908080', '6161 e282'])
      expectError(RangeError, /not valid UTF-8/, () => decode(chars(4), bytesOf(bad)));
    expectError(RangeError, /lone surrogate/, () => encode(text, '\ud800'));
  });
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
