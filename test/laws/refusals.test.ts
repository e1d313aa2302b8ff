import { describe, test } from 'vitest';
import { expectError, js, kinds } from '../kit/kinds.js';

describe.each(kinds)('$name', ({ make }) => {
  test.each(['forEach', 'transform', 'transformView', 'update', 'fold'])(
    '%s refuses a callback that is not one',
    (name) => {
      expectError(TypeError, new RegExp(`^${name}: expected a function`), () => js[name](make([]), 1, 1));
    },
  );
});
