import { describe, expect, test } from 'vitest';
import { expectError, js, positional, valuesOf } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(positional)('$name', ({ make }) => {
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
});

test("a view's length is fixed when it is made", () => {
  const array = [1, 2];
  const view = js.reverseView(array);
  array.push(3);
  expect([...view]).toEqual([2, 1]);
  expect(js.at(js.cycleView(js.structOf({ a: 1, b: 2 }, 'a', 'b'), 2 ** 40), -1)).toBe(2);
  expectError(RangeError, /^cycleView/, () => js.cycleView([], 1));
});
