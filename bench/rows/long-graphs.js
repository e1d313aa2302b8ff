// The deep operations, for the check of linear time.

import * as fusion from 'fusion-seq';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { twins, targets } = kit;
  return [
    row('`toPlain`', {
      ours: (sequence) => fusion.toPlain(sequence),
      native: (tuple) => structuredClone(tuple),
    }),
    row('`diff`', { ours: (sequence) => fusion.diff(sequence, targets[0]) }),
    row('`patch`', { ours: () => fusion.patch(targets[0], twins[0]) }, { keyed: true }),
  ];
}
