// Operations that the lists beside this one lack, for the check of linear time. Each works on any kind, unless it
// is `positional`. The native code is for a tuple, and does like work, not always the same.

import * as fusion from 'fusion-seq';
import { row } from '../harness/warm.js';

export function rows(kit) {
  const { twins, targets, change, isKept, visit } = kit;
  const positional = { positional: true };
  const walk = (view) => fusion.forEach(view, visit);
  return [
    row('`hash`', { ours: (sequence) => fusion.hash(sequence) }),
    row('`compare`', { ours: (sequence) => fusion.compare(sequence, twins[0]) }, positional),
    row(
      '`format`',
      { ours: (sequence) => fusion.format(sequence), native: (tuple) => JSON.stringify(tuple) },
      positional,
    ),
    row('`replace`', {
      ours: (sequence) => fusion.replace(sequence, 'Oslo', null),
      native: (tuple) => tuple.map((value) => (value === 'Oslo' ? null : value)),
    }),
    row('`update`', { ours: () => fusion.update(targets[0], change) }),
    row('`swap`', { ours: (sequence) => fusion.swap(sequence, twins[0]) }),
    row('`filterView`, read', { ours: (sequence) => walk(fusion.filterView(sequence, isKept)) }),
    row('`transformView`, read', { ours: (sequence) => walk(fusion.transformView(sequence, change)) }),
    row('`zipView`, read', { ours: (sequence) => walk(fusion.zipView(sequence, twins[0])) }, positional),
    row('`reverseView`, read', { ours: (sequence) => walk(fusion.reverseView(sequence)) }, positional),
    row('`sliceView`, read', { ours: (sequence) => walk(fusion.sliceView(sequence, 1, -1)) }, positional),
    row('`concatView`, read', { ours: (sequence) => walk(fusion.concatView(sequence, [1])) }, positional),
    row('`flattenView`, read', { ours: (sequence) => walk(fusion.flattenView(sequence)) }, positional),
  ];
}
