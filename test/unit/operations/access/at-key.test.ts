import { describe, expect, test } from 'vitest';
import { expectError, js, keyed } from '../../../kit/kinds.js';

describe.each(keyed)('$name', ({ kind, make }) => {
  test('hasKey', () => {
    const sequence = make([5, 6]);
    expect(js.hasKey(sequence, 'k1')).toBe(true);
    expect(js.hasKey(sequence, 'toString')).toBe(false);
  });

  test('an unknown key is refused by a struct, and absent from a record', () => {
    const sequence = make([5]);
    if (kind === 'record') return expect(js.atKey(sequence, 'toString')).toBeUndefined();
    for (const name of ['atKey', 'setAtKey', 'pick', 'eraseKey'])
      expectError(RangeError, new RegExp(`^${name}: .*'nope'`), () => js[name](sequence, 'nope', 'k0'));
  });
});

test('atKey finds a key of a wide struct without a search', () => {
  const keys = Array.from({ length: 2000 }, (_, index) => `k${index}`);
  let reads = 0;
  const $keys = new Proxy(keys, { get: (target, name) => (reads++, Reflect.get(target, name)) });
  const view = { $kind: 'struct', $size: keys.length, $keys, $get: (index: number) => index };
  const struct = { [js.asSequence]: () => view };
  expect(keys.map((key) => js.atKey(struct, key))).toEqual(keys.map((_, index) => index));
  expect(reads).toBeLessThan(10 * keys.length);
});
