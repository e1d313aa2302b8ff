// Operations that read a tuple, or write into one.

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
  const { twins, targets, undo, visit, add, isKept, isRare, isCommon, isSought } = kit;
  const oneIfKept = (value) => (isKept(value) ? 1 : 0);

  return [
    row('`size`', {
      ours: (tuple) => fusion.size(tuple),
      native: (tuple) => tuple.length,
      remeda: (tuple) => remeda.length(tuple),
      'es-toolkit': (tuple) => compat.size(tuple),
      lodash: (tuple) => lodash.size(tuple),
    }),
    row('`isEmpty`', {
      ours: (tuple) => fusion.isEmpty(tuple),
      native: (tuple) => tuple.length === 0,
      remeda: (tuple) => remeda.isEmpty(tuple),
      'es-toolkit': (tuple) => compat.isEmpty(tuple),
      lodash: (tuple) => lodash.isEmpty(tuple),
    }),
    row('`at`', {
      ours: (tuple) => fusion.at(tuple, 3),
      native: (tuple) => tuple[3],
      remeda: (tuple) => remeda.prop(tuple, 3),
      'es-toolkit': (tuple) => compat.nth(tuple, 3),
      lodash: (tuple) => lodash.nth(tuple, 3),
    }),
    row('`front`', {
      ours: (tuple) => fusion.front(tuple),
      native: (tuple) => tuple[0],
      remeda: (tuple) => remeda.first(tuple),
      'es-toolkit': (tuple) => toolkit.head(tuple),
    }),
    row('`back`', {
      ours: (tuple) => fusion.back(tuple),
      native: (tuple) => tuple.at(-1),
      remeda: (tuple) => remeda.last(tuple),
      'es-toolkit': (tuple) => toolkit.last(tuple),
    }),
    row(
      '`forEach`',
      {
        ours: (tuple) => (fusion.forEach(tuple, visit), taken()),
        native: (tuple) => (tuple.forEach(visit), taken()),
        remeda: (tuple) => (remeda.forEach(tuple, visit), taken()),
        'es-toolkit': (tuple) => (compat.forEach(tuple, visit), taken()),
        lodash: (tuple) => (lodash.forEach(tuple, visit), taken()),
      },
      { targets: { native: 1.5, peer: 2 } },
    ),
    row('`fold`', {
      ours: (tuple) => fusion.fold(tuple, 0, add),
      native: (tuple) => tuple.reduce(add, 0),
      remeda: (tuple) => remeda.reduce(tuple, add, 0),
      'es-toolkit': (tuple) => compat.reduce(tuple, add, 0),
      lodash: (tuple) => lodash.reduce(tuple, add, 0),
    }),
    row('`reverseFold`', {
      ours: (tuple) => fusion.reverseFold(tuple, 0, add),
      native: (tuple) => tuple.reduceRight(add, 0),
      'es-toolkit': (tuple) => compat.reduceRight(tuple, add, 0),
      lodash: (tuple) => lodash.reduceRight(tuple, add, 0),
    }),
    row('`some`', {
      ours: (tuple) => fusion.some(tuple, isRare),
      native: (tuple) => tuple.some(isRare),
      'es-toolkit': (tuple) => compat.some(tuple, isRare),
      lodash: (tuple) => lodash.some(tuple, isRare),
    }),
    row('`every`', {
      ours: (tuple) => fusion.every(tuple, isCommon),
      native: (tuple) => tuple.every(isCommon),
      'es-toolkit': (tuple) => compat.every(tuple, isCommon),
      lodash: (tuple) => lodash.every(tuple, isCommon),
    }),
    row('`none`', {
      ours: (tuple) => fusion.none(tuple, isRare),
      native: (tuple) => !tuple.some(isRare),
      'es-toolkit': (tuple) => !compat.some(tuple, isRare),
      lodash: (tuple) => !lodash.some(tuple, isRare),
    }),
    row('`count`', {
      ours: (tuple) => fusion.count(tuple, isKept),
      native: (tuple) => tuple.filter(isKept).length,
      remeda: (tuple) => remeda.sumBy(tuple, oneIfKept),
      'es-toolkit': (tuple) => toolkit.sumBy(tuple, oneIfKept),
    }),
    row('`find`', {
      ours: (tuple) => fusion.find(tuple, isSought),
      native: (tuple) => tuple.find(isSought),
      remeda: (tuple) => remeda.find(tuple, isSought),
      'es-toolkit': (tuple) => compat.find(tuple, isSought),
      lodash: (tuple) => lodash.find(tuple, isSought),
    }),
    row('`findIndex`', {
      ours: (tuple) => fusion.findIndex(tuple, isSought),
      native: (tuple) => tuple.findIndex(isSought),
      remeda: (tuple) => remeda.findIndex(tuple, isSought),
      'es-toolkit': (tuple) => compat.findIndex(tuple, isSought),
      lodash: (tuple) => lodash.findIndex(tuple, isSought),
    }),
    row('`includes`', {
      ours: (tuple) => fusion.includes(tuple, 'absent'),
      native: (tuple) => tuple.includes('absent'),
      remeda: (tuple) => remeda.isIncludedIn('absent', tuple),
      'es-toolkit': (tuple) => compat.includes(tuple, 'absent'),
      lodash: (tuple) => lodash.includes(tuple, 'absent'),
    }),
    row(
      '`equal`',
      {
        ours: (tuple, index) => fusion.equal(tuple, twins[index]),
        native: (tuple, index) => tuple.every((value, at) => value === twins[index][at]),
        remeda: (tuple, index) => remeda.isDeepEqual(tuple, twins[index]),
        'es-toolkit': (tuple, index) => toolkit.isEqual(tuple, twins[index]),
        'fast-equals': (tuple, index) => deepEqual(tuple, twins[index]),
      },
      { targets: { peer: 1 } },
    ),
    row(
      '`setAt`',
      {
        ours: (_, index) => (fusion.setAt(targets[index], 0, index), targets[index]),
        native: (_, index) => ((targets[index][0] = index), targets[index]),
        'es-toolkit': (_, index) => compat.set(targets[index], 0, index),
        lodash: (_, index) => lodash.set(targets[index], 0, index),
      },
      { answer: undo },
    ),
    row(
      '`assign`',
      {
        ours: (tuple, index) => (fusion.assign(targets[index], tuple), targets[index]),
        native: (tuple, index) => loops.copyInto(targets[index], tuple),
        'es-toolkit': (tuple, index) => compat.assign(targets[index], tuple),
        lodash: (tuple, index) => lodash.assign(targets[index], tuple),
      },
      { answer: undo },
    ),
  ];
}
