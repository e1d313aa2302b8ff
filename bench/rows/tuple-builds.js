// Operations that make a new tuple.

import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
import * as lodash from '../rivals/lodash.js';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { inputs, twins, others, change, combine, isKept } = kit;
  const tuples = inputs.map((input) => fusion.toTuple(input));
  const grids = tuples.map((tuple) => tuple.map((value, at) => [value, at]));
  const nests = tuples.map((tuple) => [tuple[0], [tuple[1], tuple.slice(2, 4)], tuple.slice(4)]);
  const isDropped = (value) => !isKept(value);
  const blank = (value) => (isKept(value) ? null : value);

  return [
    row('`toTuple`', {
      ours: (tuple) => fusion.toTuple(tuple),
      native: (tuple) => tuple.slice(),
      'es-toolkit': (tuple) => toolkit.clone(tuple),
      lodash: (tuple) => lodash.toArray(tuple),
    }),
    row(
      '`transform`',
      {
        ours: (tuple) => fusion.transform(tuple, change),
        native: (tuple) => tuple.map(change),
        remeda: (tuple) => remeda.map(tuple, change),
        'es-toolkit': (tuple) => compat.map(tuple, change),
        lodash: (tuple) => lodash.map(tuple, change),
      },
      { targets: { native: 1.5, peer: 2 } },
    ),
    row('`zipWith`', {
      ours: (tuple, index) => fusion.zipWith(tuple, twins[index], combine),
      native: (tuple, index) => tuple.map((value, at) => combine(value, twins[index][at])),
      remeda: (tuple, index) => remeda.zipWith(tuple, twins[index], combine),
      'es-toolkit': (tuple, index) => toolkit.zipWith(tuple, twins[index], combine),
    }),
    row('`replaceIf`', {
      ours: (tuple) => fusion.replaceIf(tuple, isKept, null),
      native: (tuple) => tuple.map(blank),
      remeda: (tuple) => remeda.map(tuple, blank),
      'es-toolkit': (tuple) => compat.map(tuple, blank),
    }),
    row('`filter`', {
      ours: (tuple) => fusion.filter(tuple, isKept),
      native: (tuple) => tuple.filter(isKept),
      remeda: (tuple) => remeda.filter(tuple, isKept),
      'es-toolkit': (tuple) => compat.filter(tuple, isKept),
      lodash: (tuple) => lodash.filter(tuple, isKept),
    }),
    row('`remove`', {
      ours: (tuple) => fusion.remove(tuple, isKept),
      native: (tuple) => tuple.filter(isDropped),
      remeda: (tuple) => remeda.filter(tuple, isDropped),
      'es-toolkit': (tuple) => compat.reject(tuple, isKept),
      lodash: (tuple) => lodash.reject(tuple, isKept),
    }),
    row('`partition`', {
      ours: (tuple) => fusion.partition(tuple, isKept),
      native: (tuple) => [tuple.filter(isKept), tuple.filter(isDropped)],
      remeda: (tuple) => remeda.partition(tuple, isKept),
      'es-toolkit': (tuple) => toolkit.partition(tuple, isKept),
    }),
    row(
      '`reverse`',
      {
        ours: (tuple) => fusion.reverse(tuple),
        native: (tuple) => tuple.toReversed(),
        remeda: (tuple) => remeda.reverse(tuple),
        'es-toolkit': (tuple) => compat.reverse(tuple.slice()),
      },
      { targets: { peer: 1.5 } },
    ),
    row('`slice`', {
      ours: (tuple) => fusion.slice(tuple, 1, -1),
      native: (tuple) => tuple.slice(1, -1),
      'es-toolkit': (tuple) => compat.slice(tuple, 1, -1),
      lodash: (tuple) => lodash.slice(tuple, 1, -1),
    }),
    row('`erase`', {
      ours: (tuple) => fusion.erase(tuple, 2),
      native: (tuple) => tuple.toSpliced(2, 1),
      remeda: (tuple) => remeda.splice(tuple, 2, 1, []),
    }),
    row('`insert`', {
      ours: (tuple) => fusion.insert(tuple, 2, 'new'),
      native: (tuple) => tuple.toSpliced(2, 0, 'new'),
      remeda: (tuple) => remeda.splice(tuple, 2, 0, ['new']),
    }),
    row('`pushBack`', {
      ours: (tuple) => fusion.pushBack(tuple, 'new'),
      native: (tuple) => [...tuple, 'new'],
      remeda: (tuple) => remeda.concat(tuple, ['new']),
      'es-toolkit': (tuple) => compat.concat(tuple, 'new'),
      lodash: (tuple) => lodash.concat(tuple, 'new'),
    }),
    row('`pushFront`', {
      ours: (tuple) => fusion.pushFront(tuple, 'new'),
      native: (tuple) => ['new', ...tuple],
      remeda: (tuple) => remeda.concat(['new'], tuple),
      'es-toolkit': (tuple) => compat.concat(['new'], tuple),
      lodash: (tuple) => lodash.concat(['new'], tuple),
    }),
    row('`popBack`', {
      ours: (tuple) => fusion.popBack(tuple),
      native: (tuple) => tuple.slice(0, -1),
      remeda: (tuple) => remeda.dropLast(tuple, 1),
      'es-toolkit': (tuple) => toolkit.initial(tuple),
    }),
    row('`popFront`', {
      ours: (tuple) => fusion.popFront(tuple),
      native: (tuple) => tuple.slice(1),
      remeda: (tuple) => remeda.drop(tuple, 1),
      'es-toolkit': (tuple) => toolkit.tail(tuple),
    }),
    row('`select` of three', {
      ours: (tuple) => fusion.select(tuple, 3, 0, 2),
      native: (tuple) => [tuple[3], tuple[0], tuple[2]],
      'es-toolkit': (tuple) => toolkit.at(tuple, [3, 0, 2]),
    }),
    row(
      '`concat`',
      {
        ours: (tuple, index) => fusion.concat(tuple, others[index]),
        native: (tuple, index) => tuple.concat(others[index]),
        remeda: (tuple, index) => remeda.concat(tuple, others[index]),
        'es-toolkit': (tuple, index) => compat.concat(tuple, others[index]),
        lodash: (tuple, index) => lodash.concat(tuple, others[index]),
      },
      { targets: { peer: 1.1 } },
    ),
    row(
      '`zip`',
      {
        ours: (tuple, index) => fusion.zip(tuple, others[index]),
        native: (tuple, index) => tuple.map((value, at) => [value, others[index][at]]),
        remeda: (tuple, index) => remeda.zip(tuple, others[index]),
        'es-toolkit': (tuple, index) => toolkit.zip(tuple, others[index]),
      },
      { targets: { peer: 1.1 } },
    ),
    row(
      '`unzip`',
      {
        ours: (grid) => fusion.unzip(grid),
        native: (grid) => [grid.map((pair) => pair[0]), grid.map((pair) => pair[1])],
        'es-toolkit': (grid) => toolkit.unzip(grid),
        lodash: (grid) => lodash.unzip(grid),
      },
      { inputs: grids },
    ),
    row(
      '`flatten`',
      {
        ours: (nest) => fusion.flatten(nest),
        native: (nest) => nest.flat(Infinity),
        remeda: (nest) => remeda.flat(nest, Infinity),
        'es-toolkit': (nest) => toolkit.flattenDeep(nest),
        lodash: (nest) => lodash.flattenDeep(nest),
      },
      { inputs: nests },
    ),
  ];
}
