import { adapt, asSequence, nested, structOf } from 'fusion-seq';
import {
  array,
  bytes,
  convert,
  decode,
  encode,
  encodeInto,
  extend,
  layout,
  list,
  optional,
  sizeOf,
  tagged,
  u16,
  u8,
  until,
} from 'fusion-seq/binary';
import { describe, expect, test } from 'vitest';

class Point {
  secret = 9;
  constructor(
    public x: number,
    public y: number,
  ) {}
}
const Points = adapt<Point>()('x', 'y');
const Pair = layout([
  ['x', u8],
  ['y', u16],
]);
const point = Points(new Point(1, 2));
const record = { x: 1, y: 2 };

describe('a struct serves for its record', () => {
  test('at the top, also once the layout is hot', () => {
    const into = new Uint8Array(4);
    for (let round = 0; round < 10; round++) {
      expect([...encode(Pair, point)]).toEqual([1, 0, 2, 0]);
      expect([encodeInto(Pair, point, into.fill(7)), ...into]).toEqual([4, 1, 0, 2, 0]);
    }
  });

  test('at any depth', () => {
    const Shape = layout([
      ['at', Pair],
      ['ends', array(Pair, 2)],
      ['maybe', optional(Pair)],
      ['all', list(Pair)],
    ]);
    const source = {
      at: new Point(1, 2),
      ends: [point, point] as const,
      maybe: point,
      all: [new Point(1, 2)],
    };
    const shape = structOf(source, nested('at', Points), 'ends', 'maybe', nested('all', Points));
    const plain = { at: record, ends: [record, record] as const, maybe: record, all: [record] };
    expect(decode(Shape, encode(Shape, shape))).toEqual(plain);
    expect(sizeOf(Shape, shape)).toBe(sizeOf(Shape, plain));
  });

  test('in tagged', () => {
    const Cell = tagged([['pair', Pair]]);
    const cell = structOf({ tag: 'pair' as const, value: point }, 'tag', 'value');
    expect(decode(Cell, encode(Cell, cell))).toEqual({ tag: 'pair', value: record });
  });

  test('from a class with asSequence', () => {
    class Own {
      [asSequence]() {
        return point;
      }
    }
    expect(encode(Pair, new Own())).toEqual(encode(Pair, record));
  });

  test('and a field that does not fit is refused with its path', () => {
    expect(() => encode(Pair, Points(new Point(256, 0)))).toThrow(/'x': 256 is not/);
  });
});

describe("the user's functions get records", () => {
  test('in extend', () => {
    const Chunk = extend(layout([['size', Pair]]), ({ size }) => [['data', bytes(size.y)]]);
    const chunk = structOf({ size: point, data: new Uint8Array([5, 6]) }, 'size', 'data');
    expect([...encode(Chunk, chunk)]).toEqual([1, 0, 2, 0, 5, 6]);
  });

  test('in until', () => {
    const Items = until(
      layout([
        ['x', u8],
        ['tags', list(u8)],
      ]),
      ({ x }) => x === 1,
    );
    const items = [structOf({ x: 1, tags: [2] }, 'x', 'tags')];
    expect(decode(Items, encode(Items, items))).toEqual([{ x: 1, tags: [2] }]);
  });

  test('in convert, unless it reads a struct', () => {
    const Packed = convert(
      u8,
      (byte) => ({ at: { x: byte >> 4, y: byte & 15 } }),
      ({ at }) => (at.x << 4) | at.y,
    );
    expect([...encode(Packed, structOf({ at: point }, 'at'))]).toEqual([0x12]);
    const Summed = convert(
      u8,
      (byte) => Points(new Point(byte, 0)),
      (given) => [...given].reduce((sum, each) => sum + each),
    );
    expect([...encode(Summed, point)]).toEqual([3]);
  });
});
