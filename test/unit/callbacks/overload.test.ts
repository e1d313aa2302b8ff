import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

const isOdd = (value: number) => value % 2 === 1;

describe('overload', () => {
  test('the first match wins, and the fallback takes the rest', () => {
    const fn = js.overload(
      js.on(isOdd, () => 'odd'),
      js.on('number', (_: unknown, key: number) => key),
      () => 'other',
    );
    expect(js.transform([1, 2, 'a'], fn)).toEqual(['odd', 1, 'other']);
  });

  test('refuses an uncovered element, and a fallback that is not last', () => {
    expectError(TypeError, /^overload: .*Date at 'born'/, () =>
      js.forEach({ born: new Date() }, js.overload(js.on('string', String))),
    );
    expectError(TypeError, /^overload: argument 0/, () => js.overload(String, js.on('string', String)));
  });
});
