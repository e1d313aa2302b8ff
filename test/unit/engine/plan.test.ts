// A diff of primitives is stored change by change where that gives what the engine would. These are the borders of that.

import { expect, test } from 'vitest';
import { js } from '../../kit/kinds.js';
import { jm } from '../../kit/shop.js';

const changed = (path: PropertyKey[], before: unknown, after: unknown) => ({
  kind: 'changed',
  path,
  before,
  after,
});

/** A struct of a list of entities whose `value` has a setter that then calls `hook`. */
function boardOf(values: number[], hook: (board: any, task: any) => unknown) {
  const board: any = {};
  class Task {
    note = '';
    #value: number;
    constructor(
      readonly id: number,
      value: number,
    ) {
      this.#value = value;
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = value;
      hook(board, this);
    }
  }
  const tasks = values.map((value, id) => new Task(id, value));
  board.tasks = [...tasks];
  const Tasks = jm.model(js.adapt()('id', 'value', 'note'), (v: any) => new Task(v.id, v.value), {
    id: 'id',
  });
  return { tasks, struct: js.structOf(board, js.nested('tasks', jm.listOf(Tasks))) };
}

// A note that is an object takes the diff through the tree of edits.
test.each([['x'], [{}]])(
  'a change reaches the item that it names, though a setter has moved that: %j',
  (note) => {
    for (const move of [
      (board: any) => board.tasks.reverse(),
      (board: any) => (board.tasks = board.tasks.slice(1)),
    ]) {
      const { tasks, struct } = boardOf([1, 2, 3], move);
      js.applyDiff(struct, [changed(['tasks', 0, 'value'], 1, 9), changed(['tasks', 2, 'note'], '', note)]);
      expect(tasks.map((task) => task.note)).toEqual(['', '', note]);
    }
  },
);

test('an inverted diff goes back through the items in the opposite order', () => {
  const { tasks, struct } = boardOf([80, 20], ({ tasks: [one, other] }) => {
    if (one.value + other.value > 100) throw new RangeError('over 100');
  });
  const changes = [changed(['tasks', 0, 'value'], 80, 20), changed(['tasks', 1, 'value'], 20, 80)];
  js.applyDiff(struct, changes);
  js.applyDiff(struct, js.invertDiff(changes));
  expect(tasks.map((task) => task.value)).toEqual([80, 20]);
});

test('a change goes into the child that an earlier setter has put there', () => {
  class Order {
    ship = { zip: 1 };
    bill = { zip: 1 };
    get isSame() {
      return this.ship === this.bill;
    }
    set isSame(isSame) {
      this.bill = isSame ? this.ship : { ...this.bill };
    }
  }
  const order = new Order();
  const struct = js.structOf(order, 'isSame', 'ship', 'bill');
  const changes = [
    changed(['isSame'], false, true),
    changed(['ship', 'zip'], 1, 5),
    changed(['bill', 'zip'], 1, 6),
  ];
  expect(() => js.applyDiff(struct, changes)).toThrow('is given two values');
  js.applyDiff(struct, [changes[0], changes[2]]);
  expect([order.ship.zip, order.bill.zip]).toEqual([6, 6]);
});

test('a key is one key as a number and as a text, and a value under two keys takes both changes', () => {
  const Point = jm.model(js.adapt()('x', 'y'), (v: object) => ({ ...v }));
  const source = { 0: { x: 1, y: 2 } };
  const struct = js.structOf(source, js.nested('0', Point), js.nested(js.keyed('alias', '0'), Point));
  js.applyDiff(struct, [changed([0, 'x'], 1, 5), changed(['0', 'y'], 2, 6)]);
  expect(source[0]).toEqual({ x: 5, y: 6 });
  js.applyDiff(struct, [changed(['0', 'x'], 5, 7), changed(['alias', 'y'], 6, 8)]);
  expect(source[0]).toEqual({ x: 7, y: 8 });
  for (const target of [{ 0: 1 }, [1]])
    expect(() => js.applyDiff(target, [changed([0], 1, 5), changed(['0'], 1, 6)])).toThrow(
      'does not hold what',
    );
});

test('a value is built once for a path into it, and an error from make has the path and changes nothing', () => {
  let made = 0;
  const Range = jm.model(js.adapt()('low', 'high'), (v: any) => {
    if (v.low > v.high) throw new RangeError('upside down');
    made++;
    return { ...v };
  });
  const range = { low: 1, high: 2 };
  const source = { name: 'a', range };
  const struct = js.structOf(source, 'name', js.nested('range', Range));
  const write = (low: number) =>
    js.applyDiff(struct, [changed(['name'], 'a', 'b'), changed(['range', 'low'], 1, low)]);
  expect(() => write(3)).toThrow("applyDiff: 'range': upside down");
  expect([source.name, source.range === range]).toEqual(['a', true]);
  write(0);
  expect([source, range, made]).toEqual([{ name: 'b', range: { low: 0, high: 2 } }, { low: 1, high: 2 }, 1]);
});
