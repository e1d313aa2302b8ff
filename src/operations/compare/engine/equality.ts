// Whether two values are equal, as `equal`, `comparing` and the other comparisons share it.

import { isKeyed, type Storage, storageOf } from '../../../protocol/classify.js';
import { isAbsent } from '../../../protocol/view.js';
import { timeOf } from '../../../protocol/walk/leaves.js';
import { storageOfValue } from '../../../protocol/walk/values.js';
import { type Comparison, descend, newComparison } from './comparison.js';
import { firstDifference } from './differences.js';
import { pairWalker, resultOfHot } from './walkers.js';

export function equalPlain(left: unknown, right: unknown): boolean {
  return !sequencesDiffer(
    newComparison('equal'),
    left,
    storageOf('equal', left),
    right,
    storageOf('equal', right),
  );
}

/** Its body tells whether two sources differ. */
export const equalWalker = /* @__PURE__ */ pairWalker(
  '$equal',
  () => ({ visit: valuesDiffer, start: () => newComparison('equal'), plain: equalPlain }),
  {
    leaf: (visit) => `typeof x=='object'?${visit}:x===x||y===y`,
    closing: 'false',
    uneven: 'true',
    entry: '!run(a,b)',
  },
);

/** `equal` for any two values. */
export function equalValues(operation: string, left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return left !== left && right !== right;
  return !differ(newComparison(operation), left, right, 0);
}

/** Whether two elements differ. Either may be `absent`. */
export function differ(walk: Comparison, left: unknown, right: unknown, key: PropertyKey): boolean {
  const { rules } = walk;
  return rules
    ? valuesDiffer(walk, rules.standIn(walk, left, key), rules.standIn(walk, right, key))
    : valuesDiffer(walk, left, right);
}

/** The same, once any stand-ins are in place. */
export function valuesDiffer(walk: Comparison, left: unknown, right: unknown): boolean {
  if (left === right) return false;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right)
    return left === left || right === right;
  return descend(walk, objectsDiffer, left, right, 0);
}

function objectsDiffer(walk: Comparison, left: object, right: object): boolean {
  const first = storageOfValue(left);
  const second = storageOfValue(right);
  if (first && second) return sequencesDiffer(walk, left, first, right, second);
  return first !== second || leavesDiffer(walk, left, right);
}

export function leavesDiffer(walk: Comparison, left: object, right: object): boolean {
  const time = timeOf(left);
  return time === undefined
    ? (walk.rules?.differ(walk, left, right) ?? true)
    : !Object.is(time, timeOf(right));
}

export function sequencesDiffer(
  walk: Comparison,
  left: unknown,
  first: Storage,
  right: unknown,
  second: Storage,
): boolean {
  const result = resultOfHot(equalWalker, walk, first, second);
  if (!isAbsent(result)) return result as boolean;
  return (
    (first !== second && isKeyed(first) !== isKeyed(second)) ||
    !!firstDifference(walk, left, first, right, second, differ, true)
  );
}
