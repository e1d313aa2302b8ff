// The heap after each of four rounds of a quarter of a million short-lived adapters and structs, and what a
// checkpoint keeps. Node needs --expose-gc.

import { deepStrictEqual } from 'node:assert';
import { accessor, adapt, checkpoint, forEach, nested, pick, reverse, structOf, transform } from 'fusion-seq';
import { listOf, model } from 'fusion-seq/model';
import { figure, printRow, table, verdict } from '../harness/harness.js';
import { collect, only, quick } from '../harness/settings.js';

const ignore = () => {};
const Point = adapt()('x', 'y');
const work = {
  adapters: (index) => forEach(adapt()('x', `k${index}`)({ x: 1 }), ignore),
  '`structOf` with new keys': (index) => forEach(structOf({ x: 1 }, 'x', `k${index}`), ignore),
  '`structOf` with new accessors': (index) =>
    forEach(
      structOf(
        {},
        accessor('x', () => index),
      ),
      ignore,
    ),
  'derived structs': (index) =>
    forEach(pick(reverse(transform(Point({ x: index, y: 2 }), String)), 'x'), ignore),
};

const quarter = quick ? 10_000 : 250_000;

table('Memory', [quick ? '40,000' : 'A million', 'Heap in MB, after each quarter'], ['---', '---']);
for (const [title, run] of Object.entries(work)) {
  if (!only.test(title)) continue;
  const sizes = [0, 1, 2, 3].map((round) => {
    for (let index = 0; index < quarter; index++) run(round * quarter + index);
    collect();
    return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
  });
  printRow([title, sizes.join(', ')]);
}

table('What a checkpoint keeps', ['For', 'Bytes (target)'], ['---', '---']);
const entity = '`checkpoint`: an entity of two fields';
if (only.test(entity)) {
  class Item {
    constructor(id) {
      this.id = id;
      this.count = 1;
    }
    use() {}
  }
  const Items = listOf(model(adapt()('id', 'count'), ({ id }) => new Item(id), { id: 'id' }));
  const items = Array.from({ length: quick ? 20_000 : 100_000 }, (_, id) => new Item(id));
  const heap = () => (collect(), process.memoryUsage().heapUsed);
  const before = heap();
  const undo = checkpoint(structOf({ items }, nested('items', Items)));
  const bytes = (heap() - before) / items.length;
  items[0].count++;
  undo();
  deepStrictEqual(items[0], new Item(0));
  printRow([entity, `${figure(bytes)} ${verdict(bytes, 400)}`]);
}
