import { describe, expect, test, vi } from 'vitest';
import { expectError, expectSequence, js, keyOf, kinds, positional, valuesOf } from '../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ kind, make }) => {
  const key = (index: number) => (kind === 'tuple' ? index : keyOf(index));
  const pairs = [
    [5, key(0)],
    [6, key(1)],
  ];

  test('forEach, fold and transform get each value and key, in order', () => {
    const visit = vi.fn();
    expect(js.forEach(make([5, 6]), visit)).toBeUndefined();
    expect(visit.mock.calls).toEqual(pairs);
    expect(
      js.fold(
        make([5, 6]),
        0,
        js.reducer((...args: unknown[]) => args),
      ),
    ).toEqual([[0, ...pairs[0]], ...pairs[1]]);
    expectSequence(
      js.transform(
        make([5, 6]),
        js.lambda((...args: unknown[]) => args),
      ),
      kind,
      pairs,
    );
  });

  test('evolve, zipWith and awaitAll', async () => {
    expectSequence(js.evolve(make([5, 6]), { [key(1)]: (...args: unknown[]) => args }), kind, [5, pairs[1]]);
    expectSequence(
      js.zipWith(make([5, 6]), make([7]), (...args: unknown[]) => args),
      kind,
      [[5, 7, key(0)]],
    );
    expectSequence(
      await js.awaitAll(js.transform(make([5, 6]), async (value: number) => value)),
      kind,
      [5, 6],
    );
  });

  test('queries', () => {
    const sequence = make([4, 5, 7]);
    expect(['some', 'every', 'none', 'count', 'find'].map((name) => js[name](sequence, isOdd))).toEqual([
      true,
      false,
      false,
      2,
      5,
    ]);
    expect(['some', 'every', 'none', 'count', 'find'].map((name) => js[name](make([]), isOdd))).toEqual([
      false,
      true,
      true,
      0,
      undefined,
    ]);
    expect([js.includes(sequence, 7), js.includes(sequence, 8)]).toEqual([true, false]);
  });

  test('filter, remove, partition, replace and replaceIf', () => {
    const sequence = make([4, 5, 6]);
    for (const kept of [js.filter(sequence, isOdd), js.partition(sequence, isOdd)[0]])
      expectSequence(kept, kind, [5], [1]);
    for (const left of [js.remove(sequence, isOdd), js.partition(sequence, isOdd)[1]])
      expectSequence(left, kind, [4, 6], [0, 2]);
    expectSequence(js.replace(sequence, 6, 'x'), kind, [4, 5, 'x']);
    expectSequence(js.replaceIf(sequence, isOdd, 'x'), kind, [4, 'x', 6]);
  });

  test('transformView computes on each read, and cannot be written', () => {
    const sequence = make([5]);
    const view = js.transformView(sequence, (...args: unknown[]) => args);
    js.update(sequence, () => 6);
    expectSequence(view, kind, [[6, key(0)]]);
    expectError(TypeError, /read-only/, () => js.update(view, () => 1));
  });

  test('a result owns its values, and can be written', () => {
    const sequence = make([5]);
    const result = js.filter(sequence, 'number');
    js.update(result, () => 6);
    expect([valuesOf(sequence), valuesOf(result)]).toEqual([[5], [6]]);
  });

  test.each(['forEach', 'transform', 'transformView', 'update', 'fold'])(
    '%s refuses a callback that is not one',
    (name) => {
      expectError(TypeError, new RegExp(`^${name}: expected a function`), () => js[name](make([]), 1, 1));
    },
  );
});

describe.each(positional)('$name', ({ kind, make }) => {
  test('reverseFold, findIndex, evolve by position, invoke and fused', () => {
    expect(js.reverseFold(make([5, 6]), '', (text: string, value: number) => text + value)).toBe('65');
    expect([js.findIndex(make([4, 5]), isOdd), js.findIndex(make([4]), isOdd)]).toEqual([1, -1]);
    expectSequence(js.evolve(make([5, 6, 7]), [undefined, String]), kind, [5, '6', 7]);
    expect([js.invoke(Math.pow, make([2, 3])), js.fused(Math.pow)(make([3, 2]))]).toEqual([8, 9]);
  });
});

describe('tests', () => {
  class Animal {
    legs = 4;
  }
  class Dog extends Animal {}
  function Compiled() {}
  Compiled.prototype.method = () => {};
  function Derived() {}
  Object.setPrototypeOf(Derived.prototype, Compiled.prototype);
  const mixed = [1, 'a', null, undefined, new Dog(), new Date(0), Math.abs, new (Derived as any)(), 2n];

  test.each([
    ['number', [0]],
    ['object', [4, 5, 7]],
    ['function', [6]],
    ['undefined', [3]],
    ['bigint', [8]],
    [Animal, [4]],
    [Date, [5]],
    [Compiled, [7]],
    [Derived, [7]],
    [
      function (value: unknown) {
        return value === 'a';
      },
      [1],
    ],
    [Number.isInteger, [0]],
  ])('%s', (given, indexes) => expect(js.filter(mixed, given)).toEqual(indexes.map((index) => mixed[index])));

  test.each([Boolean, Number, String, BigInt, Symbol, Object])(
    '%s is refused in favour of the name',
    (given) => {
      expectError(TypeError, new RegExp(`^filter: .*'${given.name.toLowerCase()}'`), () =>
        js.filter([], given),
      );
    },
  );

  test('an unknown name is refused', () =>
    expectError(TypeError, /^on: 'null'/, () => js.on('null', String)));

  test('a search stops at the first hit, and filter reads each element once', () => {
    const passes = vi.fn(() => true);
    js.some([1, 2], passes);
    let reads = 0;
    expect(
      js.filter(
        {
          get a() {
            return ++reads;
          },
        },
        'number',
      ),
    ).toEqual({ a: 1 });
    expect([passes.mock.calls.length, reads]).toEqual([1, 1]);
  });
});

describe('overload', () => {
  test('the first match wins, and the fallback takes the rest', () => {
    const fn = js.overload(
      js.on(isOdd, () => 'odd'),
      js.on('number', (_: unknown, key: number) => key),
      () => 'other',
    );
    expect(js.transform([1, 2, 'a'], fn)).toEqual(['odd', 1, 'other']);
  });

  test('refuses an uncovered element, and a fallback that is not last', () => {
    expectError(TypeError, /^overload: .*Date at 'born'/, () =>
      js.forEach({ born: new Date() }, js.overload(js.on('string', String))),
    );
    expectError(TypeError, /^overload: argument 0/, () => js.overload(String, js.on('string', String)));
  });
});

test('evolve leaves an absent key absent, and refuses what has no element', () => {
  expect(js.evolve({ a: 1 }, { b: String })).toStrictEqual({ a: 1 });
  expectError(RangeError, /^evolve: .*'b'/, () => js.evolve(js.structOf({ a: 1 }, 'a'), { b: String }));
  expectError(RangeError, /^evolve: index 1/, () => js.evolve(js.structOf({ a: 1 }, 'a'), [String, String]));
  expectError(RangeError, /^evolve: .*'b'/, () => js.evolve([1], { b: String }));
  expectError(TypeError, /^evolve: .*adapt/, () => js.evolve({ a: 1 }, [String]));
  expectError(TypeError, /^evolve: .*'a'/, () => js.evolve({ a: 1 }, { a: 2 }));
});

test('awaitAll rejects with the first failure, and for a result that would be a thenable', async () => {
  await expect(js.awaitAll({ a: Promise.reject(new Error('late')) })).rejects.toThrow('late');
  await expect(js.awaitAll({ then: () => {} })).rejects.toThrow(/^awaitAll: 'then'/);
});

test('unfused', () => expect(js.unfused((args: unknown[]) => args)(1, 'a')).toEqual([1, 'a']));

describe('columns', () => {
  const Row = js.adapt()('x', 'label');
  const rows = [
    { x: 1, label: 'a' },
    { x: 2, label: 'b' },
  ];

  test('go there and back', () => {
    const columns = js.toColumns(Row, new Set(rows));
    expect(js.entries(columns)).toEqual([
      ['x', [1, 2]],
      ['label', ['a', 'b']],
    ]);
    expect(js.fromColumns(columns)).toStrictEqual(rows);
    expect([js.toTuple(js.toColumns(Row, [])), js.fromColumns({}), js.fromColumns([[1], [2]])]).toEqual([
      [[], []],
      [],
      [[1, 2]],
    ]);
  });

  test('a row is live', () => {
    const columns = { x: new Int8Array([1, 2]), label: ['a', 'b'] };
    js.rowAt(columns, -1).x = 5;
    js.setAt(js.rowAt(Row(columns), 0), 1, 'z');
    expect(columns).toEqual({ x: new Int8Array([1, 5]), label: ['z', 'b'] });
  });

  test('bad input is refused', () => {
    expectError(RangeError, /^fromColumns: column 'y'/, () => js.fromColumns({ x: [1], y: [] }));
    expectError(RangeError, /^rowAt: index 1/, () => js.rowAt({ x: [1] }, 1));
    expectError(TypeError, /^toColumns: expected an adapter/, () => js.toColumns(rows, Row));
    expectError(TypeError, /^toColumns: row 1/, () => js.toColumns(Row, [rows[0], null]));
  });
});

test('evolve takes nested functions, and leaves a missing value alone', () => {
  const twice = (amount: number) => amount * 2;
  const source = { size: js.structOf({ w: 1, h: 2 }, 'w', 'h'), pair: [1, 2], none: null };
  const evolved = js.evolve(source, { size: { h: twice }, pair: [twice], none: { a: twice } });
  expect([js.toTuple(evolved.size), evolved.pair, evolved.none]).toEqual([[1, 4], [2, 2], null]);
  expectError(TypeError, /^evolve: expected a function for 'a'/, () =>
    js.evolve({ a: 1 }, { a: { b: twice } }),
  );
});
