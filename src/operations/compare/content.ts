// Comparing a `Map`, `Set`, `RegExp`, `URL` or buffer by what it holds.

import { bytesOf, type LeafKind, leafKindOf } from '../../protocol/walk/leaves.js';
import { type Comparison, newComparison, type Rules } from './comparison.js';
import { equalValues, sequencesDiffer } from './equal.js';
import { hashField, hashSequence } from './hash.js';
import { orderSequences } from './order.js';

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;
/** `[key, value]` for a `Map`, and `[member]` for a `Set`. */
type Row = unknown[];

const isCollection = (kind: LeafKind): boolean => kind === 'Map' || kind === 'Set';

/** The rows of a collection, but for those that `other` holds too. */
function rowsOf(kind: LeafKind, collection: object, other?: object): Row[] {
  const rows: Row[] = [];
  (collection as Collection).forEach((value: unknown, key: unknown) => {
    const shared =
      (other as Collection | undefined)?.has(key) &&
      (kind === 'Set' || (other as Map<unknown, unknown>).get(key) === value);
    if (!shared) rows.push(kind === 'Set' ? [value] : [key, value]);
  });
  return rows;
}

/** What the others hold, as a sequence. It is no value of the user's, so no case applies to it. */
function contentOf(kind: LeafKind, value: object): ArrayLike<unknown> {
  if (kind === 'RegExp') return [(value as RegExp).source, (value as RegExp).flags];
  return kind === 'URL' ? [(value as { href: string }).href] : bytesOf(value);
}

const rowsDiffer = (walk: Comparison, left: Row, right: Row): boolean =>
  sequencesDiffer(walk, left, 'tuple', right, 'tuple');
const orderRows = (walk: Comparison, left: unknown, right: unknown): number =>
  orderSequences(walk, left, 'tuple', right, 'tuple', undefined);

/** Each row takes one equal partner, which it finds among those with its hash. */
function collectionsDiffer(walk: Comparison, kind: LeafKind, left: object, right: object): boolean {
  if ((left as Collection).size !== (right as Collection).size) return true;
  walk.work += (left as Collection).size;
  const hashed = (rows: Row[]): [number, Row][] => rows.map((row) => [hashSequence(walk, row, 'tuple'), row]);
  const [wanted, offered] = [hashed(rowsOf(kind, left, right)), hashed(rowsOf(kind, right, left))];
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

/** The rules of `comparing` without cases. */
export const byContent: Rules = {
  standIn: (_walk, value) => value,

  differ(walk, left, right) {
    const kind = leafKindOf(left);
    if (!kind || kind !== leafKindOf(right)) return true;
    if (isCollection(kind)) return collectionsDiffer(walk, kind, left, right);
    const content = contentOf(kind, left);
    walk.work += content.length;
    return !equalValues(walk.operation, content, contentOf(kind, right));
  },

  order(walk, left, right) {
    const kind = leafKindOf(left);
    if (!kind || kind === 'Date' || kind !== leafKindOf(right)) return NaN;
    if (!isCollection(kind))
      return orderRows(newComparison(walk.operation), contentOf(kind, left), contentOf(kind, right));
    const [first, second] = [left, right].map((collection) =>
      rowsOf(kind, collection).sort((one, other) => orderRows(walk, one, other)),
    );
    for (let index = 0; index < Math.min(first.length, second.length); index++) {
      const order = orderRows(walk, first[index], second[index]);
      if (order) return order;
    }
    return Math.sign(first.length - second.length);
  },

  hash(walk, value) {
    const kind = leafKindOf(value);
    if (!kind) return undefined;
    if (isCollection(kind))
      return rowsOf(kind, value).reduce(
        (sum, row) => (sum + hashField(0, hashSequence(walk, row, 'tuple'))) | 0,
        0,
      );
    const content = contentOf(kind, value);
    walk.work += content.length;
    return hashField(0, content);
  },
};
