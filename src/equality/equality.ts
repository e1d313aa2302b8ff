// Whether two values are equal. This is the one meaning of that word: for the comparisons, and for the writes.

import { isKeyed, type Storage } from '../protocol/classify.js';
import { isAbsent } from '../protocol/view.js';
import { type Adapted, alike } from '../protocol/views/adapted.js';
import type { Row } from '../protocol/views/nesting.js';
import { isCollection, leafOf, rowsOf, tagOf } from '../protocol/walk/leaves.js';
import { areUnlikeArrays, storageOfValue } from '../protocol/walk/values.js';
import { type Comparison, descend } from './comparison.js';
import { inViews } from './differences.js';

/** Whether two elements differ. Either may be `absent`. */
export function differ(walk: Comparison, left: unknown, right: unknown, key: PropertyKey): boolean {
  const { standIn, isLenient } = walk.rules;
  if (standIn) return valuesDiffer(walk, standIn(walk, left, key), standIn(walk, right, key), key);
  if (isLenient && (left === undefined ? isAbsent(right) : right === undefined && isAbsent(left)))
    return false;
  return valuesDiffer(walk, left, right, key);
}

/** The same, once any stand-ins are in place. */
export function valuesDiffer(walk: Comparison, left: unknown, right: unknown, key?: PropertyKey): boolean {
  if (left === right) return false;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right)
    return left === left || right === right;
  return descend(walk, objectsDiffer, left, right, key);
}

function objectsDiffer(walk: Comparison, left: object, right: object): boolean {
  const verdict = walk.rules.judge?.(walk, left, right);
  if (verdict !== undefined) return verdict;
  const first = storageOfValue(left);
  const second = storageOfValue(right);
  if (first && second) return sequencesDiffer(walk, left, first, right, second);
  return first !== second || leavesDiffer(walk, left, right);
}

export function sequencesDiffer(
  walk: Comparison,
  left: unknown,
  first: Storage,
  right: unknown,
  second: Storage,
): boolean {
  const { differAlike, isLenient, loop = inViews } = walk.rules;
  if (differAlike && alike(first, second)) return differAlike(walk, first as Adapted, second as Adapted);
  return (
    (first === second ? areUnlikeArrays(left, right) : isKeyed(first) !== isKeyed(second)) ||
    !!loop(walk, left, first, right, second, differ, !isLenient || !isKeyed(first))
  );
}

/**
 * Whether two objects that are no sequences differ. The rows of a collection hold the user's values, so the
 * rules apply to them. Any other content is a list of primitives.
 */
export function leavesDiffer(walk: Comparison, left: object, right: object): boolean {
  const content = leafOf(left);
  if (!content || tagOf(left) !== tagOf(right)) return true;
  if (isCollection(content)) return rowsDiffer(walk, rowsOf(left), rowsOf(right));
  const [items, others] = [content(left), content(right)];
  let index = items.length;
  walk.work += index;
  if (index !== others.length) return true;
  while (index-- && !valuesDiffer(walk, items[index], others[index]));
  return index >= 0;
}

/**
 * Whether two collections differ, in any order of their rows. Each row of `left` must find an equal row of `right` that
 * is not taken yet. It looks only among those with its own hash, which keeps the time linear.
 */
function rowsDiffer(walk: Comparison, left: Row[], right: Row[]): boolean {
  if (left.length !== right.length) return true;
  walk.work += left.length;
  // The very same rows are set aside first. A proxy's `has` cannot do that: it would take a member for its draft.
  const offered = new Map(right.map((row) => [row[0], row]));
  const wanted = left.filter(([key, value]) => offered.get(key)?.[1] !== value || !offered.delete(key));
  const { hashRow = (_, [key]) => (typeof key === 'object' ? 0 : key) } = walk.rules;
  const buckets = new Map<unknown, Row[]>();
  for (const row of offered.values()) {
    const hash = hashRow(walk, row);
    if (!buckets.get(hash)?.push(row)) buckets.set(hash, [row]);
  }
  return wanted.reverse().some((row) => {
    const bucket = buckets.get(hashRow(walk, row)) ?? [];
    let index = bucket.length - 1;
    while (index >= 0 && sequencesDiffer(walk, row, 'tuple', bucket[index], 'tuple')) index--;
    return index < 0 || !bucket.splice(index, 1);
  });
}
