import { describe, expect, test } from 'vitest';
import { js, kinds } from '../../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe.each(kinds)('$name', ({ make }) => {
  test('some, every, none and includes', () => {
    const sequence = make([4, 5, 7]);
    expect(js.some(sequence, isOdd)).toBe(true);
    expect(js.every(sequence, isOdd)).toBe(false);
    expect(js.none(sequence, isOdd)).toBe(false);
    expect(js.some(make([]), isOdd)).toBe(false);
    expect(js.every(make([]), isOdd)).toBe(true);
    expect(js.none(make([]), isOdd)).toBe(true);
    expect(js.includes(sequence, 7)).toBe(true);
    expect(js.includes(sequence, 8)).toBe(false);
  });
});
