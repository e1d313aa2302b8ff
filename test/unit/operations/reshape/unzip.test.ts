import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test('unzip pairs keyed rows by key, and refuses ragged ones', () => {
  expect(
    js.unzip([
      { a: 1, b: 2 },
      { b: 4, a: 3 },
    ]),
  ).toEqual({ a: [1, 3], b: [2, 4] });
  expectError(RangeError, /^unzip: 1 /, () => js.unzip([[1], [2, 3]]));
});
