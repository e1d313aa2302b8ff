import { test } from 'vitest';
import { bytesOf, expectFormat, js, struct } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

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
  expectError(RangeError, /^decode: 'name': too few bytes/, () =>
    decode(Named, bytesOf('616200').subarray(0, 2)),
  );
  expectError(RangeError, /^decode: 'name': .*UTF-8/, () => decode(Named, bytesOf('ff00')));
  expectError(RangeError, /^encode: 'name': .*zero/, () => encode(Named, { name: 'a\0' }));
  expectError(TypeError, /^encode: 'name': expected a string/, () => encode(Named, {}));
});
