import { describe, expect, test } from 'vitest';
import { expectError, js, positional } from '../../../kit/kinds.js';

const values = [10, 11, 12, 13];

describe.each(positional)('$name', ({ make }) => {
  test('cursors move, read and write', () => {
    const sequence = make(values);
    const second = js.next(js.begin(sequence));
    second.value = 99;
    expect(second.index).toBe(1);
    expect(second.key).toEqual(js.keys(sequence)[1]);
    expect(js.at(sequence, 1)).toBe(99);
    expect(js.cursors(sequence).map((cursor: any) => cursor.value)).toEqual(values.with(1, 99));
    expectError(RangeError, /^next: position 5/, () => js.next(js.end(sequence)));
    expectError(RangeError, /^prior: position -1/, () => js.prior(js.begin(sequence)));
    expectError(RangeError, /^advance: position 1.5/, () => js.advance(second, 0.5));
    expectError(TypeError, /^advance: '1'/, () => js.advance(second, '1'));
    expectError(TypeError, /^distance: expected a cursor/, () => js.distance(second, sequence));
    for (const use of [(end: any) => end.value, (end: any) => end.key, (end: any) => (end.value = 1)])
      expectError(RangeError, /^cursor: index 4/, () => use(js.end(sequence)));
  });
});
