import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';

class Row {
  note?: string;
  count = 1;
  constructor(public id = 0) {}
  get label() {
    return `#${this.id}`;
  }
  show() {}
}
const Rows = js.adapt()('id', 'note', 'count', 'label');
const Table = js.adapt()(js.nested('rows', Rows, () => new Row()));
const Bare = js.adapt()(js.nested('rows', Rows));
const used = () => Object.assign(new Row(1), { note: 'old', count: 5 });

describe.each(['assign', 'patch'])('%s', (name) => {
  test('leaves nothing behind in an item: a field gets what make gives, or undefined', () => {
    const [table, bare] = [{ rows: [used(), new Row(2)] }, { rows: [used()] }];
    js[name](Table(table), JSON.parse('{"rows":[{"id":2}]}'));
    js[name](Bare(bare), JSON.parse('{"rows":[{"id":2}]}'));
    expect(js.toPlain(Table(table)).rows).toStrictEqual([{ id: 2, note: undefined, count: 1, label: '#2' }]);
    expect(js.toPlain(Bare(bare)).rows).toStrictEqual([
      { id: 2, note: undefined, count: undefined, label: '#2' },
    ]);
  });

  test('leaves nothing behind in the child of an item', () => {
    const Holders = js.adapt()(js.nested('all', js.adapt()(js.nested('row', Rows))));
    const target = { all: [{ row: used() }] };
    js[name](Holders(target), { all: [{ row: { id: 2, count: 1 } }] });
    expect(target.all[0].row.note).toBeUndefined();
  });

  test.each([Table, Bare])('refuses two values for a child that stands twice', (Fields) => {
    const row = new Row(1);
    const table = { rows: [row, row] };
    expectRefusal(TypeError, ['rows', 1], /another place/, () =>
      js[name](Fields(table), { rows: [{ id: 7 }, { id: 8 }] }),
    );
    expect([table.rows[0] === row, table.rows[1] === row, row.id]).toEqual([true, true, 1]);
  });

  test('keeps it shared where both places get one value', () => {
    const row = new Row(1);
    const table = { rows: [row, row] };
    js[name](Table(table), { rows: [{ id: 7 }, { id: 7 }] });
    expect([table.rows[1] === row, row.id]).toEqual([true, 7]);
  });

  test.each([Object.seal, Object.preventExtensions])('replaces an array that cannot grow', (lock) => {
    const rows = lock([new Row(1)]);
    const table = { rows };
    js[name](Table(table), { rows: [{ id: 2 }, { id: 3 }] });
    expect(table.rows.map(({ id }) => id)).toEqual([2, 3]);
    expectError(TypeError, /'rows' is read-only/, () =>
      js[name](Table(Object.freeze({ rows })), { rows: [{ id: 4 }, { id: 5 }] }),
    );
    expect(rows.map(({ id }) => id)).toEqual([1]);
  });
});

test('assign refuses two values for a child that two members share', () => {
  const Shared = js.adapt()('id');
  const Twins = js.adapt()(...['a', 'b'].map((key) => js.nested(key, Shared, () => new Row())));
  const row = new Row(1);
  const pair = { a: row, b: row };
  expectRefusal(TypeError, ['b'], /another place/, () =>
    js.assign(Twins(pair), { a: { id: 2 }, b: { id: 3 } }),
  );
  expect([pair.a === row, pair.b === row, row.id]).toEqual([true, true, 1]);
});

describe('an array that two members hold', () => {
  const rows = (key: string) => js.nested(key, js.adapt()('id'), () => new Row());
  const Both = js.adapt()(rows('left'), rows('right'));
  const sharing = () => {
    const list: Row[] = [];
    return { left: list, right: list };
  };

  test.each([
    [{ left: [{ id: 1 }], right: [{ id: 2 }] }, ['right', 0]],
    [{ left: [{ id: 1 }], right: [] }, ['right']],
    [{ left: [], right: [{ id: 2 }] }, ['right']],
  ])('refuses %j', (values, path) => {
    for (const write of [js.assign, js.patch]) {
      const owner = sharing();
      expectRefusal(TypeError, path, /another place/, () => write(Both(owner), values));
      expect([owner.left, owner.right === owner.left]).toEqual([[], true]);
    }
  });

  test('stays shared if both are given the same', () => {
    const owner = sharing();
    js.assign(Both(owner), { left: [{ id: 1 }], right: [{ id: 1 }] });
    expect(owner.right).toBe(owner.left);
    expect(owner.right.map(({ id }) => id)).toEqual([1]);
  });
});
