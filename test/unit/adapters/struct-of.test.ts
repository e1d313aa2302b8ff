import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

test('structOf tells similar member lists apart', () => {
  const source = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, key]));
  for (const key of [...'bcdefghijklbcl'])
    expect(js.toTuple(js.structOf(source, 'a', key))).toEqual(['a', key]);
  expect(js.toTuple(js.structOf(source, 'a'))).toEqual(['a']);
});

test.each([
  [/^structOf: entry 1/, () => js.structOf({}, 'a', null)],
  [/^structOf: expected an object, got number/, () => js.structOf(1, 'a')],
])('refuses with %s', (message, run) => expectError(TypeError, message, run));
