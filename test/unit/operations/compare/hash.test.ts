import { expect, test } from 'vitest';
import { js } from '../../../kit/kinds.js';

test('hash spreads similar values', () => {
  const grid = Array.from({ length: 10_000 }, (_, index) => [index % 100, Math.floor(index / 100)]);
  for (const shape of [
    (x: number, y: number) => [x, y],
    (x: number, y: number) => ({ x: x / 8, y: `${y}` }),
    (x: number, y: number) => [[x], [y]],
  ]) {
    expect(new Set(grid.map(([x, y]) => js.hash(shape(x, y)))).size).toBeGreaterThan(9_990);
  }
  expect(js.hash([new WeakMap()])).not.toBe(js.hash([new WeakMap()]));
});

test('hash tells symbols of one description apart, so that Sets of them compare in linear time', () => {
  const symbols = Array.from({ length: 1000 }, () => Symbol('id'));
  for (const holding of [(id: symbol) => ({ id }), (id: symbol) => js.fromEntries([[id, 1]])])
    expect(new Set(symbols.map((id) => js.hash(holding(id)))).size).toBeGreaterThan(990);
  expect(js.hash([Symbol.for('a')])).toBe(js.hash([Symbol.for('a')]));
});
