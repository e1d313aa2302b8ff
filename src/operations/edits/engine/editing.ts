// Planning changes at paths, for `applyDiff` and `setAtPath`.
//
// The changes are grouped by their next key, level by level, so each value on a changed path is visited once and no
// other is read. There are two ways down. `planInside` writes into the objects that are there. `edited` builds a new
// value and leaves the old one alone. That one serves where the outcome is stored whole: under a model or a codec, and
// where one change replaces a value that others then go into.

import { storageOf } from '../../../protocol/classify.js';
import { absent, isAbsent, type Step, type Transaction, type View } from '../../../protocol/view.js';
import { Adapted } from '../../../protocol/views/adapted.js';
import type { Nesting } from '../../../protocol/views/shape.js';
import { RecordView, setProperty } from '../../../protocol/views/stored.js';
import { enter, leave } from '../../../protocol/walk/depth.js';
import { matches } from '../../../protocol/walk/matches.js';
import { Memo, memoAt } from '../../../protocol/walk/memo.js';
import { commit } from '../../../protocol/write/commit.js';
import { leftToEarlier, mayChoose, planChoice } from '../../../protocol/write/computed.js';
import { below, planHolding, thawed } from '../../../protocol/write/inside.js';
import { hasSharedSetter, holderOf, located } from '../../../protocol/write/places.js';
import { addStep, plan } from '../../../protocol/write/transaction.js';
import { typeError } from '../../../support/errors.js';
import { isNullish, isObject, owns, type Properties } from '../../../support/properties.js';
import { times } from '../../../support/times.js';
import { plainCopyOf } from '../../copy/plain-copies.js';
import { type Edit, edited, type Ends, grouped, sizeAfter, stepOf } from './outcome.js';
import { noElement, opened, placeAt, type Stepping, storageAt } from './steps.js';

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

/**
 * Plans edits that go into `held`, to which their first `depth` keys lead. It gives what must be held afterwards:
 * `held`, or a copy where that cannot be written or is an array for a setter.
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
  isChosen = false,
): void {
  const { operation, ledger, entersModels } = transaction;
  const { path } = edits[0];
  const [view, index] = located(given, position);
  const [owner, place, own] = holderOf(view, index);
  const nesting = own ?? item;
  const held = owner.$get(place);
  const outcomeOf = (some: readonly Edit[], level: number): unknown =>
    edited(transaction, nesting ? nesting.show(held) : held, some, level);
  if (!isChosen && mayChoose(transaction, owner, place, held))
    return planChoice(transaction, [owner, place], held, undefined, (inner) => {
      try {
        planElement(inner, given, position, edits, depth, item, true);
      } catch (error) {
        // A second attempt may follow. Each edit must have seen the value that is there now.
        if (!ledger.tried) outcomeOf(edits, depth);
        throw error;
      }
    });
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
    transaction.choice?.claimed.push(held);
  } else {
    // The object stands on another changed path too. A diff tells its changes on each. If they differ, this place gets
    // its own.
    const [first, second] = [outcomeOf(...earlier), outcomeOf(edits, depth)];
    if (matches(operation, first, second)) leftToEarlier(transaction, held);
    else {
      const copy = plainCopyOf(operation, second);
      next = nesting ? nesting.plan(transaction, undefined, copy) : copy;
    }
  }
  transaction.path.pop();
  planHolding(transaction, owner, place, held, next, ledger.changes > changes, nesting);
}

/**
 * Whether a path comes to a field of a model's child, and does not end in a collection or go into what a codec shows.
 */
function reachesField(nesting: Nesting, held: unknown, stepping: Stepping): boolean {
  const { path, depth } = stepping;
  if (depth === path.length || isNullish(held)) return false;
  const [container, item] = opened(held, nesting, path[depth]);
  if (!item) return container instanceof Adapted;
  const child = owns(container as object, path[depth]) ? (container as Properties)[path[depth]] : undefined;
  return reachesField(item, child, { ...stepping, depth: depth + 1 });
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
