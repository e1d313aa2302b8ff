import type { Hot } from '../../codegen/lanes.js';
import { compareLane } from '../../codegen/pair-lanes.js';
import { described, shown, typeError } from '../../protocol/errors.js';
import type { NoPositions, Positional } from '../../protocol/kinds.js';
import { enter, type Trail } from '../../protocol/nesting.js';
import { open, tryOpen } from '../../protocol/open.js';
import { keyAt, View } from '../../protocol/view.js';
import { timeOf } from './dates.js';
import { equalValues, equalViews } from './equal.js';

/**
 * Orders two sequences element by element, at every depth: negative if the first comes first, zero if they are
 * {@link equal}, else positive. A prefix comes first, strings go by code unit and `false` comes before `true`. It
 * throws on unequal values that have no order: mixed types, `NaN`, records, and structs whose keys differ.
 *
 * @example
 * ```ts
 * compare([2, 'b'], [11, 'a']); // => -1
 * ```
 * @category Compare
 */
export function compare<Left extends Positional, Right extends Positional>(
  left: Left | NoPositions,
  right: Right | NoPositions,
): number;
export function compare(left: unknown, right: unknown): number {
  if (right instanceof View) {
    const run = (right as Hot).$compare;
    if (run !== undefined) return run(left, (right as Hot).$source) as number;
  }
  return comparePlain.call(undefined, left, right);
}

function comparePlain(left: unknown, right: unknown): number {
  const first = open('compare', left);
  const second = open('compare', right);
  return compareLane(first, second, comparePlain, orderValues) ?? orderViews(first, second, undefined, []);
}

function orderValues(left: unknown, right: unknown, key: PropertyKey, trail?: Trail): number {
  // Each kind has a comparison of its own, so that V8 compiles each for one type.
  if (typeof left === 'number' && typeof right === 'number' && left - right) return left < right ? -1 : 1;
  if (typeof left === 'string' && typeof right === 'string' && left !== right) return left < right ? -1 : 1;
  if (typeof left === 'boolean' && typeof right === 'boolean') return left === right ? 0 : left ? 1 : -1;
  return left === right ? 0 : orderOthers(left, right, key, trail);
}

function orderOthers(left: unknown, right: unknown, key: PropertyKey, trail: Trail = []): number {
  if (typeof left === 'bigint' && typeof right === 'bigint') return left < right ? -1 : 1;
  const first = tryOpen(left);
  const second = tryOpen(right);
  if (first && second) {
    enter('compare', trail, left);
    const order = orderViews(first, second, key, trail);
    trail.pop();
    return order;
  }
  if (equalValues('compare', left, right)) return 0;
  const gap = first || second ? NaN : (timeOf(left) ?? NaN) - (timeOf(right) ?? NaN);
  const named = (value: unknown): string => (value !== value ? 'NaN' : described(value));
  return Math.sign(gap) || unordered(`${named(left)} and ${named(right)} have no order`, key);
}

function orderViews(left: View, right: View, key: PropertyKey | undefined, trail: Trail): number {
  const shared = Math.min(left.$size, right.$size);
  const alike =
    left.$kind === right.$kind &&
    left.$kind !== 'record' &&
    (left.$keys === right.$keys ||
      left.$keys?.every((name, index) => index >= shared || name === keyAt(right, index)));
  if (!alike) {
    if (equalViews('compare', left, right, trail)) return 0;
    unordered(`a ${left.$kind} and a ${right.$kind} have no order; use one adapt() for both`, key);
  }
  for (let index = 0; index < shared; index++) {
    const order = orderValues(left.$get(index), right.$get(index), keyAt(left, index), trail);
    if (order) return order;
  }
  return Math.sign(left.$size - right.$size);
}

function unordered(reason: string, key: PropertyKey | undefined): never {
  return typeError('compare', key === undefined ? reason : `at ${shown(key)}, ${reason}`);
}
