import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

describe('columns', () => {
  const Row = js.adapt()('x', 'label');
  const rows = [
    { x: 1, label: 'a' },
    { x: 2, label: 'b' },
  ];

  test('go there and back', () => {
    const columns = js.toColumns(Row, new Set(rows));
    expect(js.entries(columns)).toEqual([
      ['x', [1, 2]],
      ['label', ['a', 'b']],
    ]);
    expect(js.fromColumns(columns)).toStrictEqual(rows);
    expect(js.toTuple(js.toColumns(Row, []))).toEqual([[], []]);
    expect(js.fromColumns({})).toEqual([]);
    expect(js.fromColumns([[1], [2]])).toEqual([[1, 2]]);
  });

  test('a row is live', () => {
    const columns = { x: new Int8Array([1, 2]), label: ['a', 'b'] };
    js.rowAt(columns, -1).x = 5;
    js.setAt(js.rowAt(Row(columns), 0), 1, 'z');
    expect(columns).toEqual({ x: new Int8Array([1, 5]), label: ['z', 'b'] });
  });

  test('bad input is refused', () => {
    expectError(RangeError, /^fromColumns: column 'y'/, () => js.fromColumns({ x: [1], y: [] }));
    expectError(RangeError, /^rowAt: index 1/, () => js.rowAt({ x: [1] }, 1));
    expectError(TypeError, /^toColumns: expected an adapter/, () => js.toColumns(rows, Row));
    expectError(TypeError, /^toColumns: row 1/, () => js.toColumns(Row, [rows[0], null]));
  });
});
