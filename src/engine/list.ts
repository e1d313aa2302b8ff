// Writing a collection whose children have positions. It takes a whole list, or edits at some indexes.

import { absent, isAbsent } from '../protocol/view.js';
import { type CollectionNesting, itemAt } from '../protocol/views/nesting.js';
import { setProperty } from '../protocol/views/stored.js';
import { isNullish } from '../support/properties.js';
import { Edits, isNamed } from './change.js';
import { arrays, contentOf } from './containers.js';
import { writeHeld } from './inside.js';
import { expectItems } from './plain-forms.js';
import {
  copying,
  type How,
  linking,
  type Pool,
  refuseAt,
  resets,
  type Write,
  type Writer,
  type Writes,
} from './write.js';

/**
 * Gives the old item that each change goes to. `indexes` are those of edits. It may put a whole value in the place of
 * edits, for an item that has moved. An item that needs no write may get `unnamed`.
 */
export type Pair = (
  write: Write,
  item: Writer,
  olds: readonly unknown[],
  indexes: readonly number[] | undefined,
  changes: unknown[],
  size: number,
) => readonly unknown[];

/** An array that is not declared has no `nesting`. Without `pair`, each change goes to the item at its index. */
export function writeList(
  write: Write,
  nesting: CollectionNesting<Writes> | undefined,
  held: unknown,
  change: unknown,
  how: How,
  pair?: Pair,
  pool?: Pool,
): unknown {
  const collection = nesting?.collection ?? arrays;
  const olds = isNullish(held) ? [] : collection.entries(held);
  const isEdits = change instanceof Edits;
  const indexes = isEdits ? (change.keys as number[]) : undefined;
  const items = ([] as unknown[]).concat(isEdits ? change.changes : expectItems(write, change));
  const size = isEdits ? change.size : items.length;
  const bases = nesting && pair?.(write, nesting.item, olds, indexes, items, size);
  // A setter of one item may move the others.
  const edited = indexes?.map((index) => (index < olds.length ? olds[index] : undefined));

  let isSame = size === olds.length && !isNullish(held);
  for (let turn = 0; turn < items.length; turn++) {
    const index = indexes ? indexes[turn] : turn;
    if (index >= size) continue;
    const item = nesting && itemAt(nesting, index);
    const old = edited ? edited[turn] : index < olds.length ? olds[index] : undefined;
    items[turn] = isNamed(items[turn])
      ? writeHeld(write, index, item, bases ? bases[turn] : old, items[turn], how | resets, pool)
      : old;
    if (Object.is(items[turn], old)) continue;
    isSame = false;
    if (item) linking.drop?.(write, item, old);
  }
  if (isSame) return held;
  if (nesting && linking.drop) for (const old of olds.slice(size)) linking.drop(write, nesting.item, old);

  pool?.keep();
  write.changes++;
  const isInPlace = !isNullish(held) && !(how & copying) && canChange(held, size === olds.length);
  if (isInPlace && olds === held) return writeArray(write, held as unknown[], indexes, items, size);
  const entries = indexes ? Array.prototype.slice.call(olds, 0, size) : items;
  indexes?.forEach((index, turn) => index < size && (entries[index] = items[turn]));
  if (!isInPlace) return collection.create(entries, held ?? undefined);
  const content = contentOf(collection, held);
  write.journal.push(() => void collection.refill?.(held, content));
  if (!collection.refill?.(held, entries)) refuseAt(write, 'is read-only');
  return held;
}

/** A typed array cannot grow, and a list that is frozen or sealed is replaced. */
function canChange(held: object, keepsLength: boolean): boolean {
  if (ArrayBuffer.isView(held)) return keepsLength;
  return Object.isExtensible(held) || (keepsLength && !Object.isFrozen(held));
}

/** Touches only the items that change, so an edit costs the same in a list of any length. */
function writeArray(
  write: Write,
  array: unknown[],
  indexes: readonly number[] | undefined,
  items: unknown[],
  size: number,
): unknown[] {
  const { length } = array;
  const olds: [key: PropertyKey, old: unknown][] = [];
  write.journal.push(() => olds.reverse().forEach(([key, old]) => setProperty(array, key, old)));
  const set = (key: number | 'length', value: unknown): void => {
    const old = key in array ? array[key] : absent;
    if (Object.is(old, value)) return;
    olds.push([key, old]);
    if (!setProperty(array, key, value)) refuseAt(write, 'is read-only', key);
  };
  for (let index = size; index < length; index++) if (index in array) olds.push([index, array[index]]);
  set('length', size);
  items.forEach((item, turn) => isAbsent(item) || set(indexes ? indexes[turn] : turn, item));
  return array;
}
