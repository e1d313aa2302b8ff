import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { js } from '../kit/kinds.js';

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
  expect(Object.entries(target)).toEqual([['__proto__', { x: 1 }]]);
  expect(Object.getPrototypeOf(target)).toEqual(Object.prototype);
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
  for (const result of results) {
    expect(Object.hasOwn(result, '__proto__')).toBe(true);
    expect(Object.getPrototypeOf(result)).toEqual(Object.prototype);
  }
});
