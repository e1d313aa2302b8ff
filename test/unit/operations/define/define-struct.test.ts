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

describe('a result that is made from an instance has its properties', () => {
  const Point = js.defineStruct(
    js.field('x', () => 1),
    js.field('y', () => 2),
  );
  test.each<[string, (point: unknown) => any, object]>([
    ['transform', (point) => js.transform(point, String), { x: '1', y: '2' }],
    ['eraseKey', (point) => js.eraseKey(point, 'x'), { y: 2 }],
    ['concat', (point) => js.concat(point, js.fromEntries([['z', 3]])), { x: 1, y: 2, z: 3 }],
    ['zipWith', (point) => js.zipWith(point, point, (a: number, b: number) => a + b), { x: 2, y: 4 }],
    ['renameKeys', (point) => js.renameKeys(point, { x: 'left' }), { left: 1, y: 2 }],
    ['transformView', (point) => js.transformView(point, String), { x: '1', y: '2' }],
    ['concatView', (point) => js.concatView(point), { x: 1, y: 2 }],
    ['pick', (point) => js.pick(point, 'y'), { y: 2 }],
  ])('%s', (_, make, expected) => {
    const result = make(new Point());
    expect(js.entries(result)).toEqual(Object.entries(expected));
    expect(Object.keys(expected).map((key) => result[key])).toEqual(Object.values(expected));
  });
});
