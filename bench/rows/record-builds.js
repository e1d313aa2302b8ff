// Operations that make a new record.

import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import * as effectRecord from 'effect/Record';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
import * as loops from '../rivals/loops.js';
import * as lodash from '../rivals/lodash.js';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { inputs, twins, others, key, threeKeys, change, combine, isKept } = kit;
  const [first, second, last] = threeKeys;
  const evolvers = { [first]: change, [key]: change };
  const pairs = inputs.map((record) => Object.entries(record));
  const isDropped = (value) => !isKept(value);
  const blank = (value) => (isKept(value) ? null : value);

  return [
    row('`toObject`', {
      ours: (record) => fusion.toObject(record),
      native: (record) => ({ ...record }),
      'es-toolkit': (record) => toolkit.clone(record),
      lodash: (record) => lodash.clone(record),
    }),
    row(
      '`fromEntries`, then `toObject`',
      {
        ours: (list) => fusion.toObject(fusion.fromEntries(list)),
        native: (list) => Object.fromEntries(list),
        remeda: (list) => remeda.fromEntries(list),
        'es-toolkit': (list) => compat.fromPairs(list),
        lodash: (list) => lodash.fromPairs(list),
      },
      { inputs: pairs },
    ),
    row(
      '`transform`',
      {
        ours: (record) => fusion.transform(record, change),
        native: (record) => loops.transform(record, change),
        remeda: (record) => remeda.mapValues(record, change),
        'es-toolkit': (record) => toolkit.mapValues(record, change),
        effect: (record) => effectRecord.map(record, change),
      },
      { targets: { peer: 1.1 } },
    ),
    row(
      '`evolve`',
      {
        ours: (record) => fusion.evolve(record, evolvers),
        native: (record) => ({ ...record, [first]: change(record[first]), [key]: change(record[key]) }),
        remeda: (record) => remeda.evolve(record, evolvers),
      },
      { targets: { peer: 1.2 } },
    ),
    row('`zipWith`', {
      ours: (record, index) => fusion.zipWith(record, twins[index], combine),
      native: (record, index) => loops.zipWith(record, twins[index], combine),
      remeda: (record, index) =>
        remeda.mapValues(record, (value, name) => combine(value, twins[index][name])),
      'es-toolkit': (record, index) =>
        toolkit.mapValues(record, (value, name) => combine(value, twins[index][name])),
    }),
    row('`replaceIf`', {
      ours: (record) => fusion.replaceIf(record, isKept, null),
      native: (record) => loops.transform(record, blank),
      remeda: (record) => remeda.mapValues(record, blank),
      'es-toolkit': (record) => toolkit.mapValues(record, blank),
    }),
    row(
      '`filter`',
      {
        ours: (record) => fusion.filter(record, isKept),
        native: (record) => loops.filter(record, isKept),
        remeda: (record) => remeda.pickBy(record, isKept),
        'es-toolkit': (record) => toolkit.pickBy(record, isKept),
      },
      { targets: { peer: 1.2 } },
    ),
    row('`remove`', {
      ours: (record) => fusion.remove(record, isKept),
      native: (record) => loops.filter(record, isDropped),
      remeda: (record) => remeda.omitBy(record, isKept),
      'es-toolkit': (record) => toolkit.omitBy(record, isKept),
    }),
    row('`partition`', {
      ours: (record) => fusion.partition(record, isKept),
      native: (record) => [loops.filter(record, isKept), loops.filter(record, isDropped)],
      remeda: (record) => [remeda.pickBy(record, isKept), remeda.omitBy(record, isKept)],
      'es-toolkit': (record) => [toolkit.pickBy(record, isKept), toolkit.omitBy(record, isKept)],
    }),
    row(
      '`pick` of three keys',
      {
        ours: (record) => fusion.pick(record, first, second, last),
        native: (record) => loops.pick(record, [first, second, last]),
        remeda: (record) => remeda.pick(record, [first, second, last]),
        'es-toolkit': (record) => toolkit.pick(record, [first, second, last]),
      },
      { targets: { peer: 1.45 } },
    ),
    row(
      '`eraseKey`',
      {
        ours: (record) => fusion.eraseKey(record, key),
        native: (record) => loops.filter(record, (_, name) => name !== key),
        remeda: (record) => remeda.omit(record, [key]),
        'es-toolkit': (record) => toolkit.omit(record, [key]),
      },
      { targets: { peer: 1.2 } },
    ),
    row('`concat`', {
      ours: (record, index) => fusion.concat(record, others[index]),
      native: (record, index) => ({ ...record, ...others[index] }),
      remeda: (record, index) => remeda.merge(record, others[index]),
      'es-toolkit': (record, index) => compat.assign({}, record, others[index]),
      lodash: (record, index) => lodash.assign({}, record, others[index]),
    }),
  ];
}
