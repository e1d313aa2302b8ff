import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { js } from '../../../kit/kinds.js';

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

describe('a struct as a value', () => {
  const Fields = js.adapt()('code');

  test('shows its listed fields and no others', () => {
    const struct = Fields(new Safe(1));
    for (const shown of [struct, js.transform(struct, Number), js.reverseView(struct)]) {
      expect(JSON.stringify(shown)).toBe('{"code":1}');
      expect(inspect(shown)).toBe('{ code: 1 }');
      expect([...shown]).toEqual([1]);
    }
    expect(JSON.stringify(js.reverseView([1, 2]))).toBe('[2,1]');
    expect(inspect(js.concatView({ a: 1 }))).toBe('{ a: 1 }');
  });

  test('can be printed with its insides, as a failed assertion does', () => {
    expect(inspect({ ...Fields(new Safe(1)) })).toContain('code');
  });

  test('differs from one with other values, even in private state', () => {
    for (const wrap of [(struct: unknown) => struct, js.reverse, js.reverseView]) {
      const [one, two] = [wrap(Fields(new Safe(1))), wrap(Fields(new Safe(2)))];
      expect(one).not.toEqual(two);
      notDeepStrictEqual(one, two);
    }
  });

  test('equals one with the same values', () => {
    expect(Fields(new Safe(1))).toEqual(Fields(new Safe(1)));
    deepStrictEqual(js.transform(Fields(new Safe(1)), String), js.fromEntries(new Map([['code', '1']])));
  });
});
