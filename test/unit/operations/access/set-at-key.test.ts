import { describe, expect, test } from 'vitest';
import { expectError, js, keyed } from '../../../kit/kinds.js';

describe.each(keyed)('$name', ({ make }) => {
  test('setAtKey writes what atKey and toObject then read', () => {
    const sequence = make([5, 6]);
    js.setAtKey(sequence, 'k0', 1);
    expect(js.atKey(sequence, 'k0')).toBe(1);
    expect(js.atKey(sequence, 'k1')).toBe(6);
    expect(js.toObject(sequence)).toStrictEqual({ k0: 1, k1: 6 });
  });
});

describe('the kinds', () => {
  test('setAtKey adds a key that a record lacks, as data', () => {
    const record = {};
    js.setAtKey(record, 'a', 1);
    js.setAtKey(record, '__proto__', 2);
    expect(Object.entries(record)).toEqual([
      ['a', 1],
      ['__proto__', 2],
    ]);
    expectError(TypeError, /^setAtKey: 'b' is read-only/, () => js.setAtKey(Object.freeze(record), 'b', 1));
  });
});
