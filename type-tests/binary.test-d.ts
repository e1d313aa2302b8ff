import { assign, atKey, keys, setAtKey, toObject, toTuple, transform } from 'fusion-seq';
import {
  array,
  type BinaryType,
  bits,
  bytes as rawBytes,
  convert,
  bool,
  chars,
  decode,
  encode,
  f32,
  type Infer,
  layout,
  list,
  offsetOf,
  optional,
  overlay,
  reserved,
  tagged,
  text,
  u64,
  u8,
} from 'fusion-seq/binary';
import { expectType } from 'tsd';

declare const bytes: Uint8Array;
declare const length: number;

export const Point = layout([
  ['x', f32],
  ['y', f32],
]);
export const Shape = layout([
  ['magic', reserved(chars(2), 'SH')],
  ['spare', reserved(bits(u8, 2), 0)],
  ['shown', bits(bool, 1)],
  ['id', bits(u64, 40)],
  ['origin', Point],
  ['corners', array(Point, 2)],
  ['depth', optional(u8)],
  [
    'fill',
    tagged([
      ['grey', u8],
      ['name', chars(8)],
    ]),
  ],
]);
export const Named = layout([
  ['inner', layout([['name', text]])],
  ['sizes', list(u8)],
]);

type Point = { x: number; y: number };
expectType<{
  shown: boolean;
  id: bigint;
  origin: Point;
  corners: [Point, Point];
  depth: number | undefined;
  fill: { tag: 'grey'; value: number } | { tag: 'name'; value: string };
}>(decode(Shape, bytes));
expectType<{ inner: { name: string }; sizes: number[] }>(decode(Named, bytes));
expectType<64>(decode(array(u8, 64), bytes).length);
expectType<number[]>(decode(array(u8, 65), bytes));
expectType<number[]>(decode(array(u8, length), bytes));
expectType<['shown', 'id', 'origin', 'corners', 'depth', 'fill']>(keys(Shape.adapter(decode(Shape, bytes))));
expectType<number>(Shape.size + offsetOf(Shape, 'magic'));

encode(Named, { inner: { name: 'a' }, sizes: [1] } as const);
encode(array(tagged([['grey', u8]]), 1), [{ tag: 'grey', value: 1 }]);
encode(list(u8), bytes);

// A member that may not be there is optional.
declare const either: boolean;
declare const extra: ['crc', typeof u8][];
const Versioned = layout([
  ['a', either ? u8 : reserved(u8, 0)],
  ...extra,
  [either ? 'b' : 'c', u8],
  ['last', bool],
]);
expectType<{ a?: number; crc?: number; b?: number; c?: number; last: boolean }>(decode(Versioned, bytes));
expectType<number | boolean>(
  toTuple(
    overlay(
      layout([
        ['a', either ? u8 : reserved(u8, 0)],
        ['b', bool],
      ]),
      bytes,
    ),
  )[0],
);

// @ts-expect-error a 64-bit integer is a bigint
encode(u64, 1);
// @ts-expect-error the array has two elements
encode(array(u8, 2), [1]);
// @ts-expect-error a layout that holds text has no size
void Named.size;
// @ts-expect-error nor offsets
offsetOf(Named, 'sizes');
// @ts-expect-error a bit-field has no offset
offsetOf(Shape, 'shown');
// @ts-expect-error a float has no bit-fields
bits(f32, 1);
// @ts-expect-error a bit-field belongs directly in a layout
array(bits(u8, 1), 8);
// @ts-expect-error a variant has a fixed size
tagged([['name', text]]);

export const live = overlay(Shape, bytes);
declare const shape: Infer<typeof Shape>;
live.origin = { x: 1, y: 2 };
live.corners[1].x = 1;
setAtKey(live, 'origin', { x: 1, y: 2 });
assign(live, shape);
encode(Shape, live);
expectType<[number, number]>(toTuple(atKey(live, 'origin')));
expectType<Point>(toObject(live.origin));
// As a property, a nested layout's type does not say that it is a struct, so a result of its kind widens.
expectType<object>(transform(live.origin, (value) => value));
// @ts-expect-error a spread leaves the struct behind
toTuple({ ...live });

// What an overlay copies is read-only at any depth, and can be assigned whole.
const copies = overlay(
  layout([
    ['maybe', optional(Point)],
    ['rows', array(optional(array(u8, 2)), 2)],
    ['cell', tagged([['point', Point]])],
    ['key', optional(rawBytes(2))],
    [
      'pair',
      convert(
        u8,
        (n) => ({ all: [n] }),
        ({ all }) => all.length,
      ),
    ],
    [
      'flags',
      convert(
        bits(u8, 2),
        (n) => ({ n }),
        ({ n }) => n,
      ),
    ],
    ['url', convert(chars(20), (href) => new URL(href), String)],
  ]),
  bytes,
);
expectType<{ readonly x: number; readonly y: number } | undefined>(copies.maybe);
expectType<readonly [number, number] | undefined>(copies.rows[0]);
expectType<{ readonly all: readonly number[] }>(copies.pair);
expectType<URL>(copies.url);
copies.maybe = { x: 1, y: 2 };
copies.cell = { ...copies.cell, value: { x: 1, y: 2 } };
copies.key = bytes;
encode(rawBytes(2), copies.key);
// @ts-expect-error a variant is a copy
copies.cell.value.x = 1;
// @ts-expect-error so are optional bytes
copies.key[0] = 1;
// @ts-expect-error and a converted bit-field
copies.flags.n = 1;
export const Digits: BinaryType<number[]> = convert(
  u8,
  (n) => [n],
  (all) => all.length,
);

// A generic function may declare a copy's type, or leave it to be inferred.
export const oneOf = <Name>(names: readonly Name[]): BinaryType<Name, true> =>
  convert(
    u8,
    (code) => names[code],
    (name) => names.indexOf(name),
  );
export const pairOf = <Name>(names: readonly Name[]) =>
  array(
    convert(
      u8,
      (code) => names[code],
      (name) => names.indexOf(name),
    ),
    2,
  );
