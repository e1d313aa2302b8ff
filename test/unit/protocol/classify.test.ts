import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { watched } from '../../kit/generation.js';
import { expectError, js } from '../../kit/kinds.js';

describe('the kinds', () => {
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
    expect(js.atKey(record, 2)).toBe(2);
    expect(js.atKey(record, symbol)).toBeUndefined();
    expect(js.hasKey(record, 'hidden')).toBe(true);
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

test('a struct from another copy of the package is a sequence', async () => {
  const [first, second] = [(await watched()).core, (await watched()).core];
  expect(second.toTuple(second.reverse(first.structOf({ a: 1, b: 2 }, 'a', 'b')))).toEqual([2, 1]);
});
