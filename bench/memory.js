// The heap after each of four rounds of a quarter of a million short-lived adapters and structs. Needs --expose-gc.

import { accessor, adapt, forEach, pick, reverse, structOf, transform } from 'fusion-seq';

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

console.log('\n### Memory\n\n| A million | Heap in MB, after each quarter |\n|---|---|');
for (const [title, run] of Object.entries(work)) {
  const sizes = [0, 1, 2, 3].map((round) => {
    for (let index = 0; index < 250_000; index++) run(round * 250_000 + index);
    globalThis.gc();
    return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
  });
  console.log(`| ${title} | ${sizes.join(', ')} |`);
}
