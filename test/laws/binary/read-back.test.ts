// What `encode` writes reads back, or it is refused: the functions of `until` and `extend` decide on writing as they
// will on reading, whatever a field loses on the way.

import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { js, struct, twice } from '../../kit/binary.js';
import { expectError } from '../../kit/kinds.js';

const {
  aligned,
  array,
  bits,
  chars,
  convert,
  cstring,
  decode,
  encode,
  encodeInto,
  extend,
  f32,
  f64,
  list,
  optional,
  sizeOf,
  tagged,
  u8,
  until,
} = js;

const tenths = (type: unknown) =>
  convert(
    type,
    (stored: number) => stored / 10,
    (value: number) => Math.round(value * 10),
  );
const Named = extend(struct({ kind: u8 }), ({ kind }: any) => (kind ? [['name', cstring]] : []));

/** A type, a value, and the other value that it reads back as. */
const losses: [string, unknown, unknown, unknown][] = [
  ['f32', f32, 1.3, Math.fround(1.3)],
  ['an f32 that underflows', f32, 1e-60, 0],
  ['an f32 near its limit', f32, 3.1e38, Math.fround(3.1e38)],
  ['convert', tenths(u8), 0.04, 0],
  ['a converted bit-field', struct({ a: tenths(bits(u8, 3)) }), { a: 0.14 }, { a: 0.1 }],
  ['text that is cut to fit', convert(chars(2), String, (text: string) => text.slice(0, 2)), 'END', 'EN'],
  ['a typed array', array(u8, 1), Uint8Array.of(7), [7]],
  ['an undefined key that an extend lacks', Named, { kind: 0, name: undefined }, { kind: 0 }],
];

/** Ways to hold a type and its value. */
const holders: [string, (type: unknown) => unknown, (value: unknown) => unknown, fixedOnly?: true][] = [
  ['alone', (type) => type, (value) => value],
  ['aligned', (type) => aligned(type, 8), (value) => value],
  ['in an array', (type) => array(type, 2), (value) => [value, value]],
  ['in a list', list, (value) => [value]],
  ['after a text', (type) => struct({ s: cstring, type }), (type) => ({ s: 'a', type })],
  ['in a tail', (type) => extend(struct({}), () => [['type', type]]), (type) => ({ type })],
  ['in an optional', optional, (value) => value, true],
  ['in a tagged', (type) => tagged([['a', type]]), (value) => ({ tag: 'a', value }), true],
];

describe.each(losses)('%s', (_, lossy, given, stored) => {
  const fitting = holders.filter(([, , , fixedOnly]) => !fixedOnly || lossy !== Named);

  test.each(fitting)('%s, is seen by until as it reads back', (_, hold, wrap) => {
    const isLast = vi.fn((_item: unknown) => true);
    const Items = until(hold(lossy), isLast);
    twice(() => {
      encode(Items, [wrap(given)]);
      expect(isLast.mock.lastCall).toStrictEqual([wrap(stored)]);
    });
  });

  test.each(fitting)('%s, is seen by extend as it reads back', (_, hold, wrap) => {
    const fieldsAfter = vi.fn((_head: any) => []);
    const held = hold(lossy);
    for (const Head of [struct({ held }), extend(struct({}), () => [['held', held]])]) {
      const Record = extend(Head, fieldsAfter);
      twice(() => {
        encode(Record, { held: wrap(given) });
        expect(fieldsAfter.mock.lastCall).toStrictEqual([{ held: wrap(stored) }]);
      });
    }
  });
});

test('an item that would end the list early is refused by every way of writing', () => {
  const Readings = until(tenths(u8), (value: number) => value === 0);
  const target = new Uint8Array(4).fill(9);
  for (const write of [encode, sizeOf, encodeInto])
    expectError(RangeError, /'1': this item is a last one/, () => write(Readings, [1, 0.04, 2, 0], target));
  expect([...target]).toEqual([9, 9, 9, 9]);
  expect([...encode(Readings, [1, 0.04])]).toEqual([10, 0]);
});

test('an item of fixed size is tested without the keys that its layout lacks', () => {
  const Table = until(struct({ a: u8 }), (row: object) => Object.values(row).every((value) => value === 0));
  expectError(RangeError, /'0': this item is a last one/, () =>
    encode(Table, [{ a: 0, note: 'x' }, { a: 0 }]),
  );
});

test("a second extend cannot mistake another key for one of its head's", () => {
  const Record = extend(Named, (head: object) => ('name' in head ? [['a', u8]] : [['name', cstring]]));
  twice(() => {
    for (const value of [
      { kind: 0, name: 'x' },
      { kind: 1, name: 'x', a: 7 },
    ])
      expect(decode(Record, encode(Record, value))).toEqual(value);
  });
});

test('a record that loses nothing is not read back, whatever the order of its keys', () => {
  const fieldsAfter = vi.fn(() => [
    ['a', f32],
    ['b', f64],
  ]);
  const Records = until(extend(struct({ n: u8 }), fieldsAfter), ({ n }: any) => n === 0);
  twice(() => {
    fieldsAfter.mockClear();
    encode(Records, [
      { n: 1, a: 1.5, b: 1.3 },
      { b: 1.3, a: 1.5, n: 0 },
    ]);
    expect(fieldsAfter).toHaveBeenCalledTimes(2);
  });
});

test('records with rounded heads all read back, or are refused', () => {
  const Record = extend(struct({ version: f32, level: tenths(u8) }, { pack: 1 }), ({ version }: any) =>
    version >= 1.3
      ? [
          ['a', u8],
          ['b', u8],
        ]
      : [['b', u8]],
  );
  const File = until(Record, ({ level }: any) => level === 0);
  const record = fc
    .record({
      version: fc.constantFrom(1, 1.3, 1.3000001, 2),
      level: fc.constantFrom(0, 0.04, 0.05, 1),
      a: fc.nat(255),
      b: fc.nat(255),
    })
    .map((given) => (Math.fround(given.version) >= 1.3 ? given : { ...given, a: undefined }));
  fc.assert(
    fc.property(fc.array(record, { minLength: 1, maxLength: 4 }), (records) => {
      const endsAtLast = records.findIndex(({ level }) => level < 0.05) === records.length - 1;
      if (!endsAtLast) return expectError(RangeError, /last/, () => encode(File, records));
      expect(decode(File, encode(File, records))).toMatchObject(records.map(({ b }) => ({ b })));
    }),
    { numRuns: 300 },
  );
});
