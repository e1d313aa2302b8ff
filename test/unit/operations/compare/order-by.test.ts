import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../../kit/kinds.js';

describe('orderBy', () => {
  const One = js.adapt()('value');
  const sorted = (values: unknown[], direction: unknown, adapter = One) =>
    values
      .map((value) => ({ value }))
      .sort(js.orderBy(adapter, { value: direction }))
      .map(({ value }) => value);

  test('puts what is missing last in every direction, and keeps it from a function', () => {
    const values = [NaN, 2, undefined, 1, null, 3];
    const descending = (left: number, right: number) => (
      expect(left + right).toBeGreaterThan(2),
      right - left
    );
    expect(['asc', 'desc', descending].map((direction) => sorted(values, direction))).toEqual([
      [1, 2, 3, null, undefined, NaN],
      [3, 2, 1, null, undefined, NaN],
      [3, 2, 1, null, undefined, NaN],
    ]);
    expect(sorted([new Date(NaN), new Date(1), new Date(2)], 'desc')).toEqual([
      new Date(2),
      new Date(1),
      new Date(NaN),
    ]);
  });

  test('orders a nested child by its fields, with what is missing last there too', () => {
    const Outer = js.adapt()(js.nested('value', js.adapt()('n')));
    expect(sorted([null, { n: NaN }, { n: 1 }, { n: null }, { n: 2 }], 'desc', Outer)).toEqual([
      { n: 2 },
      { n: 1 },
      { n: null },
      { n: NaN },
      null,
    ]);
  });

  test('refuses mistakes', () => {
    expectError(TypeError, /^orderBy: expected an adapter/, () => js.orderBy(['value']));
    expectError(RangeError, /^orderBy: there is no key 'other'/, () => js.orderBy(One, { other: 'asc' }));
    expectError(TypeError, /^orderBy: 'value' needs 'asc'/, () => sorted([], 'down'));
    expectRefusal(TypeError, ['value'], /^orderBy: .*no order/, () => sorted([1, 'a'], 'asc'));
    expectError(TypeError, /expected an object, got null/, () => [{}, {}, {}, null].sort(js.orderBy(One)));
  });
});
