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
