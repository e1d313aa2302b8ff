import { describe, expect, test } from 'vitest';
import { js, kinds, positional } from '../../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ make }) => {
  test('find gives the first hit', () => {
    expect(js.find(make([4, 5, 7]), isOdd)).toBe(5);
    expect(js.find(make([]), isOdd)).toBeUndefined();
  });
});

describe.each(positional)('$name', ({ make }) => {
  test('findIndex', () => {
    expect(js.findIndex(make([4, 5]), isOdd)).toBe(1);
    expect(js.findIndex(make([4]), isOdd)).toBe(-1);
  });
});
