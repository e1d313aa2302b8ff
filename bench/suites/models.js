// Writes, edits, saving and loading through models. The first argument is `orders` or `wide`.

import { configure } from 'fusion-seq';
import { newTree } from '../fixtures/domain.js';
import { newOrder, newStock, newTeam, Nodes, Orders, Stocks, Teams } from '../fixtures/models.js';
import { heading } from '../harness/harness.js';
import { polluteDeep } from '../harness/pollute.js';
import { never } from '../harness/settings.js';
import { contestAll } from '../harness/warm.js';
import * as hand from '../rivals/models-by-hand.js';
import * as peers from '../rivals/models-peers.js';

const order = (size) => ({
  Model: Orders,
  make: (moved) => newOrder(size, moved),
  scattered: newOrder(size, false, size / 2 + 3),
  patches: ['Grace', 'Ada'].map((name) => ({ note: `For ${name}`, customer: { name } })),
  paths: ['customer.name', 'lines.7.count'],
  edit: (target) => target.lines[7].count++,
  hand: hand.orders,
  peers: peers.orders,
});

const workloads = {
  orders: { '20 lines': order(20), '2,000 lines': order(2000) },
  wide: {
    tree: {
      Model: Nodes,
      make: (moved) => newTree(1, moved),
      patches: ['Grace', 'Ada'].map((name) => ({ kind: 'group', name })),
      paths: ['children.4.children.4.children.4.children.4.size'],
      edit: (target) => target.children.reverse(),
      hand: hand.trees,
      peers: peers.trees,
    },
    map: {
      Model: Stocks,
      make: newStock,
      patches: [1, 2].map((count) => ({ name: `Depot ${count}`, items: { k7: { count } } })),
      paths: ['items.k7.count'],
      edit: (target) => target.items.delete('k7'),
      hand: hand.stocks,
      peers: peers.stocks,
    },
    references: {
      Model: Teams,
      make: newTeam,
      patches: ['Grace', 'Ada'].map((name) => ({ name })),
      paths: ['tasks.7.owner'],
      edit: (target) => (target.tasks[7].owner = target.people[0]),
      hand: hand.teams,
      peers: peers.teams,
    },
  },
}[process.argv[2]];

if (never) configure({ codegen: 'never' });
polluteDeep();

heading(`Through models, ${never ? 'without' : 'with'} code generation`);
for (const [name, workload] of Object.entries(workloads)) {
  // A copy of the module for each workload, so that each timed call site sees one model.
  const { rows } = await import(`../rows/models.js?${encodeURIComponent(name)}`);
  await contestAll(`${name}: `, rows(workload));
}
