// Operations that read a record, or write into one.

import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import { deepEqual } from 'fast-equals';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
import * as loops from '../rivals/loops.js';
import * as lodash from '../rivals/lodash.js';
import { taken } from '../fixtures/subjects.js';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { twins, targets, key, undo, visit, add, isKept, isRare, isCommon, isSought } = kit;

  return [
    row('`size`', {
      ours: (record) => fusion.size(record),
      native: (record) => Object.keys(record).length,
      remeda: (record) => remeda.keys(record).length,
      'es-toolkit': (record) => compat.size(record),
      lodash: (record) => lodash.size(record),
    }),
    row('`isEmpty`', {
      ours: (record) => fusion.isEmpty(record),
      native: (record) => Object.keys(record).length === 0,
      remeda: (record) => remeda.isEmpty(record),
      'es-toolkit': (record) => compat.isEmpty(record),
      lodash: (record) => lodash.isEmpty(record),
    }),
    row(
      '`atKey`',
      {
        ours: (record) => fusion.atKey(record, key),
        native: (record) => record[key],
        remeda: (record) => remeda.prop(record, key),
        'es-toolkit': (record) => compat.get(record, key),
        lodash: (record) => lodash.get(record, key),
      },
      { targets: { peer: 1.45 } },
    ),
    row('`hasKey`', {
      ours: (record) => fusion.hasKey(record, key),
      native: (record) => Object.hasOwn(record, key),
      remeda: (record) => remeda.hasProp(record, key),
      'es-toolkit': (record) => compat.has(record, key),
      lodash: (record) => lodash.has(record, key),
    }),
    row('`keys`', {
      ours: (record) => fusion.keys(record),
      native: (record) => Object.keys(record),
      remeda: (record) => remeda.keys(record),
      'es-toolkit': (record) => compat.keys(record),
      lodash: (record) => lodash.keys(record),
    }),
    row(
      '`entries`',
      {
        ours: (record) => fusion.entries(record),
        native: (record) => Object.entries(record),
        remeda: (record) => remeda.entries(record),
        'es-toolkit': (record) => compat.toPairs(record),
        lodash: (record) => lodash.toPairs(record),
      },
      { targets: { peer: 1.2 } },
    ),
    row(
      '`forEach`',
      {
        ours: (record) => (fusion.forEach(record, visit), taken()),
        native: (record) => (loops.forEach(record, visit), taken()),
        remeda: (record) => (remeda.forEachObj(record, visit), taken()),
        'es-toolkit': (record) => (compat.forOwn(record, visit), taken()),
        lodash: (record) => (lodash.forOwn(record, visit), taken()),
      },
      { targets: { peer: 0.9 } },
    ),
    row(
      '`fold`',
      {
        ours: (record) => fusion.fold(record, 0, add),
        native: (record) => Object.values(record).reduce(add, 0),
        remeda: (record) => remeda.reduce(remeda.values(record), add, 0),
        'es-toolkit': (record) => compat.reduce(record, add, 0),
        lodash: (record) => lodash.reduce(record, add, 0),
      },
      { targets: { peer: 1.2 } },
    ),
    row('`some`', {
      ours: (record) => fusion.some(record, isRare),
      native: (record) => Object.values(record).some(isRare),
      'es-toolkit': (record) => toolkit.findKey(record, isRare) !== undefined,
      lodash: (record) => lodash.some(record, isRare),
    }),
    row('`every`', {
      ours: (record) => fusion.every(record, isCommon),
      native: (record) => Object.values(record).every(isCommon),
      'es-toolkit': (record) => compat.every(record, isCommon),
      lodash: (record) => lodash.every(record, isCommon),
    }),
    row('`none`', {
      ours: (record) => fusion.none(record, isRare),
      native: (record) => !Object.values(record).some(isRare),
      'es-toolkit': (record) => toolkit.findKey(record, isRare) === undefined,
      lodash: (record) => !lodash.some(record, isRare),
    }),
    row('`count`', {
      ours: (record) => fusion.count(record, isKept),
      native: (record) => Object.values(record).filter(isKept).length,
      remeda: (record) => remeda.filter(remeda.values(record), isKept).length,
      'es-toolkit': (record) => compat.filter(record, isKept).length,
      lodash: (record) => lodash.filter(record, isKept).length,
    }),
    row('`find`', {
      ours: (record) => fusion.find(record, isSought),
      native: (record) => Object.values(record).find(isSought),
      remeda: (record) => remeda.find(remeda.values(record), isSought),
      'es-toolkit': (record) => compat.find(record, isSought),
      lodash: (record) => lodash.find(record, isSought),
    }),
    row('`includes`', {
      ours: (record) => fusion.includes(record, 'absent'),
      native: (record) => Object.values(record).includes('absent'),
      remeda: (record) => remeda.isIncludedIn('absent', remeda.values(record)),
      'es-toolkit': (record) => compat.includes(record, 'absent'),
      lodash: (record) => lodash.includes(record, 'absent'),
    }),
    row(
      '`equal`',
      {
        ours: (record, index) => fusion.equal(record, twins[index]),
        native: (record, index) => loops.equal(record, twins[index]),
        remeda: (record, index) => remeda.isDeepEqual(record, twins[index]),
        'es-toolkit': (record, index) => toolkit.isEqual(record, twins[index]),
        'fast-equals': (record, index) => deepEqual(record, twins[index]),
      },
      { targets: { peer: 1 } },
    ),
    row(
      '`setAtKey`',
      {
        ours: (_, index) => (fusion.setAtKey(targets[index], key, index), targets[index]),
        native: (_, index) => ((targets[index][key] = index), targets[index]),
        'es-toolkit': (_, index) => compat.set(targets[index], key, index),
        lodash: (_, index) => lodash.set(targets[index], key, index),
      },
      { answer: undo },
    ),
    row(
      '`assign`',
      {
        ours: (record, index) => (fusion.assign(targets[index], record), targets[index]),
        native: (record, index) => Object.assign(targets[index], record),
        'es-toolkit': (record, index) => compat.assign(targets[index], record),
        lodash: (record, index) => lodash.assign(targets[index], record),
      },
      { targets: { peer: 1.45 }, answer: undo },
    ),
  ];
}
