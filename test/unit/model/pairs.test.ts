import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { areSame, jm } from '../../kit/shop.js';
import { parsed, People, person, recordModel, verbs } from '../../kit/writes.js';

const keyedBy = (key: unknown, ...child: unknown[]) =>
  recordModel(js.nested('seats', jm.mapOf(...child, { key })));
const Seats = keyedBy(Number);
const hall = () => ({
  seats: new Map([
    [2, 'a'],
    [1, 'b'],
  ]),
});

const writes: typeof verbs = [
  ...verbs,
  ['fromPlain', (_, key, plain) => jm.fromPlain(Seats, { [key]: plain })],
];
test.each(writes)('%s refuses what is no list of pairs with distinct keys', (_, write) => {
  const refused: [unknown, PropertyKey[], RegExp][] = [
    [{ 1: 'a' }, [], /array/],
    [[[2, 'a'], [1]], [1], /pair/],
    [[[2, 'a', 'b']], [0], /pair/],
    [['ab'], [0], /pair/],
    [[null], [0], /pair/],
    [[['2', 'a']], [0, 0], /number/],
    [
      [
        [2, 'a'],
        [2, 'b'],
      ],
      [1],
      /key/,
    ],
  ];
  for (const [plain, path, word] of refused) {
    const held = hall();
    expectRefusal(TypeError, ['seats', ...path], word, () => write(Seats(held), 'seats', plain));
    expect([...held.seats]).toEqual([...hall().seats]);
  }
});

describe.each(verbs)('%s', (_, write) => {
  test('fills the same Map, in the order of the data', () => {
    const held = hall();
    const { seats } = held;
    const rows = [
      [1, 'c'],
      [3, 'd'],
      [2, 'a'],
    ];
    write(Seats(held), 'seats', rows);
    expect([held.seats === seats, [...seats]]).toEqual([true, rows]);
  });

  test('keeps a key that decodes to the same, and refuses two that do', () => {
    const [Days, day] = [keyedBy(jm.isoDate), new Date('2031-01-02')];
    const held = { seats: new Map([[day, 1]]) };
    write(Days(held), 'seats', [['2031-01-02', 2]]);
    expect(held.seats.get(day)).toBe(2);
    const twice = [
      [day.toISOString(), 1],
      ['2031-01-02', 2],
    ];
    expectRefusal(TypeError, ['seats', 1], /key/, () => write(Days(held), 'seats', twice));
  });

  test('finds an entity under another key', () => {
    const Desks = keyedBy(String, People);
    const held = jm.fromPlain(Desks, {
      seats: [
        ['a', person(1)],
        ['b', person(2)],
      ],
    });
    const [ada, bob] = held.seats.values();
    write(Desks(held), 'seats', [
      ['a', person(2)],
      ['c', person(1)],
    ]);
    expect(areSame([held.seats.get('a'), held.seats.get('c')], [bob, ada])).toBe(true);
    expectRefusal(TypeError, ['seats', 1, 1], /id/, () =>
      write(Desks(held), 'seats', [
        ['a', person(1)],
        ['c', person(1)],
      ]),
    );
  });
});

test('a path names a pair by its position, and then its key or its value', () => {
  const held = hall();
  js.setAtPath(Seats(held), 'seats.0.0', 7);
  js.setAtPath(Seats(held), 'seats.1.1', 'z');
  expectRefusal(TypeError, ['seats', 1], /key/, () => js.setAtPath(Seats(held), 'seats.0.0', 1));
  expectRefusal(RangeError, ['seats', 2], /element/, () => js.setAtPath(Seats(held), ['seats', 2, 0], 1));
  expect([...held.seats]).toEqual([
    [7, 'a'],
    [1, 'z'],
  ]);
});

test('patch replaces the pairs, and merges only into an entity', () => {
  const Desks = keyedBy(Number, People);
  const held = jm.fromPlain(Desks, {
    seats: [
      [1, person(1, null, 30)],
      [2, person(2)],
    ],
  });
  js.patch(Desks(held), { seats: [[1, { id: 1, boss: 1 }]] });
  expect(parsed(Desks(held))).toEqual({ seats: [[1, person(1, 1, 30)]] });
});

test('a key that is encoded as an object goes by its content', () => {
  const Cells = keyedBy(
    jm.codec(
      ({ x }: any) => [x],
      ([x]: number[]) => ({ x }),
    ),
  );
  const held = jm.fromPlain(Cells, {
    seats: [
      [[1], 'a'],
      [[2], 'b'],
    ],
  });
  const [, cell] = held.seats.keys();
  js.assign(Cells(held), { seats: [[[2], 'c']] });
  expect([held.seats.size, held.seats.get(cell)]).toEqual([1, 'c']);
  expectRefusal(TypeError, ['seats', 1], /key/, () =>
    jm.fromPlain(Cells, {
      seats: [
        [[1], 'a'],
        [[1], 'b'],
      ],
    }),
  );
});

test('an undo restores a key and a value that were changed in place', () => {
  const [day, names] = [new Date(0), ['a']];
  const held = { seats: new Map([[day, names]]) };
  const undo = js.checkpoint(keyedBy(jm.isoDate)(held));
  day.setTime(5);
  names.push('b');
  held.seats.clear();
  undo();
  expect([held.seats.get(day) === names, +day, names]).toEqual([true, 0, ['a']]);
});

test('a diff reads the Map a few times, however many pairs it changes', () => {
  const readsFor = (length: number) => {
    let reads = 0;
    class Counting extends Map<number, number> {
      override [Symbol.iterator]() {
        reads++;
        return super[Symbol.iterator]();
      }
    }
    const rows = (value: number) => Array.from({ length }, (_, key): [number, number] => [key, value]);
    const held = { seats: new Counting(rows(0)) };
    js.applyDiff(Seats(held), js.diff({ seats: rows(0) }, { seats: rows(1) }));
    expect(held.seats.get(length - 1)).toBe(1);
    return reads;
  };
  expect(readsFor(200)).toBe(readsFor(20));
});

test('a key of another sort is refused, and so is a member of another class', () => {
  for (const key of [Boolean, undefined]) expectError(TypeError, /^mapOf/, () => keyedBy(key));
  expectError(TypeError, /Map/, () => js.toPlain(Seats({ seats: [] })));
});

test('a key that JSON has made null is refused', () => {
  const plain = JSON.parse(JSON.stringify(Seats({ seats: new Map([[Infinity, 'a']]) })));
  expect(() => jm.fromPlain(Seats, plain)).toThrow("'seats.0' has no key");
  expect(() => js.assign(Seats(hall()), plain)).toThrow("'seats.0' has no key");
});
