// Adapters in an application: many other shapes and callbacks have been through the same functions.

import { accessor, adapt, configure, forEach, structOf } from 'fusion-seq';
import { adapterRows } from '../rows/adapter-rows.js';
import { contest, heading } from '../harness/harness.js';
import { pollute } from '../harness/pollute.js';
import { many, newRow, newShaped, rowKeys, taken, visit } from '../fixtures/subjects.js';
import { trio } from '../rows/trio.js';

pollute();

const rows = many(newRow);
const twins = many(newRow);

heading('An adapter of eight fields, after 20 other shapes');
for (const { title, contestants, targets, answer } of adapterRows)
  await contest(title, rows, contestants, targets, answer);

heading('Many shapes, and wide ones');
const mixed = () => many((index) => newShaped(index % 20, 8, index));
const adapters = mixed()
  .slice(0, 20)
  .map((row) => adapt()(...Object.keys(row)));
// Each adapter gets a twentieth of the calls, so its code is optimised that much later.
await trio(
  '20 adapters',
  mixed(),
  mixed(),
  (row, index) => adapters[index % 20](row),
  [{ peer: 0.85 }, { peer: 0.9 }, { peer: 0.6 }],
  { leastTime: 2e9 },
);
for (const [width, limits] of [
  [80, [0.35, 0.25, 0.1]],
  [800, [1.5]],
]) {
  const wide = () => many((index) => newShaped(width, width, index)).slice(0, 8);
  const Wide = adapt()(...Object.keys(wide()[0]));
  await trio(
    `${width} fields`,
    wide(),
    wide(),
    (row) => Wide(row),
    limits.map((native) => ({ native })),
  );
}

heading('Other ways in');
class Person {
  #row;
  constructor(row) {
    this.#row = row;
  }
  getId() {
    return this.#row.id;
  }
  getName() {
    return this.#row.name;
  }
  getScore() {
    return this.#row.score;
  }
  getActive() {
    return this.#row.active;
  }
  getCity() {
    return this.#row.city;
  }
  getAge() {
    return this.#row.age;
  }
  getRatio() {
    return this.#row.ratio;
  }
  getAdmin() {
    return this.#row.admin;
  }
}
// No peer reads through methods, so the peers get the plain rows.
const Methods = adapt()(...rowKeys.map((key) => accessor(key)));
await trio('method pairs', rows, twins, (row) => Methods(new Person(row)), [{ peer: 1.5 }]);
await trio(
  '`structOf`',
  rows,
  twins,
  (row) => structOf(row, 'id', 'name', 'score', 'active', 'city', 'age', 'ratio', 'admin'),
  [{ peer: 1.5 }],
);

const firstCall = (codegen) => (row) => {
  configure({ codegen });
  forEach(adapt()(...rowKeys)(row), visit);
  return taken();
};
await contest(
  'a new adapter and its first call',
  rows.slice(0, 4),
  { ours: firstCall('auto'), "with `'always'`": firstCall('always') },
  { peer: 1 },
);
