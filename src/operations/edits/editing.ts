// Planning changes at paths, for `applyDiff` and `setAtPath`.
//
// The changes are grouped by their next key, level by level, so each value on a changed path is visited once and no other
// is read. There are two ways down. `planInside` writes into the objects that are there. `edited` builds a new value and
// leaves the old one alone. That one serves where the outcome is stored whole: under a model or a codec, and where one
// change replaces a value that others then go into.

import { type Storage, storageOf } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { absent, isAbsent, keyAt, type Step, type Transaction, type View } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import type { Nesting } from '../../protocol/views/shape.js';
import { RecordView, setProperty, valuesOf } from '../../protocol/views/stored.js';
import { enter, leave, type Walk } from '../../protocol/walk/depth.js';
import { matches } from '../../protocol/walk/matches.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { commit } from '../../protocol/write/commit.js';
import { below, planHolding, thawed } from '../../protocol/write/inside.js';
import { hasSharedSetter, holderOf, located } from '../../protocol/write/places.js';
import { addStep, plan } from '../../protocol/write/transaction.js';
import { rangeError, shownPath, typeError } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import { isNullish, isObject, type Name, owns, type Properties } from '../../support/properties.js';
import { times } from '../../support/times.js';
import { plainCopyOf } from '../copy/plain-copies.js';
import { keyOfStep, noElement, opened, placeAt, type Stepping, storageAt } from './steps.js';

/** One change, whatever it came from. */
export interface Edit {
  readonly path: readonly PropertyKey[];
  /** Whether it adds an item to a list, or takes one away. */
  readonly resizes: boolean;
  /** Gives the new value for the one that is there. Either may be `absent`. */
  apply(there: unknown): unknown;
}

export interface Editing extends Transaction {
  /** Whether a path goes on into the children of a model, as in `setAtPath`. Otherwise they are written whole. */
  readonly entersModels?: boolean;
}

/** Makes the edits inside `target`, all or nothing. */
export function makeEdits(transaction: Editing, target: unknown, edits: readonly Edit[]): void {
  const { operation } = transaction;
  storageOf(operation, target);
  if (!edits.length) return;
  if (edits.some(({ path }) => !path.length))
    typeError(operation, 'an empty path would replace the target itself; use assign()');
  if (planInside(transaction, target, edits, 0) !== target)
    typeError(operation, 'the target cannot take the changes in place; it is frozen, or of a fixed length');
  commit(transaction);
}

/** The edits by their key at this depth, each group in its own order. A struct's fields come in their listed order. */
function grouped(
  { operation }: Walk,
  storage: Storage,
  edits: readonly Edit[],
  depth: number,
): [PropertyKey, Edit[]][] {
  const groups = new Map<PropertyKey, Edit[]>();
  for (const edit of edits) {
    const key = keyOfStep({ operation, path: edit.path, depth }, storage);
    const group = groups.get(key);
    if (group) group.push(edit);
    else groups.set(key, [edit]);
  }
  const keys = typeof storage === 'object' && storage.$kind === 'struct' ? (storage.$keys as Name[]) : [];
  return [...groups].sort(
    ([left], [right]) => indexOfKey(keys, left as Name) - indexOfKey(keys, right as Name),
  );
}

/** The items that come to a list or go from it, by index. One that goes is `absent`. */
type Ends = Map<number, unknown>;

const stepOf = ({ operation }: Walk, edits: readonly Edit[], depth: number): Stepping => ({
  operation,
  path: edits[0].path,
  depth,
});

/**
 * Plans edits that go into `held`, to which their first `depth` keys lead. It gives what must be held afterwards: `held`,
 * or a copy where that cannot be written or is an array for a setter.
 */
function planInside(
  transaction: Editing,
  held: unknown,
  edits: readonly Edit[],
  depth: number,
  nesting?: Nesting,
  hasSetter?: boolean,
): unknown {
  const { ledger, thaws } = transaction;
  if (ArrayBuffer.isView(held) && edits.some(({ resizes }) => resizes))
    return edited(transaction, held, edits, depth);
  const isCopied = Array.isArray(held) && (hasSetter || (thaws && !Object.isExtensible(held)));
  const draft = isCopied ? held.slice() : thawed(transaction, held);
  const [container, item] = opened(draft, nesting, edits[0].path[depth]);
  const storage = storageAt(stepOf(transaction, edits, depth), container);
  const { changes } = ledger;
  const ends: Ends = new Map();
  enter(transaction, edits, undefined, depth);
  for (const [key, group] of grouped(transaction, storage, edits, depth)) {
    const stepping = stepOf(transaction, group, depth);
    const [view, index, isThere] = placeAt(stepping, container as object, storage, key);
    if (isThere && group.every(({ path }) => path.length > depth + 1)) {
      planElement(transaction, view, index, group, depth + 1, item);
      continue;
    }
    if (!isThere && storage === 'tuple' && !group[0].resizes) noElement(stepping);
    const old = isThere ? view.$get(index) : absent;
    let value = edited(transaction, item && isThere ? item.show(old) : old, group, depth + 1);
    if (item && !isNullish(value) && !isAbsent(value)) {
      transaction.path.push(key);
      value = item.plan(transaction, isThere ? old : undefined, value);
      transaction.path.pop();
    }
    // A struct keeps its fields, and an instance its getters. For them, to go is to become `undefined`.
    const goes =
      isAbsent(value) &&
      (storage === 'tuple' || (view instanceof RecordView && Object.hasOwn(view.$record, key)));
    if (storage === 'tuple' && (goes || !isThere)) ends.set(index, value);
    else if (goes || !isThere) addStep(transaction, { owner: view, index, value, old });
    else plan(transaction, view, index, isAbsent(value) ? undefined : value);
  }
  leave(transaction);
  if (ends.size) planEnd(transaction, container as unknown[], ends, stepOf(transaction, edits, depth));
  return ledger.changes > changes ? draft : held;
}

/** Plans edits that all go into the value of one element. `item` is its nesting, if it is an item of a nested array. */
function planElement(
  transaction: Editing,
  given: View,
  position: number,
  edits: readonly Edit[],
  depth: number,
  item?: Nesting,
): void {
  const { operation, ledger, entersModels } = transaction;
  const { path } = edits[0];
  const [view, index] = located(given, position);
  const [owner, place, own] = holderOf(view, index);
  const nesting = own ?? item;
  const held = owner.$get(place);
  const outcomeOf = (some: readonly Edit[], level: number): unknown =>
    edited(transaction, nesting ? nesting.show(held) : held, some, level);
  if (own?.builds && !(entersModels && reachesField(own, held, { operation, path, depth })))
    return plan(transaction, view, index, outcomeOf(edits, depth));

  transaction.path.push(path[depth - 1]);
  const entered = memoAt((ledger.entered ??= new Memo()), nesting?.shape);
  const earlier = isObject(held) ? (entered.get(held) as [Edit[], number] | undefined) : undefined;
  const { changes } = ledger;
  let next = held;
  if (!earlier) {
    next = planInside(
      below(transaction, owner, place),
      held,
      edits,
      depth,
      nesting,
      hasSharedSetter(owner, place),
    );
    if (next === held) entered.set(held, [edits, depth]);
  } else {
    // The object stands on another changed path too. A diff tells its changes on each. If they differ, this place gets its own.
    const [first, second] = [outcomeOf(...earlier), outcomeOf(edits, depth)];
    if (!matches(operation, first, second)) {
      const copy = plainCopyOf(operation, second);
      next = nesting ? nesting.plan(transaction, undefined, copy) : copy;
    }
  }
  transaction.path.pop();
  planHolding(transaction, owner, place, held, next, ledger.changes > changes, nesting);
}

/** Whether a path comes to a field of a model's child, and does not end in a collection or go into what a codec shows. */
function reachesField(nesting: Nesting, held: unknown, stepping: Stepping): boolean {
  const { path, depth } = stepping;
  if (depth === path.length || isNullish(held)) return false;
  const [container, item] = opened(held, nesting, path[depth]);
  if (!item) return container instanceof Adapted;
  const child = owns(container as object, path[depth]) ? (container as Properties)[path[depth]] : undefined;
  return reachesField(item, child, { ...stepping, depth: depth + 1 });
}

/** How long a list is once these items have come or gone. They must be at its end, or they would leave a hole. */
function sizeAfter(size: number, ends: Ends, { operation, path, depth }: Stepping): number {
  let next = size;
  ends.forEach((value, index) => (next += +!isAbsent(value) - +(index < size)));
  ends.forEach((value, index) => {
    if (isAbsent(value) === index < next)
      rangeError(
        operation,
        `${shownPath([...path.slice(0, depth), index])} is not at the end of its list, and would leave a hole`,
      );
  });
  return next;
}

/** Plans to cut an array short, or to add to it. Its other items are not touched. */
function planEnd(transaction: Transaction, array: unknown[], ends: Ends, stepping: Stepping): void {
  const size = sizeAfter(array.length, ends, stepping);
  const start = Math.min(size, array.length);
  const owner: Step['owner'] = {
    $get: () => array.slice(start),
    $set(_index, items, operation) {
      setProperty(operation, array as unknown as Properties, 'length', start);
      (items as unknown[]).forEach((item, offset) =>
        setProperty(operation, array as unknown as Properties, start + offset, item),
      );
    },
  };
  addStep(transaction, {
    owner,
    index: 0,
    value: times(size - start, (offset) => ends.get(start + offset)),
    old: array.slice(start),
  });
}

/** What the edits make of `value`, to which their first `depth` keys lead. It copies each level that they go through. */
function edited(walk: Walk, value: unknown, edits: readonly Edit[], depth: number): unknown {
  for (let start = 0, end = 0; start < edits.length; start = end) {
    while (end < edits.length && edits[end].path.length > depth) end++;
    value = end > start ? rebuilt(walk, value, edits.slice(start, end), depth) : edits[end++].apply(value);
  }
  return value;
}

/** `edited`, for edits that all go further in. */
function rebuilt(walk: Walk, value: unknown, edits: readonly Edit[], depth: number): unknown {
  const stepping = stepOf(walk, edits, depth);
  const storage = storageAt(stepping, value);
  const view = viewOf(value, storage);
  const elements = new Map(valuesOf(view).map((held, index) => [keyAt(view, index), held]));
  const ends: Ends = new Map();
  enter(walk, edits, undefined, depth);
  for (const [key, group] of grouped(walk, storage, edits, depth)) {
    const isThere = elements.has(key);
    if (!isThere && !view.$keys && !group[0].resizes) noElement(stepOf(walk, group, depth));
    const next = edited(walk, isThere ? elements.get(key) : absent, group, depth + 1);
    if (!isThere || isAbsent(next)) ends.set(key as number, next);
    if (isAbsent(next)) elements.delete(key);
    else elements.set(key, next);
  }
  leave(walk);
  if (view.$keys) return Object.fromEntries(elements);
  const items = times(sizeAfter(view.$size, ends, stepping), (index) => elements.get(index));
  return ArrayBuffer.isView(value) ? (value.constructor as ArrayConstructor).from(items) : items;
}
