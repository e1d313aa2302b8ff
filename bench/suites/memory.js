// The heap after each of four rounds of a quarter of a million short-lived adapters and structs. Node needs --expose-gc.

import { accessor, adapt, forEach, pick, reverse, structOf, transform } from 'fusion-seq';
import { printRow, table } from '../harness/harness.js';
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
