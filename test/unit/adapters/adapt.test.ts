import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

class Safe {
  #code: number;
  unlisted = 'x';
  constructor(code: number) {
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
  getCode() {
    return this.#code;
  }
}

describe('adapt', () => {
  test('gives a live view, and has keys and members that extend it', () => {
    const Base = js.adapt()('a', js.keyed('renamed', 'b'));
    const Extended = js.adaptAll()(...Base.members, 'c');
    const source = { a: 1, b: 2, c: 3 };
    const struct = Extended(source);
    source.a = 4;
    js.setAtKey(struct, 'renamed', 5);
    expect([...struct]).toEqual([4, 5, 3]);
    expect(source.b).toBe(5);
    expect(Extended.keys).toEqual(['a', 'renamed', 'c']);
    expect(Object.isFrozen(Extended.keys) && Object.isFrozen(Extended.members)).toBe(true);
  });

  test("adapts the platform's own classes, arrays and functions", () => {
    const date = new Date(0);
    js.setAt(js.structOf(date, js.accessor('year', 'getUTCFullYear', 'setUTCFullYear')), 0, 2000);
    expect(date.toISOString()).toMatch(/^2000/);
    expect(js.toObject(js.structOf(new URL('https://example.com/a'), 'pathname'))).toEqual({
      pathname: '/a',
    });
    expect(js.entries(js.structOf([7], 0, 'length'))).toEqual([
      ['0', 7],
      ['length', 1],
    ]);
    expect(js.toTuple(js.structOf(Safe, 'name'))).toEqual(['Safe']);
  });
});

test.each([
  [/^adapt: the key 'a' is listed twice/, () => js.adapt()('a', js.keyed('a', 'b'))],
  [/^adaptAll: the key 1 is listed twice/, () => js.adaptAll()('1', 1)],
  [/^adapt: entry 0/, () => js.adapt()(['a', 'b'])],
  [/^adapt: entry 0/, () => js.adapt()(js.keyed('a'))],
  [/^adapt: write adapt\(\)\(/, () => js.adapt('a')],
  [/^adapt: expected an object, got null/, () => js.adapt()('a')(null)],
])('refuses with %s', (message, run) => expectError(TypeError, message, run));
