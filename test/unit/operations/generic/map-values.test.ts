import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

const pairOf = (value: unknown, key: unknown) => [key, value];

test('a record gives a record, with string keys in their order', () => {
  const source = { b: 1, 2: 'x', a: undefined };
  expect(Object.entries(js.mapValues(source, pairOf))).toStrictEqual([
    ['2', ['2', 'x']],
    ['b', ['b', 1]],
    ['a', ['a', undefined]],
  ]);
  expect(source).toStrictEqual({ b: 1, 2: 'x', a: undefined });
});

test('an array gives an array, with its indexes as numbers and no hole', () => {
  expect(js.mapValues(Object.assign(new Array(2), { 1: 'a' }), pairOf)).toStrictEqual([
    [0, undefined],
    [1, 'a'],
  ]);
});

test('symbol keys and hidden properties are no elements', () => {
  const source = Object.defineProperty({ a: 1, [Symbol()]: 2 }, 'hidden', { value: 3 });
  expect(Reflect.ownKeys(js.mapValues(source, pairOf))).toEqual(['a']);
});

test('keys are data', () => {
  const result = js.mapValues(JSON.parse('{ "__proto__": 1, "constructor": 2 }'), (value: number) => ({
    value,
  }));
  expect(Object.entries(result)).toEqual([
    ['__proto__', { value: 1 }],
    ['constructor', { value: 2 }],
  ]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test('a callback that is not one is refused', () => {
  expectError(TypeError, /^mapValues: expected a function, got number/, () => js.mapValues({}, 1));
});
