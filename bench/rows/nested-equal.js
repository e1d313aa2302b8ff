// `equal` on a plain nested record.

import * as toolkit from 'es-toolkit';
import { deepEqual } from 'fast-equals';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { twins } = kit;
  return [
    row(
      '`equal`',
      {
        ours: (node, index) => fusion.equal(node, twins[index]),
        remeda: (node, index) => remeda.isDeepEqual(node, twins[index]),
        'es-toolkit': (node, index) => toolkit.isEqual(node, twins[index]),
        'fast-equals': (node, index) => deepEqual(node, twins[index]),
      },
      { targets: { peer: 1.45 } },
    ),
  ];
}
