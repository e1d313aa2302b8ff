import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { expectError, js } from '../kit/kinds.js';

class Safe {
  #code: number;
  unlisted = 'x';
  constructor(code: number) {
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
  getCode() {
    return this.#code;
  }
}

describe('adapt', () => {
  test('gives a live view, and has keys and members that extend it', () => {
    const Base = js.adapt()('a', js.keyed('renamed', 'b'));
    const Extended = js.adaptAll()(...Base.members, 'c');
    const source = { a: 1, b: 2, c: 3 };
    const struct = Extended(source);
    source.a = 4;
    js.setAtKey(struct, 'renamed', 5);
    expect([[...struct], source.b, Extended.keys]).toEqual([[4, 5, 3], 5, ['a', 'renamed', 'c']]);
    expect(Object.isFrozen(Extended.keys) && Object.isFrozen(Extended.members)).toBe(true);
  });

  test("adapts the platform's own classes, arrays and functions", () => {
    const date = new Date(0);
    js.setAt(js.structOf(date, js.accessor('year', 'getUTCFullYear', 'setUTCFullYear')), 0, 2000);
    expect(date.toISOString()).toMatch(/^2000/);
    expect(js.toObject(js.structOf(new URL('https://example.com/a'), 'pathname'))).toEqual({
      pathname: '/a',
    });
    expect(js.entries(js.structOf([7], 0, 'length'))).toEqual([
      ['0', 7],
      ['length', 1],
    ]);
    expect(js.toTuple(js.structOf(Safe, 'name'))).toEqual(['Safe']);
  });

  test('a member without a setter is read-only', () => {
    for (const member of [
      'code',
      js.accessor('code'),
      js.accessor('code', 'getCode'),
      js.accessor('code', (safe: Safe) => safe.code),
    ]) {
      const Adapter = js.adapt()(member);
      expectError(TypeError, /^setAt: 'code' is read-only/, () => js.setAt(Adapter(new Safe(1)), 0, 2));
      expectError(TypeError, /^assign: 'code' is read-only/, () =>
        js.assign(Adapter(new Safe(1)), Adapter(new Safe(2))),
      );
    }
  });

  test.each([
    [/^adapt: the key 'a' is listed twice/, () => js.adapt()('a', js.keyed('a', 'b'))],
    [/^adaptAll: the key 1 is listed twice/, () => js.adaptAll()('1', 1)],
    [/^structOf: entry 1/, () => js.structOf({}, 'a', null)],
    [/^adapt: entry 0/, () => js.adapt()(['a', 'b'])],
    [/^adapt: entry 0/, () => js.adapt()(js.keyed('a'))],
    [/^adapt: write adapt\(\)\(/, () => js.adapt('a')],
    [/^adapt: expected an object, got null/, () => js.adapt()('a')(null)],
    [/^structOf: expected an object, got number/, () => js.structOf(1, 'a')],
    [/^accessor: 'a' needs/, () => js.accessor('a', null)],
    [/^accessor: 'a' needs/, () => js.accessor('a', 'getA', {})],
    [/^accessor: 'price' has no getter/, () => js.toTuple(js.adapt()(js.accessor('price'))({}))],
    [
      /^fromEntries: the key 'a'/,
      () =>
        js.fromEntries([
          ['a', 1],
          ['a', 2],
        ]),
    ],
    [/^fromEntries: entry 0/, () => js.fromEntries([['a']])],
    [/^fromEntries: expected an array/, () => js.fromEntries({ a: 1 })],
    [/^defineStruct: entry 0/, () => js.defineStruct('a')],
    [/^defineStruct: the key 'a'/, () => js.defineStruct(js.field('a', Number), js.constant('a', 1))],
    [/^field a: expected a function/, () => js.field('a', 0)],
  ])('refuses with %s', (message, run) => expectError(TypeError, message, run));

  test('structOf tells similar member lists apart', () => {
    const source = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, key]));
    for (const key of [...'bcdefghijklbcl'])
      expect(js.toTuple(js.structOf(source, 'a', key))).toEqual(['a', key]);
    expect(js.toTuple(js.structOf(source, 'a'))).toEqual(['a']);
  });
});

describe('a struct as a value', () => {
  const Fields = js.adapt()('code');

  test('shows its listed fields and no others', () => {
    const struct = Fields(new Safe(1));
    for (const shown of [struct, js.transform(struct, Number), js.reverseView(struct)]) {
      expect([JSON.stringify(shown), inspect(shown), [...shown]]).toEqual(['{"code":1}', '{ code: 1 }', [1]]);
    }
    expect([JSON.stringify(js.reverseView([1, 2])), inspect(js.concatView({ a: 1 }))]).toEqual([
      '[2,1]',
      '{ a: 1 }',
    ]);
  });

  test('can be printed with its insides, as a failed assertion does', () => {
    expect(inspect({ ...Fields(new Safe(1)) })).toContain('code');
  });

  test('differs from one with other values, even in private state', () => {
    for (const wrap of [(struct: unknown) => struct, js.reverse, js.reverseView]) {
      const [one, two] = [wrap(Fields(new Safe(1))), wrap(Fields(new Safe(2)))];
      expect(one).not.toEqual(two);
      notDeepStrictEqual(one, two);
    }
  });

  test('equals one with the same values', () => {
    expect(Fields(new Safe(1))).toEqual(Fields(new Safe(1)));
    deepStrictEqual(js.transform(Fields(new Safe(1)), String), js.fromEntries(new Map([['code', '1']])));
  });
});

test('keys are data', () => {
  const keys = [
    'b',
    '10',
    '__proto__',
    'constructor',
    'length',
    'toJSON',
    '$source',
    '"\'`${a}\\',
    'line\nbreak\u2028',
    '',
    Symbol('s'),
  ];
  const make = (start: number) => Object.fromEntries(keys.map((key, index) => [key, start + index]));
  const Odd = js.adapt()(...keys);
  const target = make(0);
  js.assign(Odd(target), Odd(make(100)));
  expect(js.keys(Odd(target))).toEqual(keys);
  expect(js.fold(Odd(target), [], (seen: unknown[], _: unknown, key: unknown) => [...seen, key])).toEqual(
    keys,
  );
  expect(keys.map((key) => js.atKey(Odd(target), key))).toEqual(keys.map((_, index) => 100 + index));
  expect(js.atKey(Odd(target), 10)).toBe(101);
  deepStrictEqual(js.toObject(Odd(target)), make(100));
  deepStrictEqual(js.toObject(js.transform(Odd(target), (value: number) => value + 1)), make(101));
  const Defined = js.defineStruct(...keys.map((key) => js.field(key, Number)));
  deepStrictEqual(js.toObject(Defined.from(Odd(target))), make(100));
});

test('a member named __proto__ is data, even on an object that lacks it', () => {
  const Odd = js.adapt()('__proto__');
  const target = {};
  expect(js.at(Odd(target), 0)).toBeUndefined();
  js.assign(Odd(target), Odd(JSON.parse('{ "__proto__": { "x": 1 } }')));
  expect([Object.entries(target), Object.getPrototypeOf(target)]).toEqual([
    [['__proto__', { x: 1 }]],
    Object.prototype,
  ]);
});

test("a record's own __proto__ key survives, and the result's prototype is untouched", () => {
  const record = JSON.parse('{ "a": 1, "__proto__": { "x": 1 } }');
  const same = (value: unknown) => value;
  const results = [
    js.zip(record, record),
    js.pick(record, '__proto__'),
    js.evolve(record, { ['__proto__']: same }),
    js.transform(record, same),
    js.concat(record, {}),
    js.concatView(record),
    js.eraseKey(record, 'a'),
    js.filter(record, 'object'),
    js.toObject(record),
  ];
  for (const result of results)
    expect([Object.hasOwn(result, '__proto__'), Object.getPrototypeOf(result)]).toEqual([
      true,
      Object.prototype,
    ]);
});

describe('defineStruct', () => {
  class Register extends js.defineStruct(
    js.constant('magic', [42]),
    js.field('mode', String),
    js.field('words', () => []),
  ) {}
  const make = (...args: unknown[]) => new (Register as any)(...args);

  test('makes defaults anew, and skips constants', () => {
    expect([...make()]).toEqual([[42], '', []]);
    expect({ ...make(undefined, [1]) }).toEqual({ magic: [42], mode: '', words: [1] });
    expect(make().words).not.toBe(make().words);
    expectError(RangeError, /^defineStruct: .*argument 2/, () => make('a', [], 3));
  });

  test('from pairs by key or position, gives the subclass, and checks constants', () => {
    expect(Register.from({ mode: 'r' })).toStrictEqual(make('r'));
    expect(Register.from([[42], 'w', [1]])).toStrictEqual(make('w', [1]));
    expectError(RangeError, /^from: 'magic'/, () => Register.from([[43]]));
    expectError(RangeError, /^from: .*'extra'/, () => Register.from({ extra: 1 }));
  });

  test('a constant cannot be written', () => {
    expect(() => (make().magic = 1)).toThrow(TypeError);
    expectError(TypeError, /^setAt: 'magic' is read-only/, () => js.setAt(make(), 0, 1));
  });
});
