import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test('a record keeps its order and its values, and two keys may change places', () => {
  const row = { a: {}, b: 2, c: 3 };
  const renamed = js.renameKeys(row, { a: 'c', c: 'a' });
  expect([Object.keys(renamed), renamed.c === row.a, renamed.a]).toEqual([['c', 'b', 'a'], true, 3]);
});

test('a struct gives a struct that owns its values', () => {
  const row = { a: 1, b: 2, hidden: 3 };
  const renamed = js.renameKeys(js.structOf(row, 'b', 'a'), { a: '0' });
  js.setAtKey(renamed, 'b', 5);
  expect([js.keys(renamed), js.toTuple(renamed), row.b]).toEqual([['b', '0'], [5, 1], 2]);
});

test('a record may lack a key, and a struct may not', () => {
  expect(js.renameKeys({ a: 1 }, { b: 'c' })).toStrictEqual({ a: 1 });
  expectError(RangeError, /'b'/, () => js.renameKeys(js.structOf({ a: 1 }, 'a'), { b: 'c' }));
});

test('keys are data', () => {
  const renamed = js.renameKeys({ a: { x: 1 }, constructor: 2 }, { a: '__proto__' });
  expect([JSON.stringify(renamed), renamed.x]).toEqual(['{"__proto__":{"x":1},"constructor":2}', undefined]);
});

test('two fields under one key are refused, and so is a tuple', () => {
  for (const names of [{ a: 'b' }, { a: 'b', b: 'b' }])
    expectError(TypeError, /'b'/, () => js.renameKeys({ a: 1, b: 2 }, names));
  expectError(TypeError, /tuple/, () => js.renameKeys([1], { 0: 'a' }));
});
