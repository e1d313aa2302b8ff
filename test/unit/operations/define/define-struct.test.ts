import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

describe('defineStruct', () => {
  class Register extends js.defineStruct(
    js.constant('magic', [42]),
    js.field('mode', String),
    js.field('words', () => []),
  ) {}
  const make = (...args: unknown[]) => new (Register as any)(...args);

  test('makes defaults anew, and skips constants', () => {
    expect([...make()]).toEqual([[42], '', []]);
    expect({ ...make(undefined, [1]) }).toEqual({ magic: [42], mode: '', words: [1] });
    expect(make().words).not.toBe(make().words);
    expectError(RangeError, /^defineStruct: .*argument 2/, () => make('a', [], 3));
  });

  test('from pairs by key or position, gives the subclass, and checks constants', () => {
    expect(Register.from({ mode: 'r' })).toStrictEqual(make('r'));
    expect(Register.from([[42], 'w', [1]])).toStrictEqual(make('w', [1]));
    expectError(RangeError, /^from: 'magic'/, () => Register.from([[43]]));
    expectError(RangeError, /^from: .*'extra'/, () => Register.from({ extra: 1 }));
  });

  test('a constant cannot be written', () => {
    expect(() => (make().magic = 1)).toThrow(TypeError);
    expectError(TypeError, /^setAt: 'magic' is read-only/, () => js.setAt(make(), 0, 1));
  });
});

test.each([
  [/^defineStruct: entry 0/, () => js.defineStruct('a')],
  [/^defineStruct: the key 'a'/, () => js.defineStruct(js.field('a', Number), js.constant('a', 1))],
])('refuses with %s', (message, run) => expectError(TypeError, message, run));
