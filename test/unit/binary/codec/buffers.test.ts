// Buffers that are detached or resized, and offsets into them.

import { expect, test } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { js, struct } from '../../../kit/binary.js';

const { array, decode, encodeInto, overlay, u8, u16 } = js;
const Pair = struct({ a: u8, b: u8 });
const resizable = (size: number) => new (ArrayBuffer as any)(size, { maxByteLength: 2 * size });
const views: [string, (buffer: ArrayBuffer) => unknown][] = [
  ['an ArrayBuffer', (buffer) => buffer],
  ['a Uint8Array', (buffer) => new Uint8Array(buffer)],
  ['a Uint16Array', (buffer) => new Uint16Array(buffer)],
  ['a DataView', (buffer) => new DataView(buffer)],
];

test.each(views)('%s that is detached has no bytes', (_, viewOf) => {
  const buffer = new ArrayBuffer(8);
  const bytes = viewOf(buffer);
  const { items } = overlay(struct({ items: array(u8, 2) }), bytes);
  structuredClone(buffer, { transfer: [buffer] });
  for (const use of [
    () => decode(Pair, bytes),
    () => overlay(Pair, bytes),
    () => encodeInto(Pair, { a: 1, b: 2 }, bytes),
    () => items.reverse(),
  ])
    expectError(RangeError, /too few bytes: 2 are needed in all, and 0/, use);
  expect(encodeInto(struct({}), {}, bytes)).toBe(0);
});

test.each(views)('an overlay on %s lasts while a buffer that shrinks still holds it', (_, viewOf) => {
  const buffer = resizable(8);
  const live = overlay(Pair, viewOf(buffer), 2);
  live.b = 7;
  buffer.resize(4);
  expect(live.b).toBe(7);
  buffer.resize(2);
  expectError(RangeError, /^overlay: 'b': too few/, () => live.b);
});

test("a view's end is the limit in a resizable buffer too, and one that is cut off has no bytes", () => {
  const buffer = resizable(8);
  const view = new DataView(buffer, 2, 4);
  expectError(RangeError, /'b': too few/, () => overlay(Pair, view, 3));
  buffer.resize(4);
  expectError(RangeError, /^decode: 'a': too few/, () => decode(Pair, view));
});

test('a getter that shrinks the buffer gets a refusal, and nothing is written', () => {
  for (const write of [
    (value: object, buffer: ArrayBuffer) => encodeInto(Pair, value, buffer),
    (value: object, buffer: ArrayBuffer) => encodeInto(Pair, value, buffer),
    (value: object, buffer: ArrayBuffer) => (overlay(struct({ pair: Pair }), buffer).pair = value),
  ]) {
    const buffer = resizable(2);
    const value = Object.defineProperty({ a: 1 }, 'b', { get: () => (buffer.resize(1), 2) });
    expect(() => write(value, buffer)).toThrow(/too few bytes/);
    expect([...new Uint8Array(buffer)]).toEqual([0]);
  }
});

test('an offset may be a bigint', () => {
  const bytes = new Uint8Array(4);
  expect([encodeInto(u16, 0x201, bytes, 1n), decode(u8, bytes, 2n), overlay(Pair, bytes, 1n).a]).toEqual([
    3, 2, 1,
  ]);
  expectError(RangeError, /^decode: the offset -1 /, () => decode(u8, bytes, -1n));
  expectError(RangeError, /^decode: too few/, () => decode(u8, bytes, 2n ** 64n));
});
