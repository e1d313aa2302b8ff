// Going through two sequences that pair, with the loop that suits how they are stored.

import type { Storage } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { partnerOf } from '../protocol/pairing.js';
import { absent, keyAt } from '../protocol/view.js';
import { readerOf, routeAt } from '../protocol/views/adapted.js';
import type { Properties } from '../support/properties.js';
import type { Comparison } from './comparison.js';

/** Gets two partners that are not identical. An element without a partner comes with `absent`. */
type PairVisitor<Within, Result> = (walk: Within, left: unknown, right: unknown, key: PropertyKey) => Result;

/**
 * Visits the pairs in the order of `left`, then what only `right` has, and gives the first result that is truthy.
 * Both must have keys, or neither. If the sizes differ and `uneven` is given, that is the result.
 */
export function firstDifference<Within extends Comparison, Result>(
  walk: Within,
  left: unknown,
  leftStorage: Storage,
  right: unknown,
  rightStorage: Storage,
  visit: PairVisitor<Within, Result>,
  uneven?: Result,
): Result | undefined {
  if (leftStorage === 'tuple' && rightStorage === 'tuple')
    return inItems(walk, left as unknown[], right as unknown[], visit, uneven);
  if (leftStorage === 'record' && rightStorage === 'record')
    return inProperties(walk, left as Properties, right as Properties, visit, uneven);
  return inViews(walk, left, leftStorage, right, rightStorage, visit, uneven);
}

function inItems<Within extends Comparison, Result>(
  walk: Within,
  left: unknown[],
  right: unknown[],
  visit: PairVisitor<Within, Result>,
  uneven?: Result,
): Result | undefined {
  if (uneven && left.length !== right.length) return uneven;
  const size = Math.max(left.length, right.length);
  walk.work += size;
  for (let index = 0; index < size; index++) {
    const one = index < left.length ? left[index] : absent;
    const other = index < right.length ? right[index] : absent;
    const result = one !== other && visit(walk, one, other, index);
    if (result) return result;
  }
  return undefined;
}

const lists = (record: object, key: string): boolean =>
  Object.prototype.propertyIsEnumerable.call(record, key);

function inProperties<Within extends Comparison, Result>(
  walk: Within,
  left: Properties,
  right: Properties,
  visit: PairVisitor<Within, Result>,
  uneven?: Result,
): Result | undefined {
  const keys = Object.keys(right);
  let index = 0;
  let unpaired = keys.length;
  walk.work += unpaired;
  for (const key in left) {
    if (!Object.prototype.hasOwnProperty.call(left, key)) continue;
    const paired = (index < keys.length && keys[index++] === key) || lists(right, key);
    if (paired) unpaired--;
    const one = left[key];
    const other = paired ? right[key] : absent;
    if (one === other) continue;
    // Records of different sizes differ. Counting the keys has a cost, so it waits until there is an object to go into.
    if (uneven && typeof one === 'object') {
      if (Object.keys(left).length !== keys.length) return uneven;
      uneven = undefined;
    }
    const result = visit(walk, one, other, key);
    if (result) return result;
  }
  for (index = 0; unpaired && index < keys.length; index++) {
    const result = !lists(left, keys[index]) && visit(walk, absent, right[keys[index]], keys[index]);
    if (result) return result;
  }
  return undefined;
}

/** The loop that serves every storage. A write needs no other, and so carries no other. */
export function inViews<Within extends Comparison, Result>(
  walk: Within,
  first: unknown,
  firstStorage: Storage,
  second: unknown,
  secondStorage: Storage,
  visit: PairVisitor<Within, Result>,
  uneven?: Result,
): Result | undefined {
  const left = viewOf(first, firstStorage);
  const right = viewOf(second, secondStorage);
  const size = left.$size;
  walk.work += size;
  const otherSize = right.$size;
  if (uneven && size !== otherSize) return uneven;
  const keys = left.$keys;
  const otherKeys = right.$keys;
  const readLeft = readerOf(left);
  const readRight = readerOf(right);
  let unpaired = otherSize;
  for (let index = 0; index < size; index++) {
    const place = partnerOf(keys, index, otherKeys, otherSize);
    if (place >= 0) unpaired--;
    let one = readLeft(index);
    let other = place < 0 ? absent : readRight(place);
    const compared =
      one !== other &&
      place >= 0 &&
      (routeAt(left, index)?.nesting ?? routeAt(right, place)?.nesting)?.compared;
    if (compared) [one, other] = [compared(one, !!walk.rules.sign), compared(other, !!walk.rules.sign)];
    const result = one !== other && visit(walk, one, other, keys ? keys[index] : index);
    if (result) return result;
  }
  for (let index = 0; unpaired && index < otherSize; index++) {
    const result =
      partnerOf(otherKeys, index, keys, size) < 0 &&
      visit(walk, absent, readRight(index), keyAt(right, index));
    if (result) return result;
  }
  return undefined;
}
