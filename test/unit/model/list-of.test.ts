import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { areSame, Item, jm, line, orderOf } from '../../kit/shop.js';

const Grid = js.adapt()(js.nested('rows', jm.listOf(jm.listOf(Item))));

test('an entity is found anywhere in the member, and null stays', () => {
  const [a, b] = orderOf(line('a'), line('b')).lines;
  const grid = { rows: [[a], [b, null]] };
  js.assign(Grid(grid), { rows: [js.reverseView([null, line('b'), line('a')]), null] });
  expect(areSame(grid.rows[0], [a, b, null])).toBe(true);
  expect(js.toPlain(Grid(grid))).toEqual({ rows: [[line('a'), line('b'), null], null] });
});

test('a member that holds no array is refused', () => {
  expectError(TypeError, /^listOf: expected the member to hold an array, got Set/, () =>
    js.toPlain(Grid({ rows: new Set() })),
  );
  expectError(TypeError, /^listOf: .*wrap it in model/, () => jm.listOf(js.adapt()('a')));
});
