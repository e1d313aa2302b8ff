// test/gcc also checks random groups against the compiler.

import { expect, test } from 'vitest';
import { expectFormat, hex, js, struct } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

const { array, group, offsetOf, overlay, u8, u16 } = js;

const Inner = group(Object.entries({ a: u8, b: u16 }));
const inner = { a: 1, b: 2 };

test.each([
  ['01 00 0200', Inner, inner],
  ['01 0002', struct({ inner: Inner }, { endian: 'big', pack: 1 }), { inner }],
  [
    '01 00 0002',
    struct({ rows: array(group([['inner', Inner]]), 1) }, { endian: 'big' }),
    { rows: [{ inner }] },
  ],
  [
    '01 00 0200',
    struct({ own: struct({ inner: Inner }, { endian: 'little' }) }, { endian: 'big', pack: 1 }),
    { own: { inner } },
  ],
])('the stored format: %s', expectFormat);

test('a group is a layout on its own, and live under the options around it', () => {
  expect([Inner.size, Inner.align, offsetOf(Inner, 'b'), Inner.adapter.keys]).toEqual([4, 2, 2, ['a', 'b']]);
  const stored = new Uint8Array(3);
  overlay(struct({ inner: Inner }, { endian: 'big', pack: 1 }), stored).inner.b = 2;
  expect(hex(stored)).toBe('000002');
});

test('a member that is no type is refused', () => {
  expectError(TypeError, /^group: 'a': expected a type/, () => group([['a', 1]]));
});
