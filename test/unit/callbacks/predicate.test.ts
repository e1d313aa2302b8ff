import { DateTime } from 'luxon';
import { describe, expect, test, vi } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

describe('what counts as a test', () => {
  class Animal {
    legs = 4;
  }
  class Dog extends Animal {}
  function Compiled() {}
  Compiled.prototype.method = () => {};
  function Derived() {}
  Object.setPrototypeOf(Derived.prototype, Compiled.prototype);
  const mixed = [1, 'a', null, undefined, new Dog(), new Date(0), Math.abs, new (Derived as any)(), 2n];

  test.each([
    ['number', [0]],
    ['object', [4, 5, 7]],
    ['function', [6]],
    ['undefined', [3]],
    ['bigint', [8]],
    [Animal, [4]],
    [Date, [5]],
    [Compiled, [7]],
    [Derived, [7]],
    [
      function (value: unknown) {
        return value === 'a';
      },
      [1],
    ],
    [Number.isInteger, [0]],
  ])('%s', (given, indexes) => expect(js.filter(mixed, given)).toEqual(indexes.map((index) => mixed[index])));

  test.each([Boolean, Number, String, BigInt, Symbol, Object])(
    '%s is refused in favour of the name',
    (given) => {
      expectError(TypeError, new RegExp(`^filter: .*'${given.name.toLowerCase()}'`), () =>
        js.filter([], given),
      );
    },
  );

  test('an unknown name is refused', () =>
    expectError(TypeError, /^on: 'null'/, () => js.on('null', String)));

  test('a search stops at the first hit, and filter reads each element once', () => {
    const passes = vi.fn(() => true);
    js.some([1, 2], passes);
    let reads = 0;
    expect(
      js.filter(
        {
          get a() {
            return ++reads;
          },
        },
        'number',
      ),
    ).toEqual({ a: 1 });
    expect(passes.mock.calls.length).toBe(1);
    expect(reads).toBe(1);
  });
});

test("a class with a private constructor, such as luxon's DateTime, is a test", () => {
  const millis = js.overload(
    js.on(DateTime, (time: DateTime) => time.toMillis()),
    () => null,
  );
  expect(js.transform([DateTime.fromMillis(7), new Date(7)], millis)).toEqual([7, null]);
});
