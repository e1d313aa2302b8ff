// Comparing known leaves by what they hold. The table of leaves says what that is.

import { type Leaf, leafOf, type Row, timeOf } from '../../../protocol/walk/leaves.js';
import { type Comparison, newComparison, type Rules } from './comparison.js';
import { equalValues, sequencesDiffer } from './equality.js';
import { hashField, hashSequence } from './hashing.js';
import { orderSequences } from './order.js';

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The rows of a collection, but for those that `other` holds too. */
function rowsBesides(leaf: Leaf<object>, collection: object, other: Collection): Row[] {
  return (leaf.content(collection) as Row[]).filter(
    (row) =>
      !other.has(row[0]) || (row.length > 1 && (other as Map<unknown, unknown>).get(row[0]) !== row[1]),
  );
}

const rowsDiffer = (walk: Comparison, left: Row, right: Row): boolean =>
  sequencesDiffer(walk, left, 'tuple', right, 'tuple');
const orderRows = (walk: Comparison, left: unknown, right: unknown): number =>
  orderSequences(walk, left, 'tuple', right, 'tuple', undefined);

/**
 * Whether two collections differ, in any order of their rows. Each row of `left` must find an equal row of `right` that
 * is not taken yet. It looks only among those with its own hash, which keeps the time linear.
 */
function collectionsDiffer(
  walk: Comparison,
  leaf: Leaf<object>,
  left: Collection,
  right: Collection,
): boolean {
  if (left.size !== right.size) return true;
  walk.work += left.size;
  const hashed = (rows: Row[]): [number, Row][] => rows.map((row) => [hashSequence(walk, row, 'tuple'), row]);
  const [wanted, offered] = [hashed(rowsBesides(leaf, left, right)), hashed(rowsBesides(leaf, right, left))];
  const buckets = new Map<number, Row[]>(offered.map(([hash]) => [hash, []]));
  for (const [hash, row] of offered) buckets.get(hash)?.push(row);
  return wanted.some(([hash, row]) => {
    const bucket = buckets.get(hash) ?? [];
    let index = bucket.length - 1;
    while (index >= 0 && rowsDiffer(walk, row, bucket[index])) index--;
    if (index >= 0) bucket.splice(index, 1);
    return index < 0;
  });
}

/**
 * The rules of `comparing` without cases. The rows of a collection hold the user's values, so they are compared within
 * the walk. Any other content is ours, and gets a walk of its own, where no case applies.
 */
export const byContent: Rules = {
  standIn: (_walk, value) => value,

  differ(walk, left, right) {
    const leaf = leafOf(left);
    if (!leaf || leaf !== leafOf(right)) return true;
    if (leaf.isCollection) return collectionsDiffer(walk, leaf, left as Collection, right as Collection);
    const content = leaf.content(left);
    walk.work += content.length;
    return !equalValues(walk.operation, content, leaf.content(right));
  },

  order(walk, left, right) {
    const leaf = leafOf(left);
    if (!leaf || leaf !== leafOf(right) || timeOf(left) !== undefined) return NaN;
    if (leaf.order) return leaf.order(left, right);
    if (!leaf.isCollection)
      return orderRows(newComparison(walk.operation), leaf.content(left), leaf.content(right));
    const [first, second] = [left, right].map((collection) =>
      (leaf.content(collection) as Row[]).sort((one, other) => orderRows(walk, one, other)),
    );
    for (let index = 0; index < Math.min(first.length, second.length); index++) {
      const order = orderRows(walk, first[index], second[index]);
      if (order) return order;
    }
    return Math.sign(first.length - second.length);
  },

  hash(walk, value) {
    const leaf = leafOf(value);
    if (!leaf) return undefined;
    const content = leaf.content(value);
    if (leaf.isCollection)
      return (content as Row[]).reduce(
        (sum, row) => (sum + hashField(0, hashSequence(walk, row, 'tuple'))) | 0,
        0,
      );
    walk.work += content.length;
    return hashField(0, content);
  },
};
