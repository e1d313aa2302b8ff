import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

test('a tuple does not pair with a record', () => {
  for (const name of ['zip', 'zipView', 'concat', 'concatView', 'assign', 'swap'])
    expectError(TypeError, new RegExp(`^${name}: .*adapt`), () => js[name]([1], { a: 1 }));
});

test('no parts give an empty tuple', () => {
  expect(js.zip()).toEqual([]);
  expect(js.concat()).toEqual([]);
  expect(js.unzip([])).toEqual([]);
});
