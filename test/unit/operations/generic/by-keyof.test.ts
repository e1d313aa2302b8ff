import { describe, expect, test } from 'vitest';
import { expectError, js, kinds } from '../../../kit/kinds.js';

const plain = ['tuple', 'record', 'record view'];

describe.each(['mapValues', 'keysOf', 'isKeyOf'])('%s', (operation) => {
  const run = (source: unknown) => js[operation](source, operation === 'mapValues' ? String : 'k0');

  test.each(kinds.filter(({ name }) => plain.includes(name)))('takes a $name', ({ make }) => {
    expect(() => run(make([1]))).not.toThrow();
  });

  test.each(kinds.filter(({ name }) => !plain.includes(name)))('refuses: $name', ({ make }) => {
    const message = new RegExp(`^${operation}: \\w+ is not a record or an array; see toObject`);
    expectError(TypeError, message, () => run(make([1])));
  });

  test.each([null, undefined, 'text', new Date(), new Map(), () => 1])('refuses %s', (source) => {
    expectError(TypeError, new RegExp(`^${operation}: \\w+ is not a record or an array`), () => run(source));
  });
});
