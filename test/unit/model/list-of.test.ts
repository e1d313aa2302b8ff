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
  expectError(TypeError, /^listOf: .*expected the member to hold an array, got Set/, () =>
    js.toPlain(Grid({ rows: new Set() })),
  );
  expectError(TypeError, /^listOf: .*wrap it in model/, () => jm.listOf(js.adapt()('a')));
});

test('fromPlain, like a write, refuses one id twice anywhere in a member', () => {
  const load = (rows: unknown) => jm.fromPlain(jm.model(Grid, Object), { rows });
  expectError(TypeError, /^fromPlain: 'rows\.1\.0' has the id 'a'/, () => load([[line('a')], [line('a')]]));
  expect(load([[line('a')], [line('b')]]).rows).toHaveLength(2);
});

test('fromPlain keeps the class of the collection that make gives', () => {
  class Lines extends Array {}
  class Registry extends Map {}
  const Held = js.adapt()(
    js.nested('list', jm.listOf(Item)),
    js.nested('map', jm.mapOf(Item)),
    js.nested('record', jm.recordOf(Item)),
  );
  const made = { list: new Lines(), map: new Registry(), record: Object.create(null) };
  const plain = { list: [line('a')], map: { a: line('a') }, record: { a: line('a') } };
  const loaded = jm.fromPlain(
    jm.model(Held, () => ({ ...made })),
    plain,
  );
  const classesOf = (owner: object) => Object.values(owner).map(Object.getPrototypeOf);
  expect(areSame(classesOf(loaded), classesOf(made))).toBe(true);
  expect(js.toPlain(Held(loaded))).toEqual(plain);
});
