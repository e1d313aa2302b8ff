// How `patch` plans its writes. `merge-rules.ts` decides which values it goes into, and which it replaces.

import { classifyPositional, type Storage } from '../../protocol/classify.js';
import { placesFor } from '../../protocol/pairing.js';
import { absent, keyAt, type Transaction, type View } from '../../protocol/view.js';
import { RecordView } from '../../protocol/views/stored.js';
import { enter, leave } from '../../protocol/walk/depth.js';
import { matches } from '../../protocol/walk/matches.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { mayChoose, planChoice } from '../../protocol/write/computed.js';
import { below, planHolding, thawed } from '../../protocol/write/inside.js';
import { listedOrder } from '../../protocol/write/places.js';
import { newTransaction, plan, planOver, refuseAt } from '../../protocol/write/transaction.js';
import { described } from '../../support/errors.js';
import { isAccessor, isObject, type Name, type Properties } from '../../support/properties.js';
import { copyPlainParts, symbolsOf } from './copying.js';
import { changesFor } from './merge-rules.js';

/** Up to this many values, a pair is not remembered: to plan one twice costs less than the memo. */
const fewMerges = 32;

/** A transaction that merges keyed values, copies what it stores, and notifies setters. */
export function newMerging(operation: string): Transaction {
  return newTransaction(operation, mergeOver, mergeOnce);
}

/** Plans each of the changes into the target. A record or an instance gains the keys that it lacks. */
export function planMerge(transaction: Transaction, target: object, storage: Storage, changes: View): void {
  const keys = changes.$keys;
  const isOpen = keys && (storage === 'record' || storage instanceof RecordView);
  const [view, places] = isOpen
    ? [new RecordView(target, keys)]
    : placesFor(transaction.operation, changes, target, storage, transaction.path);
  const order = places && listedOrder(view, places);
  for (let turn = 0, size = changes.$size; turn < size; turn++) {
    const index = order ? order[turn] : turn;
    const value = changes.$get(index);
    if (value === undefined) continue;
    if (isOpen && !hasField(target, keys[index])) mergeOver(transaction, view, index, value, absent);
    else plan(transaction, view, places ? places[index] : index, value);
  }
}

/**
 * `planMerge` for the commonest case: plain changes to a record that is stored in plain properties from the top down.
 * There no setter needs a notice and no getter can have made a copy, so it goes straight into a plain record inside.
 */
export function planRecords(transaction: Transaction, target: Properties, changes: Properties): void {
  const keys: Name[] = Object.keys(changes);
  if (transaction.depth) for (const symbol of symbolsOf(changes)) keys.push(symbol);
  const view = new RecordView(target, keys);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const value = changes[key];
    if (value === undefined) continue;
    if (!isObject(value)) {
      planOver(transaction, view, index, value, hasField(target, key) ? target[key] : absent);
      continue;
    }
    const stored = Object.getOwnPropertyDescriptor(target, key)?.value as unknown;
    // A few levels cannot hold a cycle or many paths. Past those, `mergeOver` brings its guards.
    if (
      transaction.depth < 4 &&
      transaction.ledger.merges++ < fewMerges &&
      isPlainRecord(stored) &&
      isPlainRecord(value)
    ) {
      transaction.depth++;
      transaction.path.push(key);
      // A reactive proxy gives the raw object in a descriptor, and its own proxy only to a read.
      planRecords(transaction, target[key] as Properties, value);
      transaction.path.pop();
      transaction.depth--;
    } else mergeOver(transaction, view, index, value, hasField(target, key) ? target[key] : absent);
  }
}

function isPlainRecord(value: unknown): value is Properties {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype && !classifyPositional(value);
}

/** Whether an object has a place for a key. Inherited data is no such place: it belongs to every instance. */
export function hasField(object: object, key: PropertyKey): boolean {
  return Object.hasOwn(object, key) || isAccessor(object, key);
}

/** `planMerge` for nested values. A pair that is met on many paths is planned on the first. */
function mergeOnce(transaction: Transaction, target: View, changes: View): void {
  const { ledger } = transaction;
  const object = target instanceof RecordView ? target.$record : target;
  if (ledger.merges++ < fewMerges) return planMerge(transaction, object, target, changes);
  const given = changes instanceof RecordView ? changes.$record : changes;
  const merged = memoAt((ledger.merged ??= new Memo()), object);
  const wasChanged = merged.get(given);
  const before = ledger.changes;
  if (wasChanged) ledger.changes++;
  else if (wasChanged === undefined) {
    planMerge(transaction, object, target, changes);
    merged.set(given, ledger.changes > before);
  }
}

/** `Transaction.over` for a merge: it goes into `old` if it can, and otherwise stores a copy of `value`. */
export function mergeOver(
  transaction: Transaction,
  view: View,
  index: number,
  value: unknown,
  old: unknown,
  isChosen = false,
): void {
  if (!isChosen && isObject(value) && isObject(old) && mayChoose(transaction, view, index, old))
    return planChoice(transaction, [view, index], old, value, (inner, given) =>
      mergeOver(inner, view, index, given, view.$get(index), true),
    );
  const { operation, ledger, path } = transaction;
  // A getter that gives a copy never gives the same object, so only its content can show that it is unchanged.
  if (transaction.spares && isObject(old) && view.$get(index) !== old && matches(operation, old, value))
    return;
  const changes = isObject(value) && isObject(old) && changesFor(transaction, old, value);
  if (!changes)
    return planOver(
      transaction,
      view,
      index,
      value === old && transaction.spares ? old : copyPlainParts(operation, value),
      old,
    );

  const isGuarded = transaction.isGuarded || view.$kind === 'struct';
  const inner = below(
    isGuarded === transaction.isGuarded ? transaction : { ...transaction, isGuarded },
    view,
    index,
  );
  const draft = thawed(inner, old);
  const storage = storageOfValue(draft);
  path.push(keyAt(view, index));
  if (!storage && inner.isGuarded)
    refuseAt(
      inner,
      `holds an instance of ${described(old)}, whose fields no adapter lists; give a whole one, or list them with nested()`,
    );
  if (!transaction.merge) {
    // The value is written whole, and an instance that stands in two places can take only one.
    const claimed = (ledger.claims ??= new Memo()).get(old) ?? ledger.claims.set(old, value);
    if (!matches(operation, claimed, value))
      refuseAt(inner, 'holds an instance that stands in another place too; nest it with a model');
  }
  const before = ledger.changes;
  enter(inner, value, old);
  mergeOnce(inner, typeof storage === 'object' ? storage : new RecordView(draft, []), changes);
  leave(inner);
  path.pop();
  const isChanged = ledger.changes > before;
  planHolding(transaction, view, index, old, isChanged ? draft : old, isChanged);
}
