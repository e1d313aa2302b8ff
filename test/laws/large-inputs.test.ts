import { expect, test } from 'vitest';
import { js } from '../kit/kinds.js';

test('a million elements work', () => {
  const many = Array.from({ length: 1e6 }, (_, index) => index);
  const results = [js.insert(many, 1, 0), js.pushFront(many, 0), js.concat(many, [0]), js.flatten([many, 0])];
  for (const result of results) {
    expect(result.length).toEqual(1e6 + 1);
    expect(result[1e6 - 1] > 1e6 - 3).toBe(true);
  }
  const wide = Object.fromEntries(many.slice(0, 1e5).map((index) => [`k${index}`, index]));
  expect(js.equal(wide, Object.fromEntries(Object.entries(wide).reverse()))).toBe(true);
});
