import { describe, expect, test } from 'vitest';
import { expectError, expectSequence, js, keyed, kinds, positional, valuesOf } from '../kit/kinds.js';

const values = [10, 11, 12, 13];
const chosen = (from: number[]) => from.map((index) => values[index]);

describe.each(positional)('$name', ({ kind, make }) => {
  test.each([
    ['reverse', [], [3, 2, 1, 0]],
    ['slice', [1], [1, 2, 3]],
    ['slice', [-3, -1], [1, 2]],
    ['slice', [4], []],
    ['erase', [1], [0, 2, 3]],
    ['erase', [-1], [0, 1, 2]],
    ['erase', [1, 3], [0, 3]],
    ['erase', [4, 4], [0, 1, 2, 3]],
    ['popFront', [], [1, 2, 3]],
    ['popBack', [], [0, 1, 2]],
    ['select', [-1, 0], [3, 0]],
    ['cycleView', [2], [0, 1]],
  ] as [string, number[], number[]][])('%s(%j) keeps the kind and the keys', (name, args, from) => {
    expectSequence(js[name](make(values), ...args), kind, chosen(from), from);
  });

  test.each([
    ['select', [0, 0], [10, 10]],
    ['cycleView', [6], [...values, 10, 11]],
    ['flatten', [], values],
    ['insert', [1, 'a', ['b']], [10, 'a', ['b'], 11, 12, 13]],
    ['insert', [4, 'a'], [...values, 'a']],
    ['pushBack', [['a']], [...values, ['a']]],
    ['pushFront', ['a'], ['a', ...values]],
    ['concat', [['a']], [...values, 'a']],
  ] as [string, unknown[], unknown[]][])('%s(%j) gives a tuple', (name, args, expected) => {
    expectSequence(js[name](make(values), ...args), 'tuple', expected);
  });

  test.each([
    ['slice', [5]],
    ['slice', [0, 5]],
    ['slice', [3, 1]],
    ['slice', [-5]],
    ['erase', [4]],
    ['erase', [2, 1]],
    ['insert', [5, 0]],
    ['insert', []],
    ['select', [0, 4]],
    ['cycleView', [-1]],
    ['cycleView', [1.5]],
  ] as [string, number[]][])('%s(%j) is refused', (name, args) => {
    expectError(RangeError, new RegExp(`^${name}: `), () => js[name](make(values), ...args));
  });

  test.each([
    ['reverseView', [], 3],
    ['sliceView', [1], 1],
    ['selectView', [2], 2],
    ['cycleView', [9], 0],
    ['flattenView', [], 0],
    ['concatView', [[1]], 0],
    ['filterView', [(value: number) => value > 11], 2],
  ] as [string, unknown[], number][])('%s reads and writes through', (name, args, target) => {
    const sequence = make(values);
    const view = js[name](sequence, ...args);
    js.setAt(view, 0, 99);
    expect(valuesOf(sequence)).toEqual(values.with(target, 99));
    js.setAt(sequence, target, 98);
    expect(js.front(view)).toBe(98);
  });

  test('cursors move, read and write', () => {
    const sequence = make(values);
    const second = js.next(js.begin(sequence));
    second.value = 99;
    expect([second.index, second.key, js.at(sequence, 1)]).toEqual([1, js.keys(sequence)[1], 99]);
    expect(js.cursors(sequence).map((cursor: any) => cursor.value)).toEqual(values.with(1, 99));
    expectError(RangeError, /^next: position 5/, () => js.next(js.end(sequence)));
    expectError(RangeError, /^prior: position -1/, () => js.prior(js.begin(sequence)));
    expectError(RangeError, /^advance: position 1.5/, () => js.advance(second, 0.5));
    expectError(TypeError, /^advance: '1'/, () => js.advance(second, '1'));
    expectError(TypeError, /^distance: expected a cursor/, () => js.distance(second, sequence));
    for (const use of [(end: any) => end.value, (end: any) => end.key, (end: any) => (end.value = 1)])
      expectError(RangeError, /^cursor: index 4/, () => use(js.end(sequence)));
  });
});

describe.each(keyed)('$name', ({ kind, make }) => {
  test('pick and eraseKey', () => {
    expectSequence(js.pick(make(values), 'k2', 'k0'), kind, [12, 10], [2, 0]);
    expectSequence(js.eraseKey(make(values), 'k0', 'k2'), kind, [11, 13], [1, 3]);
    expect(valuesOf(js.pick(make(values), 'k0', 'k0'))).toEqual(kind === 'record' ? [10] : [10, 10]);
  });

  test('zip pairs by the shared keys, in the order of the first', () => {
    expectSequence(
      js.zip(make(values), { k2: 'c', other: 0, k0: 'a' }),
      kind,
      [
        [10, 'a'],
        [12, 'c'],
      ],
      [0, 2],
    );
  });

  test('concat keeps the keys, unless one is shared', () => {
    expectSequence(js.concat(make([10]), js.eraseKey(make(values), 'k0')), kind, values);
    if (kind === 'struct') expectSequence(js.concat(make([1]), make([2])), 'tuple', [1, 2]);
    expectError(TypeError, /^concat: the key 'k0'/, () => js.concat(make([1]), { k0: 2 }));
  });
});

test.each(kinds)('zipView of a $name has live rows, which can be assigned whole', ({ make }) => {
  const [left, right] = [make([1, 2]), make([3, 4, 5])];
  const view = js.zipView(left, right);
  js.setAt(valuesOf(view)[1], 1, 9);
  js.update(view, (row: unknown) => js.reverse(row));
  expect([valuesOf(left), valuesOf(right)]).toEqual([
    [3, 9],
    [1, 2, 5],
  ]);
  expectError(RangeError, /: row .* takes 2/, () => js.update(view, () => [0]));
});

test('a tuple does not pair with a record', () => {
  for (const name of ['zip', 'zipView', 'concat', 'concatView', 'assign', 'swap'])
    expectError(TypeError, new RegExp(`^${name}: .*adapt`), () => js[name]([1], { a: 1 }));
});

test('no parts give an empty tuple', () =>
  expect([js.zip(), js.concat(), js.unzip([])]).toEqual([[], [], []]));

test('an absent key of a record stays absent', () => {
  expect([js.pick({ a: 1 }, 'a', 'b'), js.eraseKey({ a: 1 }, 'b')]).toStrictEqual([{ a: 1 }, { a: 1 }]);
});

test('unzip pairs keyed rows by key, and refuses ragged ones', () => {
  expect(
    js.unzip([
      { a: 1, b: 2 },
      { b: 4, a: 3 },
    ]),
  ).toEqual({ a: [1, 3], b: [2, 4] });
  expectError(RangeError, /^unzip: 1 /, () => js.unzip([[1], [2, 3]]));
});

test('flatten goes into tuples and structs at every depth, and leaves the rest whole', () => {
  const nested = [
    [],
    [[1]],
    js.structOf({ a: [2, new Uint8Array([3])] }, 'a'),
    { record: [4] },
    'text',
    null,
  ];
  expect(js.flatten(nested)).toEqual([1, 2, 3, { record: [4] }, 'text', null]);
});

test("a view's length is fixed when it is made", () => {
  const array = [1, 2];
  const view = js.reverseView(array);
  array.push(3);
  expect([...view]).toEqual([2, 1]);
  expect(js.at(js.cycleView(js.structOf({ a: 1, b: 2 }, 'a', 'b'), 2 ** 40), -1)).toBe(2);
  expectError(RangeError, /^cycleView/, () => js.cycleView([], 1));
});

test('a million elements work', () => {
  const many = Array.from({ length: 1e6 }, (_, index) => index);
  const results = [js.insert(many, 1, 0), js.pushFront(many, 0), js.concat(many, [0]), js.flatten([many, 0])];
  for (const result of results) expect([result.length, result[1e6 - 1] > 1e6 - 3]).toEqual([1e6 + 1, true]);
  const wide = Object.fromEntries(many.slice(0, 1e5).map((index) => [`k${index}`, index]));
  expect(js.equal(wide, Object.fromEntries(Object.entries(wide).reverse()))).toBe(true);
});
