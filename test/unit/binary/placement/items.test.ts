// Counts that would exhaust the process are refused before anything is allocated.

import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { js, struct, twice } from '../../../kit/binary.js';

const { array, chars, decode, encodeInto, list, optional, overlay, u8, u32 } = js;
const nothing = array(u8, 0);

test.each([
  ['empty arrays', array(nothing, 2 ** 32 - 1)],
  ['empty texts', array(chars(0), 2 ** 32 - 1)],
  ['empty layouts, nested', array(array(array(struct({}), 2000), 2000), 2000)],
  ['a few in each of many items', array(struct({ a: u8, b: array(nothing, 1000) }), 1000)],
])('too many items of no size are refused: %s', (_, type) => {
  twice(() => expectError(RangeError, /^decode: .*take no bytes/, () => decode(type, new Uint8Array(1000))));
});

test('the limit on items of no size holds for each read on its own', () => {
  const Many = array(chars(0), 65_536);
  const live = overlay(struct({ many: optional(Many) }), Uint8Array.of(1));
  twice(() => expect(decode(Many, new Uint8Array(0)).length).toBe(65_536));
  twice(() => expect(live.many.length).toBe(65_536));
});

test('an overlay of billions of items prints the first few', () => {
  const live = overlay(struct({ all: array(chars(0), 2 ** 32 - 1) }), new Uint8Array(0));
  expect(inspect(live, { maxArrayLength: 1 })).toBe("{ all: [ '', ... 4294967294 more items ] }");
});

test('more items than an array can hold are refused, with the remedy', () => {
  // The pages of this buffer are never touched, so it costs no memory.
  const bytes = new Uint8Array(120_000_004);
  encodeInto(u32, 120_000_000, bytes);
  for (const type of [list(u8), array(u8, 120_000_000)])
    expectError(RangeError, /at most 100000000 items.*bytes\(\)/, () => decode(type, bytes));
});
