import type { Hot } from '../../codegen/fast-paths.js';
import { equalFastPath } from '../../codegen/pair-paths.js';
import { isKeyed, type Storage, storageOf } from '../../protocol/classify.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { timeOf } from '../../protocol/walk/leaves.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { type Comparison, descend, newComparison } from './comparison.js';
import { firstDifference } from './differences.js';

/**
 * Whether two sequences hold the same values, at every depth. Dates go by their time, `NaN` equals itself and `-0`
 * equals `0`; other objects equal only themselves. Key order does not matter, and a keyed sequence never equals a tuple.
 *
 * @param left Any sequence. Pass an instance with methods through its adapter.
 * @param right The sequence to compare it with.
 * @throws A `RangeError` for a cycle, or for nesting more than 500 deep, unless a difference ends the walk first. A
 *   `TypeError` if either is no sequence.
 * @example
 * ```ts
 * equal({ id: 1, seen: [new Date(0)] }, { seen: [new Date(0)], id: 1 }); // => true
 * equal([1], { 0: 1 }); // => false
 * ```
 * @category Compare
 */
export function equal<Left extends Sequence, Right extends Sequence>(
  left: SequenceArgument<Left>,
  right: SequenceArgument<Right>,
): boolean;
export function equal(left: unknown, right: unknown): boolean {
  if (right instanceof Adapted) {
    const run = (right as Hot).$equal;
    if (run !== undefined) return run(left, (right as Hot).$source) as boolean;
  }
  return equalPlain.call(undefined, left, right);
}

function equalPlain(left: unknown, right: unknown): boolean {
  const first = storageOf('equal', left);
  const second = storageOf('equal', right);
  return (
    equalFastPath(first, second, equalPlain, equalValues) ??
    !sequencesDiffer(newComparison('equal'), left, first, right, second)
  );
}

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
  return (
    (first !== second && isKeyed(first) !== isKeyed(second)) ||
    !!firstDifference(walk, left, first, right, second, differ, true)
  );
}
