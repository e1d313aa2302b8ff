import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  assign,
  at,
  atKey,
  compare,
  equal,
  flatten,
  reverse,
  reverseView,
  swap,
  toTuple,
  update,
} from 'fusion-seq';
import {
  array,
  bits,
  bool,
  decode,
  encode,
  encodeInto,
  type Infer,
  layout,
  optional,
  overlay,
  reserved,
  tagged,
  u16,
  u8,
} from 'fusion-seq/binary';
import { expect, test } from 'vitest';
import { errorOf, js, struct, twice } from '../../kit/binary.js';
import { expectError, js as core } from '../../kit/kinds.js';

const Point = layout([
  ['x', u8],
  ['y', u8],
]);
const Shape = layout([
  ['magic', reserved(u8, 42)],
  ['low', bits(u8, 3)],
  ['high', bits(u16, 9)],
  ['shown', bool],
  ['origin', Point],
  ['corners', array(Point, 2)],
  ['anchor', optional(Point)],
  ['fill', tagged([['grey', u8]])],
]);
const value = (start: number): Infer<typeof Shape> => ({
  low: start,
  high: 300 + start,
  shown: true,
  origin: { x: start, y: 2 },
  corners: [
    { x: start, y: 4 },
    { x: 5, y: 6 },
  ],
  anchor: { x: 7, y: 8 },
  fill: { tag: 'grey', value: 9 },
});
const make = (start = 1) => {
  const bytes = encode(Shape, value(start));
  return { bytes, live: overlay(Shape, bytes), read: () => decode(Shape, bytes) };
};

test('nested layouts and arrays are live; optional and tagged values are frozen copies', () => {
  const { live, read } = make();
  live.low = 6;
  live.origin.x = 20;
  live.corners[1].y = 21;
  expect(() => ((live.anchor as { x: number }).x = 22)).toThrow(TypeError);
  expect(() => ((live.fill as { value: number }).value = 23)).toThrow(TypeError);
  expect(read()).toEqual({
    ...value(1),
    low: 6,
    origin: { x: 20, y: 2 },
    corners: [
      { x: 1, y: 4 },
      { x: 5, y: 21 },
    ],
  });
});

test('any field can be assigned whole, even from the bytes that it covers', () => {
  const { bytes, live, read } = make();
  live.origin = { x: 0, y: 0 };
  live.corners = [live.corners[1], live.corners[0]];
  live.corners[0] = { x: 9, y: 9 };
  live.anchor = undefined;
  expect(read()).toEqual({
    ...value(1),
    origin: { x: 0, y: 0 },
    corners: [
      { x: 9, y: 9 },
      { x: 1, y: 4 },
    ],
    anchor: undefined,
  });
  encodeInto(Shape, live, bytes);
  expect(read().corners[1]).toEqual({ x: 1, y: 4 });
});

test('it is a struct', () => {
  const { live } = make();
  expect([at(live, 1), toTuple(atKey(live, 'origin')), flatten(live).length, [...live].length]).toEqual([
    301,
    [1, 2],
    11,
    7,
  ]);
  expect([equal(live, value(1)), compare(live, make(2).live)]).toEqual([true, -1]);
  expect(JSON.stringify(live)).toBe(JSON.stringify(value(1)));
  expect(inspect(live, { depth: 5 })).toBe(inspect(value(1), { depth: 5 }));
  expect(live).not.toEqual(make(2).live);
  notDeepStrictEqual(live, make(2).live);
});

test('bulk writes act as if everything was read first', () => {
  const [one, two] = [make(1), make(2)];
  swap(one.live, two.live);
  expect([one.read(), two.read()]).toEqual([value(2), value(1)]);
  assign(one.live, two.live);
  expect(one.read()).toEqual(value(1));
  assign(one.live.corners, reverseView(one.live.corners));
  expect(one.read().corners).toEqual(reverse(value(1).corners));
});

test('a refused write names the path, and leaves every byte as it was', () => {
  const { bytes, live } = make();
  const before = bytes.slice();
  expectError(RangeError, /^overlay: 'corners\.1\.x': 256/, () => (live.corners[1].x = 256));
  expectError(RangeError, /^overlay: 'origin\.y': /, () => (live.origin = { x: 0, y: -1 }));
  expectError(RangeError, /^overlay: 'fill\.value': /, () =>
    assign(live, { ...value(2), fill: { tag: 'grey', value: 256 } }),
  );
  expectError(RangeError, /^overlay: 'origin\.y': /, () =>
    update(atKey(live, 'origin'), (_, key) => (key === 'x' ? 0 : 256)),
  );
  expectError(RangeError, /^overlay: 'corners': /, () => live.corners.pop());
  expectError(
    RangeError,
    /^overlay: 'corners' .*element 2/,
    () => ((live.corners as unknown[])[2] = live.origin),
  );
  for (const change of [
    Object.freeze,
    (list: any) => delete list[0],
    (list: object) => Object.defineProperty(list, 0, {}),
  ])
    expect(() => change(live.corners)).toThrow(TypeError);
  expect(bytes).toEqual(before);
});

test('bad bytes are refused when they are read', () => {
  const live = overlay(layout([['inner', layout([['flag', bool]])]]), new Uint8Array([2]));
  expectError(RangeError, /^overlay: 'inner\.flag': the byte 2/, () => live.inner.flag);
});

test('an overlay whose buffer is gone refuses to read or write', () => {
  const buffer = new ArrayBuffer(2);
  const live = overlay(Point, buffer);
  structuredClone(buffer, { transfer: [buffer] });
  expectError(RangeError, /^overlay: 'x': too few/, () => live.x);
  expectError(RangeError, /^overlay: 'y': too few/, () => (live.y = 1));
});

test('reserved members are not checked, and are written with a whole layout', () => {
  const bytes = new Uint8Array([0, 1, 0, 2]);
  const { rows } = overlay(
    layout([
      [
        'rows',
        array(
          layout([
            ['magic', reserved(u8, 9)],
            ['x', u8],
          ]),
          2,
        ),
      ],
    ]),
    bytes,
  );
  expect(inspect(rows)).toBe('[ { x: 1 }, { x: 2 } ]');
  rows.reverse();
  expect([...bytes]).toEqual([9, 2, 9, 1]);
});

test('a live array is an array', () => {
  const { live, read } = make();
  expect(live.corners.reverse().map(({ x }) => x)).toEqual([5, 1]);
  expect([
    Array.isArray(live.corners),
    Object.keys(live.corners),
    2 in live.corners,
    read().corners[0].x,
  ]).toEqual([true, ['0', '1'], false, 5]);
  const bytes = new Uint8Array([3, 1, 2]);
  const { items } = overlay(layout([['items', array(u8, 3)]]), bytes);
  expect(items.splice(0, 1, 9)).toEqual([3]);
  expect([items.sort(), [...bytes]]).toEqual([
    [1, 2, 9],
    [1, 2, 9],
  ]);
});

const Row = struct({ cells: array(u8, 2) });

test.each<[string, unknown, unknown, (held: any) => any]>([
  ['an optional', optional(Row), { cells: [1, 2] }, (held) => held],
  ['a variant', tagged([['row', Row]]), { tag: 'row', value: { cells: [1, 2] } }, (held) => held.value],
  ['an array of optionals', array(optional(Row), 1), [{ cells: [1, 2] }], (held) => held[0]],
  ['an aligned optional', js.aligned(optional(Row), 8), { cells: [1, 2] }, (held) => held],
  ['a converted layout', js.convert(Row, Object, Object), { cells: [1, 2] }, (held) => held],
  [
    'a converted bit-field',
    js.convert(
      bits(u8, 2),
      (n: number) => ({ cells: [n, 2] }),
      (row: any) => row.cells[0],
    ),
    { cells: [1, 2] },
    (held) => held,
  ],
])('a write into the copy from %s throws', (_, type, held, rowOf) => {
  const Holder = struct({ held: type });
  twice(() => {
    const live = js.overlay(Holder, js.encode(Holder, { held }));
    expect(() => (rowOf(live.held).cells = [])).toThrow(TypeError);
    expect(() => (rowOf(live.held).cells[0] = 9)).toThrow(TypeError);
    expect(rowOf(live.held)).toEqual({ cells: [1, 2] });
  });
});

test('copied bytes refuse the methods that write', () => {
  const live = js.overlay(struct({ key: optional(js.bytes(1)) }), Uint8Array.of(7, 1));
  expectError(TypeError, /assign the field whole/, () => live.key.fill(0));
  expectError(TypeError, /assign the field whole/, () => live.key.set([0]));
  expect(live.key).toEqual(Uint8Array.of(7));
});

test('an object that a convert shares is no copy, and is not frozen', () => {
  const units = [{ name: 'm' }];
  const Unit = js.convert(
    u8,
    (code: number) => units[code],
    (unit: any) => units.indexOf(unit),
  );
  const live = js.overlay(struct({ unit: Unit, cell: tagged([['unit', Unit]]) }), new Uint8Array(12));
  twice(() => expect([live.unit === units[0], live.cell.value === units[0]]).toEqual([true, true]));
  expect(Object.isFrozen(units[0])).toBe(false);
});

test('patch and setAtPath write a changed copy back', () => {
  const { live, read } = make();
  core.patch(live, { anchor: { x: 1 } });
  core.setAtPath(live, 'fill.value', 2);
  expect(read()).toMatchObject({ anchor: { x: 1, y: 8 }, fill: { tag: 'grey', value: 2 } });
});

test('an error has its path as keys', () => {
  const { live } = make();
  twice(() => {
    expect(errorOf(() => (live.corners[1].x = 256)).path).toEqual(['corners', 1, 'x']);
    expect(errorOf(() => ((live.corners as unknown[])[2] = 0)).path).toEqual(['corners']);
    expect(errorOf(() => js.overlay(struct({ a: struct({ b: bool }) }), Uint8Array.of(2)).a.b).path).toEqual([
      'a',
      'b',
    ]);
    expect(errorOf(() => decode(array(Point, 2), new Uint8Array(3))).path).toEqual([]);
    expect(errorOf(() => encode(array(Point, 1), [{ x: 1, y: -1 }])).path).toEqual([0, 'y']);
  });
});
