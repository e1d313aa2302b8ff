import { expect, test, vi } from 'vitest';
import { js, struct, twice } from '../../../kit/binary.js';
import { expectError } from '../../../kit/kinds.js';

const { array, bytes, convert, decode, encode, extend, f32, list, text, u8, u16 } = js;
const same = (value: unknown) => value;
const of = (...values: number[]) => Uint8Array.from(values);
const nonEmpty = <Items extends ArrayLike<number>>(items: Items) => {
  if (!items.length) throw new Error('it is empty');
  return items;
};

test.each<[string, unknown, (stored: any) => unknown, (value: any) => unknown, unknown, unknown]>([
  ['a list', list(u16), same, same, of(7), [7]],
  ['bytes as an array', bytes(1), (data) => [...data], (all) => of(...all), of(7), [7]],
  [
    'a member',
    struct({ a: list(u8), b: bytes(1) }),
    same,
    same,
    { a: of(7), b: of(8) },
    { a: [7], b: of(8) },
  ],
  [
    'items',
    list(struct({ a: list(u8), b: bytes(1) })),
    same,
    same,
    [{ a: of(7), b: of(8) }],
    [{ a: [7], b: of(8) }],
  ],
  ['a read that refuses zeros', list(u8), nonEmpty, same, of(7), [7]],
  ['a write that needs an array', text, JSON.parse, (all) => JSON.stringify(all.concat()), of(7), [7]],
  ['bytes', bytes(1), same, same, of(7), of(7)],
  ['floats', array(f32, 1), (all) => Float32Array.from(all), same, Float32Array.of(7), Float32Array.of(7)],
  ['bytes that are never empty', list(u8), (all) => nonEmpty(of(...all)), same, of(7), of(7)],
])('write gets what read gives: %s', (_, stored, read, write, given, expected) => {
  const spy = vi.fn(write);
  const type = convert(stored, read, spy);
  twice(() => {
    const encoded = encode(type, given);
    expect(spy.mock.lastCall).toStrictEqual([expected]);
    expect(decode(type, encoded)).toStrictEqual(expected);
  });
});

test('arithmetic does not wrap round, and the given value is untouched', () => {
  const Wide = convert(struct({ all: list(u16) }), same, ({ all }: any) => ({
    all: all.map((n: number) => 400 * n),
  }));
  const given = { all: of(100) };
  expect(decode(Wide, encode(Wide, given))).toEqual({ all: [40_000] });
  expect(given).toStrictEqual({ all: of(100) });
  expectError(RangeError, /'all\.0': 80000/, () => encode(Wide, { all: of(200) }));
});

test('a value with no typed array is written once, as it is, even with a cycle', () => {
  const [read, write] = [vi.fn(), vi.fn((_node: unknown) => 1)];
  const node: any = { items: [] };
  node.items.push(node, node);
  encode(convert(u8, read, write), node);
  expect([read.mock.calls.length, write.mock.calls.length, write.mock.calls[0][0] === node]).toEqual([
    0,
    1,
    true,
  ]);
});

test('a type that holds itself does not take exponential time', () => {
  const Node: unknown = convert(
    extend(struct({ n: u8 }), ({ n }: any) => [
      ['data', bytes(1)],
      ['next', array(Node, n)],
    ]),
    same,
    same,
  );
  let value: object = { n: 0, data: of(0), next: [] };
  for (let depth = 0; depth < 60; depth++) value = { n: 1, data: of(depth), next: [value] };
  expect(decode(Node, encode(Node, value))).toEqual(value);
});
