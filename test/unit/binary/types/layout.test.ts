import { entries } from 'fusion-seq';
import { expect, test } from 'vitest';
import { hex, js, struct, twice } from '../../../kit/binary.js';

const { decode, encode, layout, offsetOf, overlay, reserved, text, u8, u32 } = js;

test('keys are data', () => {
  const keys = ['b', '10', '__proto__', 'constructor', 'toJSON', '"\n`'];
  const Odd = layout(keys.map((key) => [key, u8]));
  const value = Object.fromEntries(keys.map((key, index) => [key, index]));
  twice(() => {
    expect(hex(encode(Odd, value))).toBe('000102030405');
    expect(Object.entries(decode(Odd, encode(Odd, value)))).toEqual(Object.entries(value));
    expect(entries(overlay(Odd, encode(Odd, value)))).toEqual(keys.map((key, index) => [key, index]));
  });
});

test('size, align, offsetOf and adapter', () => {
  const Header = struct({ magic: reserved(u8, 1), size: u32 });
  expect([
    Header.size,
    Header.align,
    offsetOf(Header, 'magic'),
    offsetOf(Header, 'size'),
    Header.adapter.keys,
  ]).toEqual([8, 4, 0, 4, ['size']]);
  expect('size' in struct({ name: text })).toBe(false);
});
