import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { expectError, js, keyed, kinds, positional, valuesOf } from '../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('size, isEmpty, isSequence, keys and entries', () => {
    const keys = kind === 'tuple' ? [0, 1] : ['k0', 'k1'];
    expect([
      js.size(make([5, 6])),
      js.isEmpty(make([5])),
      js.isEmpty(make([])),
      js.isSequence(make([])),
    ]).toEqual([2, false, true, true]);
    expect(js.keys(make([5, 6]))).toEqual(keys);
    expect(js.entries(make([5, 6]))).toEqual([
      [keys[0], 5],
      [keys[1], 6],
    ]);
  });
});

describe.each(positional)('$name', ({ make }) => {
  test('at, front, back and toTuple', () => {
    const sequence = make([5, 6, 7]);
    expect([js.at(sequence, 1), js.at(sequence, -3), js.front(sequence), js.back(sequence)]).toEqual([
      6, 5, 5, 7,
    ]);
    expect(js.toTuple(sequence)).toStrictEqual([5, 6, 7]);
    expect(js.toTuple(sequence)).not.toBe(sequence);
  });

  test('setAt', () => {
    const sequence = make([5, 6, 7]);
    js.setAt(sequence, 0, 1);
    js.setAt(sequence, -1, 2);
    expect(valuesOf(sequence)).toEqual([1, 6, 2]);
  });

  test.each([2, -3, 0.5, NaN, '0', undefined, 1n])(
    'the index %s is refused, and nothing is written',
    (index) => {
      const sequence = make([5, 6]);
      expectError(RangeError, new RegExp(`^at: index '?${index}'? .* 2`), () => js.at(sequence, index));
      expectError(RangeError, /^setAt: index/, () => js.setAt(sequence, index, 1));
      expect(valuesOf(sequence)).toEqual([5, 6]);
    },
  );

  test.each(['front', 'back', 'popFront', 'popBack'])('%s of nothing is refused', (name) => {
    expectError(RangeError, new RegExp(`^${name}: .* 0$`), () => js[name](make([])));
  });
});

describe.each(keyed)('$name', ({ kind, make }) => {
  test('atKey, setAtKey, hasKey and toObject', () => {
    const sequence = make([5, 6]);
    js.setAtKey(sequence, 'k0', 1);
    expect([js.atKey(sequence, 'k0'), js.atKey(sequence, 'k1')]).toEqual([1, 6]);
    expect([js.hasKey(sequence, 'k1'), js.hasKey(sequence, 'toString')]).toEqual([true, false]);
    expect(js.toObject(sequence)).toStrictEqual({ k0: 1, k1: 6 });
  });

  test('an unknown key is refused by a struct, and absent from a record', () => {
    const sequence = make([5]);
    if (kind === 'record') return expect(js.atKey(sequence, 'toString')).toBeUndefined();
    for (const name of ['atKey', 'setAtKey', 'pick', 'eraseKey'])
      expectError(RangeError, new RegExp(`^${name}: .*'nope'`), () => js[name](sequence, 'nope', 'k0'));
  });
});

describe('the kinds', () => {
  const needPositions =
    'at setAt front back toTuple reverse reverseView slice sliceView erase insert pushBack pushFront popBack popFront flatten flattenView select selectView cycleView begin end cursors findIndex';
  test.each(needPositions.split(' '))('%s refuses a record and points to adapt', (name) => {
    expectError(TypeError, new RegExp(`^${name}: .*adapt`), () => js[name]({ a: 1 }, 0));
  });

  test.each(['atKey', 'setAtKey', 'hasKey', 'toObject', 'pick', 'eraseKey'])('%s refuses a tuple', (name) => {
    expectError(TypeError, new RegExp(`^${name}: a tuple has no keys`), () => js[name]([1], '0'));
  });

  class Account {
    close() {}
  }
  class Savings extends Account {}
  test.each([
    [new Account(), 'Account'],
    [new Savings(), 'Savings'],
    [new Map(), 'Map'],
    [new Date(), 'Date'],
    [new DataView(new ArrayBuffer(1)), 'DataView'],
    [null, 'null'],
    ['text', 'string'],
    [() => 1, 'function'],
  ])('%s is not a sequence', (value, name) => {
    expect(js.isSequence(value)).toBe(false);
    expectError(TypeError, new RegExp(`^forEach: ${name} .*adapt`), () => js.forEach(value, () => {}));
  });

  test('data-only instances, and objects of another realm or with no prototype, are records', () => {
    class Base {
      a = 1;
    }
    class Data extends Base {}
    for (const record of [
      new Data(),
      runInNewContext('({ a: 1 })'),
      Object.assign(Object.create(null), { a: 1 }),
    ]) {
      expect(js.transform(record, (value: number) => value + 1)).toStrictEqual({ a: 2 });
    }
    expect(js.toTuple(runInNewContext('[1]'))).toStrictEqual([1]);
  });

  test("a record's elements are its own enumerable string keys", () => {
    const symbol = Symbol();
    const record = Object.defineProperty({ b: 1, 2: 2, [symbol]: 3 }, 'hidden', { value: 4 });
    expect(js.keys(record)).toEqual(['2', 'b']);
    expect(js.transform(record, (_: unknown, key: string) => key)).toStrictEqual({ 2: '2', b: 'b' });
    expect([js.atKey(record, 2), js.atKey(record, symbol), js.hasKey(record, 'hidden')]).toEqual([
      2,
      undefined,
      true,
    ]);
    expectError(RangeError, /^setAtKey/, () => js.setAtKey(record, symbol, 1));
  });

  test('an enumerable key of Object.prototype is not an element', () => {
    const seen: unknown[] = [];
    (Object.prototype as any).polluted = 1;
    try {
      js.forEach({ a: 1 }, (_: unknown, key: string) => seen.push(key));
      seen.push(...Object.keys(js.transform({ a: 1 }, String)));
    } finally {
      delete (Object.prototype as any).polluted;
    }
    expect(seen).toEqual(['a', 'a']);
  });

  test('setAtKey adds a key that a record lacks, as data', () => {
    const record = {};
    js.setAtKey(record, 'a', 1);
    js.setAtKey(record, '__proto__', 2);
    expect(Object.entries(record)).toEqual([
      ['a', 1],
      ['__proto__', 2],
    ]);
    expectError(TypeError, /^setAtKey: 'b' is read-only/, () => js.setAtKey(Object.freeze(record), 'b', 1));
  });

  test('a hole reads as undefined', () => {
    expect(js.transform(new Array(2), (value: unknown) => [value])).toStrictEqual([[undefined], [undefined]]);
    expect(js.toTuple(new Array(1))).toStrictEqual([undefined]);
  });

  test('asSequence outranks being an array or a literal, and must give a struct', () => {
    const method = { [Symbol.for('fusion-seq.asSequence')]: () => js.fromEntries([['a', 1]]) };
    for (const sequence of [method, Object.assign([7], method)])
      expect(js.toObject(js.transform(sequence, String))).toEqual({ a: '1' });
    expectError(TypeError, /asSequence/, () => js.size({ [js.asSequence]: () => [1] }));
  });
});
