// Deep operations, on a plain nested record and through `nested` adapters. The peers work on the plain object.

import * as toolkit from 'es-toolkit';
import { deepEqual } from 'fast-equals';
import { adapt, diff, equal, nested, orderBy, patch, toPlain } from 'fusion-seq';
import { klona } from 'klona';
import microdiff from 'microdiff';
import * as remeda from 'remeda';
import * as lodash from '../rivals/lodash.js';
import { rfdcClone } from '../fixtures/nested.js';
import { row } from '../harness/warm.js';

/** An adapter of every field of the sample, with a `nested` one for each child. */
const adapterOf = (sample) =>
  adapt()(
    ...Object.entries(sample).map(([key, value]) =>
      typeof value === 'object' ? nested(key, adapterOf(value)) : key,
    ),
  );

/** Our changes or microdiff's, in one form. */
const listed = (changes) =>
  changes.map((change) =>
    'kind' in change
      ? [change.path, change.before, change.after]
      : [change.path, change.oldValue, change.value],
  );

export function rows(kit) {
  const { inputs, twins, moved, targets, changes, undo, table } = kit;
  const Node = adapterOf(inputs[0]);
  const [team, score, id] = Object.keys(table[0]);
  const Order = adapt()(team, score, id);
  const [byTeam, byScore, byId] = [(item) => item[team], (item) => item[score], (item) => item[id]];
  const directions = { [score]: 'desc' };
  // Like `toPlain`, these copy a Date, a Map and a Set. `klona/json` does not, so it takes no part.
  const copiers = {
    klona: (node) => klona(node),
    rfdc: (node) => rfdcClone(node),
    remeda: (node) => remeda.clone(node),
    'es-toolkit': (node) => toolkit.cloneDeep(node),
  };
  const differs = { microdiff: (node, index) => microdiff(node, moved[index]) };
  return [
    row(
      'nested record: `toPlain`',
      { ours: (node) => toPlain(node), ...copiers },
      { targets: { peer: 1.45 } },
    ),
    row(
      'nested record: `diff`',
      { ours: (node, index) => diff(node, moved[index]), ...differs },
      { targets: { peer: 1 }, answer: listed },
    ),
    row(
      'nested record: `patch`',
      {
        ours: (_, index) => patch(targets[index], changes[index]),
        'es-toolkit': (_, index) => toolkit.merge(targets[index], changes[index]),
        lodash: (_, index) => lodash.merge(targets[index], changes[index]),
      },
      { targets: { peer: 1.45 }, answer: undo },
    ),
    row(
      '`nested` adapters: `toPlain`',
      { ours: (node) => toPlain(Node(node)), ...copiers },
      { targets: { peer: 0.4 } },
    ),
    row(
      '`nested` adapters: `diff`',
      { ours: (node, index) => diff(Node(node), Node(moved[index])), ...differs },
      { targets: { peer: 0.4 }, answer: listed },
    ),
    row(
      '`nested` adapters: `equal`',
      {
        ours: (node, index) => equal(Node(node), Node(twins[index])),
        remeda: (node, index) => remeda.isDeepEqual(node, twins[index]),
        'es-toolkit': (node, index) => toolkit.isEqual(node, twins[index]),
        'fast-equals': (node, index) => deepEqual(node, twins[index]),
      },
      { targets: { peer: 0.4 } },
    ),
    // The peers give a sorted copy and read their criteria in each call, so ours copies and calls `orderBy` too.
    row(
      'sorting 200 rows with `orderBy`',
      {
        ours: (items) => items.slice().sort(orderBy(Order, directions)),
        remeda: (items) => remeda.sortBy(items, byTeam, [byScore, 'desc'], byId),
        'es-toolkit': (items) => toolkit.orderBy(items, [byTeam, byScore, byId], ['asc', 'desc', 'asc']),
        lodash: (items) => lodash.orderBy(items, [byTeam, byScore, byId], ['asc', 'desc', 'asc']),
      },
      { targets: { peer: 0.6 }, inputs: [table] },
    ),
  ];
}
