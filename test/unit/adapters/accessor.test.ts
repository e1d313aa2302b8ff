import { test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

test.each([
  [/^accessor: 'a' needs/, () => js.accessor('a', null)],
  [/^accessor: 'a' needs/, () => js.accessor('a', 'getA', {})],
  [/^accessor: 'price' has no getter/, () => js.toTuple(js.adapt()(js.accessor('price'))({}))],
])('refuses with %s', (message, run) => expectError(TypeError, message, run));
