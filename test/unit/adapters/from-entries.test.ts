import { test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

test.each([
  [
    /^fromEntries: the key 'a'/,
    () =>
      js.fromEntries([
        ['a', 1],
        ['a', 2],
      ]),
  ],
  [/^fromEntries: entry 0/, () => js.fromEntries([['a']])],
  [/^fromEntries: expected an array/, () => js.fromEntries({ a: 1 })],
])('refuses with %s', (message, run) => expectError(TypeError, message, run));
