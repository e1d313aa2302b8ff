import { describe, expect, test } from 'vitest';
import { js, kinds } from '../../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ make }) => {
  test('count', () => {
    expect(js.count(make([4, 5, 7]), isOdd)).toBe(2);
    expect(js.count(make([]), isOdd)).toBe(0);
  });
});
