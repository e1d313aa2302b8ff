import { test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test.each([[/^field a: expected a function/, () => js.field('a', 0)]])('refuses with %s', (message, run) =>
  expectError(TypeError, message, run),
);
