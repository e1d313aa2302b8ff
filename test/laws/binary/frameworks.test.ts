// Overlays and layouts among spreads, clones, deep proxies and deep freezes.

import { inspect } from 'node:util';
import { isProxy, reactive, ref } from '@vue/reactivity';
import { observable } from 'mobx';
import { expect, test } from 'vitest';
import { deepFreeze, js, struct, twice } from '../../kit/binary.js';

const { array, bits, bool, chars, decode, encode, extend, list, overlay, reserved, u8 } = js;

const declare = () =>
  struct({ magic: reserved(u8, 9), low: bits(u8, 3), origin: struct({ x: u8 }), items: array(u8, 2) });
const value = () => ({ low: 1, origin: { x: 2 }, items: [3, 4] });
/** Enough uses for any mode to generate code. */
const often = (run: () => void) => Array.from({ length: 1100 }, run);

/** Wraps every object that is reached, whatever its class. */
function deepProxy(target: any): any {
  if (typeof target !== 'object' || !target) return target;
  return new Proxy(target, { get: (...args) => deepProxy(Reflect.get(...args)) });
}

test('a spread or clone of an overlay carries no bytes', () => {
  const live = overlay(struct({ name: chars(4) }), Buffer.from('namesecret'));
  const spread = { ...live };
  const carried = Reflect.ownKeys(spread).map((key) => spread[key]);
  expect(carried.map((opaque) => [opaque(), { ...opaque }])).toEqual([[undefined, {}]]);
  expect([JSON.stringify(spread), structuredClone(live)]).toEqual(['{}', {}]);
});

test.each([
  ['ref', (held: object) => ref(held).value],
  ['reactive', (held: object) => reactive({ held }).held],
  ['observable', (held: object) => observable({ held }).held],
  ['a proxy of every object', deepProxy],
])('layouts, values and overlays work behind %s', (_, wrap: (held: object) => any) => {
  const Shape = wrap(declare());
  const bytes = encode(Shape, wrap(value()));
  const live = wrap(overlay(Shape, bytes));
  often(() => void [live.low, decode(Shape, bytes)]);
  live.low = 5;
  live.origin.x = 6;
  live.items[0] = 7;
  live.items.reverse();
  const expected = { low: 5, origin: { x: 6 }, items: [4, 7] };
  expect(decode(Shape, bytes)).toEqual(expected);
  expect(JSON.parse(JSON.stringify(live))).toEqual(expected);
  expect(encode(wrap(list(Shape)), [live]).subarray(4, 9)).toEqual(bytes);
  expect(decode(struct({ a: wrap(bits(wrap(u8), 4)) }), bytes)).toEqual({ a: 9 });
});

test('Vue does wrap them', () => {
  expect([declare(), overlay(declare(), new Uint8Array(5))].map((held) => isProxy(ref(held).value))).toEqual([
    true,
    true,
  ]);
});

test('deep-freezing a layout, a decoded value or an overlay affects nothing else', () => {
  const Shape = deepFreeze(declare());
  const bytes = encode(Shape, value());
  const live = deepFreeze(overlay(Shape, bytes));
  often(() => void [deepFreeze(decode(Shape, bytes)), live.low, overlay(Shape, bytes)]);
  overlay(Shape, bytes).low = 2;
  const changed = decode(Shape, bytes);
  changed.items[0] = 0;
  expect([live.low, changed]).toEqual([2, { ...value(), low: 2, items: [0, 4] }]);
});

test('an overlay whose prototype was frozen while it was cold still reads', () => {
  const live = overlay(declare(), Uint8Array.of(9, 1, 2, 3, 4));
  Object.freeze(Object.getPrototypeOf(live));
  expect(new Set(often(() => live.low))).toEqual(new Set([1]));
});

test('a key that is read-only on Object.prototype, as after freezing it, is an own key of the result', () => {
  const setWritable = (writable: boolean) =>
    ['constructor', 'toString'].forEach((key) => Object.defineProperty(Object.prototype, key, { writable }));
  const results: object[] = [];
  setWritable(false);
  try {
    const Odd = struct({ constructor: u8, toString: u8 });
    const Later = extend(struct({ constructor: u8 }), () => [['toString', u8]]);
    const bytes = Uint8Array.of(1, 2);
    twice(() => results.push(decode(Odd, bytes), decode(Later, bytes), overlay(Odd, bytes).toJSON()));
  } finally {
    setWritable(true);
  }
  expect(results.map((result) => Object.entries(result).join())).toEqual(
    Array(6).fill('constructor,1,toString,2'),
  );
});

test('printing an overlay marks the fields that cannot be read', () => {
  const bytes = Uint8Array.of(2, 7, 1, 3);
  const live = overlay(struct({ flag: bool, next: u8, flags: array(bool, 2) }), bytes);
  expect(inspect(live, { breakLength: Infinity, compact: true })).toBe(
    "{ flag: <RangeError: overlay: 'flag': the byte 2 is not a bool>, next: 7, " +
      "flags: [ true, <RangeError: overlay: 'flags.1': the byte 3 is not a bool> ] }",
  );
  expect(() => JSON.stringify(live)).toThrow(/the byte 2/);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  expect(inspect(live)).toMatch(/next: <RangeError: overlay: 'next': too few.*'flags\.1': too few/s);
});
