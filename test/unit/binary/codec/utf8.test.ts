import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, errorOf, expectFormat, freshCopy, hex, js, struct } from '../../../kit/binary.js';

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

describe('cstring', () => {
  const { cstring, decode, encode, list, u16 } = js;

  test.each([
    ['00', cstring, ''],
    ['c3a900 00 0100', struct({ name: cstring, next: u16 }), { name: 'é', next: 1 }],
    ['02000000 6100 00 00', list(cstring), ['a', '']],
    ['61'.repeat(256) + '00', cstring, 'a'.repeat(256)],
    ['61'.repeat(20) + 'c3a900', cstring, 'a'.repeat(20) + 'é'],
  ])('the stored format: case %#', expectFormat);

  test('it must end, and cannot hold a zero', () => {
    const Named = struct({ name: cstring });
    expectError(RangeError, /^decode: name: too few bytes/, () =>
      decode(Named, bytesOf('616200').subarray(0, 2)),
    );
    expectError(RangeError, /^decode: name: .*UTF-8/, () => decode(Named, bytesOf('ff00')));
    expectError(RangeError, /^encode: name: .*zero/, () => encode(Named, { name: 'a\0' }));
    expectError(TypeError, /^encode: name: expected a string/, () => encode(Named, {}));
  });
});
