import type { Hot } from '../../codegen/lanes.js';
import { equalLane } from '../../codegen/pair-lanes.js';
import type { Sequence, SequenceArgument } from '../../protocol/kinds.js';
import { enter, type Trail } from '../../protocol/nesting.js';
import { open, tryOpen } from '../../protocol/open.js';
import { partners } from '../../protocol/pairing.js';
import { View } from '../../protocol/view.js';
import { timeOf } from './dates.js';

/**
 * Whether two sequences hold the same values, at every depth. Dates go by their time, `NaN` equals itself and `-0`
 * equals `0`; other objects equal only themselves. Key order does not matter, and a keyed sequence never equals a tuple.
 *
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
  if (right instanceof View) {
    const run = (right as Hot).$equal;
    if (run !== undefined) return run(left, (right as Hot).$source) as boolean;
  }
  return equalPlain.call(undefined, left, right);
}

function equalPlain(left: unknown, right: unknown): boolean {
  const first = open('equal', left);
  const second = open('equal', right);
  return equalLane(first, second, equalPlain, equalValues) ?? equalViews('equal', first, second, []);
}

export function equalValues(operation: string, left: unknown, right: unknown, trail?: Trail): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return left !== left && right !== right;
  return equalObjects(operation, left, right, trail);
}

function equalObjects(operation: string, left: unknown, right: unknown, trail: Trail = []): boolean {
  const first = tryOpen(left);
  const second = tryOpen(right);
  if (!first || !second)
    return !first && !second && timeOf(left) !== undefined && Object.is(timeOf(left), timeOf(right));
  enter(operation, trail, left);
  const same = equalViews(operation, first, second, trail);
  trail.pop();
  return same;
}

export function equalViews(operation: string, left: View, right: View, trail: Trail): boolean {
  if (left.$size !== right.$size || !left.$keys !== !right.$keys) return false;
  const places = left.$keys === right.$keys ? undefined : partners(left, right, true);
  for (let index = 0, size = left.$size; index < size; index++) {
    const place = places ? places[index] : index;
    if (place < 0 || !equalValues(operation, left.$get(index), right.$get(place), trail)) return false;
  }
  return true;
}
