import {
  accessor,
  adapt,
  assign,
  at,
  atKey,
  compare,
  configure,
  equal,
  fold,
  forEach,
  hash,
  structOf,
  toObject,
  toTuple,
  transform,
} from 'fusion-seq';
import * as hand from './by-hand.js';
import { contest, heading } from './harness.js';
import { trio } from './trio.js';
import {
  add,
  change,
  equalPeers,
  forEachPeers,
  many,
  newRow,
  newShaped,
  pollute,
  rowKeys,
  taken,
  transformPeers,
  visit,
} from './subjects.js';

pollute();

const Row = adapt()(...rowKeys);
const rows = many(newRow);
const twins = many(newRow);
// These differ from `rows` in the last field only, so that `compare` reads all eight.
const later = many((index) => Object.assign(newRow(index), { admin: true }));
const targets = many(() => newRow(0));

heading('An adapter of eight fields');
await contest(
  '`forEach`',
  rows,
  {
    ours: (row) => (forEach(Row(row), visit), taken()),
    hand: (row) => (hand.forEach(row), taken()),
    ...forEachPeers,
  },
  { hand: 2 },
);
await contest(
  '`fold`',
  rows,
  {
    ours: (row) => fold(Row(row), 0, add),
    hand: hand.fold,
    native: (row) => Object.values(row).reduce(add, 0),
  },
  { hand: 2 },
);
await contest(
  '`assign`',
  rows,
  {
    ours: (row, index) => (assign(Row(targets[index]), Row(row)), targets[index]),
    hand: (row, index) => (hand.assign(targets[index], row), targets[index]),
    native: (row, index) => Object.assign(targets[index], row),
  },
  { hand: 2 },
  (target) => {
    const written = { ...target };
    Object.assign(target, newRow(99));
    return written;
  },
);
await contest(
  '`compare`',
  rows,
  {
    ours: (row, index) => compare(Row(row), Row(later[index])),
    hand: (row, index) => hand.compare(row, later[index]),
  },
  { hand: 2 },
);
await contest(
  '`toTuple`',
  rows,
  { ours: (row) => toTuple(Row(row)), hand: hand.toTuple, native: (row) => Object.values(row) },
  { hand: 1.6 },
);
await contest(
  '`equal`',
  rows,
  {
    ours: (row, index) => equal(Row(row), Row(twins[index])),
    hand: (row, index) => hand.equal(row, twins[index]),
    ...equalPeers(twins),
  },
  { hand: 2.2 },
);
await contest('`hash`', rows, { ours: (row) => hash(Row(row)), hand: hand.hash }, { hand: 2.8 });
await contest('`at`', rows, { ours: (row) => at(Row(row), 5), hand: (row) => row.age }, { hand: 3 });
await contest(
  '`atKey`',
  rows,
  { ours: (row) => atKey(Row(row), 'age'), hand: (row) => row.age },
  { hand: 3 },
);
await contest(
  '`transform`, then `toObject`',
  rows,
  { ours: (row) => toObject(transform(Row(row), change)), hand: hand.transform, ...transformPeers },
  { hand: 3 },
);

heading('Records and tuples of eight elements');
await contest(
  'record: `forEach`',
  rows,
  { ours: (row) => (forEach(row, visit), taken()), ...forEachPeers },
  { peer: 0.9 },
);
await contest(
  'record: `transform`',
  rows,
  { ours: (row) => transform(row, change), ...transformPeers },
  { peer: 1.1 },
);
const tuples = rows.map(hand.toTuple);
await contest(
  'tuple: `forEach`',
  tuples,
  { ours: (tuple) => (forEach(tuple, visit), taken()), native: (tuple) => (tuple.forEach(visit), taken()) },
  { native: 1.5 },
);
await contest(
  'tuple: `transform`',
  tuples,
  { ours: (tuple) => transform(tuple, change), native: (tuple) => tuple.map(change) },
  { native: 1.5 },
);

heading('Many shapes, and wide ones');
const mixed = () => many((index) => newShaped(index % 20, 8, index));
const adapters = mixed()
  .slice(0, 20)
  .map((row) => adapt()(...Object.keys(row)));
await trio('20 adapters', mixed(), mixed(), (row, index) => adapters[index % 20](row), [
  { peer: 0.85 },
  { peer: 0.9 },
  { peer: 0.6 },
]);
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
