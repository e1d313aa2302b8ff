import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';

class Tabs {
  first = { text: 'a' };
  second = { text: 'b' };
  isFirst = true;
  get current() {
    return this.isFirst ? this.first : this.second;
  }
}
class Rows {
  all = [{ count: 1 }, { count: 2 }];
  index = 0;
  get current() {
    return this.all[this.index];
  }
  get even() {
    return this.all.filter(({ count }) => count % 2 === 0);
  }
  sort() {}
}
const Row = js.adapt()('count');
const row = (key: string) => js.nested(key, Row);
const all = js.nested('all', Row, () => ({}));
const Fields = js.adapt()(all, 'index', row('current'), row('even'));

const throughDiff = (target: unknown, saved: unknown) =>
  js.applyDiff(target, js.diff(js.toPlain(target), saved));

test.each([js.patch, throughDiff])(
  'a getter that chooses a child is written after its choice is',
  (write) => {
    const owner = { tabs: new Tabs() };
    const saved = js.toPlain(owner);
    owner.tabs.isFirst = false;
    write(owner, saved);
    expect(js.toPlain(owner)).toEqual(saved);
  },
);

describe.each([js.assign, js.patch, throughDiff])('a snapshot with computed children goes back', (write) => {
  test.each<[string, (rows: Rows) => unknown, number]>([
    ['another is chosen', (rows) => (rows.index = 1), 0],
    ['the list has shrunk', (rows) => rows.all.pop(), 0],
    // The first row then shows what the second must, and moves there.
    ['the filter takes others', (rows) => rows.all.forEach((each) => each.count++), 1],
  ])('after %s', (_, edit, place) => {
    const rows = new Rows();
    const [first] = rows.all;
    const owner = js.structOf({ rows }, js.nested('rows', Fields));
    const saved = js.toPlain(owner);
    edit(rows);
    write(owner, saved);
    expect(js.toPlain(owner)).toEqual(saved);
    expect(rows.all[place]).toBe(first);
  });
});

test('a child that is still missing in its turn is an error, and nothing has changed', () => {
  const rows = new Rows();
  expectRefusal(TypeError, ['current'], /child/, () =>
    js.assign(Fields(rows), { index: 5, current: { count: 9 } }),
  );
  expect([rows.index, rows.all]).toEqual([0, [{ count: 1 }, { count: 2 }]]);
});

test('a later failure undoes a write into a computed child', () => {
  const rows = new Rows();
  const size = js.accessor('size', () => 2);
  expectError(TypeError, /read-only/, () =>
    js.assign(js.structOf(rows, 'index', row('current'), size), { index: 1, current: { count: 9 }, size: 3 }),
  );
  expect([rows.index, rows.all]).toEqual([0, [{ count: 1 }, { count: 2 }]]);
});

test('a computed child is written last, wherever it is listed', () => {
  const rows = new Rows();
  js.assign(js.structOf(rows, row('current'), 'index', all), {
    index: 1,
    current: { count: 7 },
    all: [{ count: 5 }, { count: 7 }],
  });
  expect([rows.index, rows.all]).toEqual([1, [{ count: 5 }, { count: 7 }]]);
});

test('a computed of an observable record gets no notice', () => {
  const state = mobx.observable({
    all: [{ count: 1 }],
    get current() {
      return this.all[0];
    },
  });
  mobx.runInAction(() => js.patch(state, { current: { count: 2 } }));
  expect(state.all[0].count).toBe(2);
});

test('a list that an earlier setter makes longer is written whole', () => {
  const cells = [{ count: 0 }];
  const size = js.accessor(
    'size',
    () => cells.length,
    (_: unknown, length: number) => cells.push(...Array.from({ length: length - 1 }, () => ({ count: 0 }))),
  );
  const struct = js.structOf(
    {},
    size,
    js.nested(
      js.accessor('cells', () => [...cells]),
      Row,
    ),
  );
  js.assign(struct, { size: 2, cells: [{ count: 1 }, { count: 2 }] });
  expect(cells).toEqual([{ count: 1 }, { count: 2 }]);
});

/** Every list of up to three counts out of 1, 2 and 4, with each of its items chosen. */
const states = [1, 2, 3].flatMap((size) =>
  Array.from({ length: 3 ** size * size }, (_, code) => () => {
    const counts = Array.from({ length: size }, (_, place) => 2 ** (Math.floor(code / 3 ** place) % 3));
    return Object.assign(new Rows(), {
      all: counts.map((count) => ({ count })),
      index: Math.floor(code / 3 ** size),
    });
  }),
);
const pairs = states.flatMap((one, place) =>
  states.filter((_, other) => (place + other) % 7 === 0).map((other) => [one, other]),
);
const owning = (rows: Rows, fields = Fields) => js.structOf({ rows }, js.nested('rows', fields));
const plainOf = (struct: unknown) => JSON.parse(JSON.stringify(struct));

test.each([js.assign, js.patch, throughDiff])('any state goes to any other', (write) => {
  for (const [from, to] of pairs) {
    const [target, wanted] = [owning(from()), plainOf(owning(to()))];
    write(target, wanted);
    expect(plainOf(target)).toEqual(wanted);
  }
});

test('any two states can be swapped', () => {
  for (const [one, other] of pairs) {
    const [left, right] = [owning(one()), owning(other())];
    const wanted = plainOf([right, left]);
    js.swap(left, right);
    expect(plainOf([left, right])).toEqual(wanted);
  }
});

test('a write that fails at its end is undone, in whatever order the members are listed', () => {
  const id = js.accessor('id', () => 1);
  const Backwards = js.adapt()(row('even'), row('current'), 'index', all, id);
  for (const fields of [js.adapt()(...Fields.members, id), Backwards])
    for (const [from, to] of pairs) {
      const [target, wanted] = [owning(from(), fields), plainOf(owning(to(), fields))];
      const before = plainOf(target);
      expect(() => js.assign(target, { rows: { ...wanted.rows, id: 2 } })).toThrow(TypeError);
      expect(plainOf(target)).toEqual(before);
    }
});
