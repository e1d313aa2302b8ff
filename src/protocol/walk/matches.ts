// Whether a place already holds a value that is about to be written to it.

import { isObject } from '../../support/properties.js';
import { viewOf } from '../open.js';
import { partners } from '../pairing.js';
import { isSame } from '../views/adapted.js';
import { enter, leave, type Walk } from './depth.js';
import { leafOf } from './leaves.js';
import { Memo, memoAt } from './memo.js';
import { storageOfValue } from './values.js';

interface Matching extends Walk {
  /** The pairs of objects that have been met. Had one of them differed, the walk would be over. */
  readonly met: Memo<Memo<true>>;
}

/**
 * Whether two values have the same content. The write path cannot use `equal`, which is built on top of it, and it asks
 * a slightly different question. A missing key counts as `undefined`, since JSON drops that. Known leaves go by their
 * content, in order, since `toPlain` copies them. And cycles are taken.
 */
export function matches(operation: string, left: unknown, right: unknown): boolean {
  return left === right || valuesMatch({ operation, depth: 0, met: new Memo() }, left, right);
}

function valuesMatch(walk: Matching, left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return left === right || Object.is(left, right);
  if (isSame(left, right)) return true;
  const met = memoAt(walk.met, left);
  if (met.get(right)) return true;
  met.set(right, true);
  enter(walk, left, right);
  const result = objectsMatch(walk, left, right);
  leave(walk);
  return result;
}

function objectsMatch(walk: Matching, left: object, right: object): boolean {
  const [first, second] = [storageOfValue(left), storageOfValue(right)];
  if (!first || !second) {
    const leaf = leafOf(left);
    return !!leaf && leaf === leafOf(right) && objectsMatch(walk, leaf.content(left), leaf.content(right));
  }
  const [one, other] = [viewOf(left, first), viewOf(right, second)];
  if (one.$keys ? !other.$keys : other.$keys || one.$size !== other.$size) return false;
  return (
    partners(one, other, true).every((place, index) =>
      valuesMatch(walk, one.$get(index), place < 0 ? undefined : other.$get(place)),
    ) && partners(other, one, true).every((place, index) => place >= 0 || other.$get(index) === undefined)
  );
}
