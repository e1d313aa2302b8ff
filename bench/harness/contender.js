// Times one contender on one workload of `suites/domain.js`, and prints nanoseconds for each operation as JSON. Each has a
// process of its own, since identical code in one process can differ many times over.

import { deepStrictEqual } from 'node:assert';
import * as fusion from 'fusion-seq';
import { codec, fromPlain, listOf, model } from 'fusion-seq/model';
import { Account, Customer, Line, newAccount, newOrder, newTree, Order } from '../fixtures/domain.js';
import { Nodes } from '../fixtures/models.js';
import { otherModels } from '../fixtures/other-models.js';
import * as hand from '../rivals/domain-by-hand.js';
import { peers, warmPeers } from '../rivals/domain-peers.js';
import { time } from './harness.js';
import { only } from './settings.js';

const { adapt, derive, nested } = fusion;
const [workloadName, contender] = process.argv.slice(2);

const Customers = adapt()('id', 'name', 'email');
const Lines = adapt()('sku', 'title', 'count', 'price');
const Time = codec(
  (date) => date.getTime(),
  (stored) => new Date(stored),
);
const orderModel = (options) =>
  model(
    adapt()(
      'id',
      nested('placed', Time),
      nested(
        'customer',
        model(Customers, (v) => new Customer(v.id, v.name, v.email)),
      ),
      nested('lines', listOf(model(Lines, (v) => new Line(v.sku, v.title, v.count, v.price), options))),
    ),
    (v) => new Order(v.id, v.placed, v.customer),
  );
const asTime = hand.orders({ save: (date) => date.getTime() });

const workload = {
  adapters: {
    adapter: adapt()('id', 'placed', nested('customer', Customers), nested('lines', Lines)),
    byHand: { ...hand.orders({ save: (date) => new Date(date.getTime()) }), fromPlain: undefined },
    make: newOrder,
  },
  models: { adapter: orderModel({}), byHand: asTime, make: newOrder },
  entities: { adapter: orderModel({ id: 'sku' }), byHand: { fromPlain: asTime.fromPlain }, make: newOrder },
  tree: { adapter: Nodes, byHand: hand.trees, make: newTree, count: 2 },
  flat: {
    adapter: model(
      adapt()('id', 'name', 'score', 'active', 'city', 'age', 'ratio', 'admin'),
      () => new Account(),
    ),
    byHand: hand.accounts,
    make: newAccount,
  },
}[workloadName];

const derived = (adapter) => ({ ...derive(adapter), fromPlain: (plain) => fromPlain(adapter, plain) });
const onStructs = (adapter) => ({
  equal: (a, b) => fusion.equal(adapter(a), adapter(b)),
  compare: (a, b) => fusion.compare(adapter(a), adapter(b)),
  hash: (a) => fusion.hash(adapter(a)),
  diff: (a, b) => fusion.diff(adapter(a), adapter(b)),
  toPlain: (a) => fusion.toPlain(adapter(a)),
});

/** The other models go through the same functions first. */
function warmWithOthers() {
  for (const { Other, plain } of otherModels()) {
    const [a, b, saved, twin] = [fromPlain(Other, plain()), fromPlain(Other, plain()), plain(), plain()];
    const runs = [derived(Other), onStructs(Other)].flatMap(Object.entries);
    for (let round = 0; round < 1500; round++) {
      if (contender in peers) warmPeers(saved, twin);
      else for (const [name, run] of runs) run(name === 'fromPlain' ? saved : a, b);
    }
  }
}

const { adapter, byHand, make, count = 32 } = workload;
const operations = {
  hand: () => byHand,
  derive: () => derived(adapter),
  structs: () => onStructs(adapter),
  ...peers,
}[contender](workloadName.replace('entities', 'models'));
const many = (moved) => Array.from({ length: count }, (_, seed) => make(seed, moved));
const [sources, twins, moved] = [many(), many(), many(true)];
// fast-json-patch takes JSON, not classes.
const forDiff = (all) => (contender === 'fast-json-patch' ? JSON.parse(JSON.stringify(all)) : all);
const later = forDiff(moved);
const saved = sources.map((source) => fusion.toPlain(adapter(source)));
const plains = workloadName === 'adapters' ? saved : JSON.parse(JSON.stringify(saved));

/** For each operation: its inputs, the call, and what must hold of the answer. */
const calls = {
  equal: [sources, (run) => (a, index) => run(a, twins[index]), (answer) => deepStrictEqual(answer, true)],
  compare: [sources, (run) => (a, index) => run(a, moved[index]), (answer) => deepStrictEqual(answer, -1)],
  hash: [
    sources,
    (run) => (a) => run(a),
    (answer, run) => deepStrictEqual([answer === run(twins[0]), answer === run(moved[0])], [true, false]),
  ],
  diff: [
    forDiff(sources),
    (run) => (a, index) => run(a, later[index]),
    (answer) => deepStrictEqual(answer.length, 1),
  ],
  toPlain: [sources, (run) => (a) => run(a), (answer) => deepStrictEqual(answer, saved[0])],
  fromPlain: [
    plains,
    (run) => (plain) => run(plain),
    (answer) => deepStrictEqual([answer, fusion.toPlain(adapter(answer))], [sources[0], saved[0]]),
  ],
};

warmWithOthers();
const figures = {};
for (const [name, [inputs, callOf, check]] of Object.entries(calls)) {
  if (!operations[name] || !byHand[name] || !only.test(`${workloadName}: ${name}`)) continue;
  const call = callOf(operations[name]);
  check(call(inputs[0], 0), operations[name]);
  figures[name] = (await time({ call }, inputs, 0)).call;
  check(call(inputs[0], 0), operations[name]);
}
console.log(JSON.stringify(figures));
