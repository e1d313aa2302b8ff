// How `patch` plans its writes: which values it goes into, and which it replaces. docs/nested.md has the rules as a table.

import { classifyPositional, isKeyed, type Storage } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { placesFor } from '../../protocol/pairing.js';
import { absent, keyAt, type Transaction, type View } from '../../protocol/view.js';
import { RecordView } from '../../protocol/views/stored.js';
import { enter, leave } from '../../protocol/walk/depth.js';
import { leafOf } from '../../protocol/walk/leaves.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { isPlain, storageOfValue } from '../../protocol/walk/values.js';
import { below, planHolding, thawed } from '../../protocol/write/inside.js';
import { listedOrder } from '../../protocol/write/places.js';
import { newTransaction, plan, planOver, refuseAt } from '../../protocol/write/transaction.js';
import { described } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import { descriptorOf, isAccessor, isObject, type Name, type Properties } from '../../support/properties.js';
import { copyPlainParts, symbolsOf } from './copying.js';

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
 * `planMerge` for the commonest case: plain changes to a record that is stored in plain properties from the top down. There
 * no setter needs a notice and no getter can have made a copy, so it goes straight into a plain record inside.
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
): void {
  const changes = isObject(value) && isObject(old) && changesFor(transaction, old, value);
  if (!changes)
    return planOver(
      transaction,
      view,
      index,
      value === old && transaction.spares ? old : copyPlainParts(transaction.operation, value),
      old,
    );

  const { ledger, path } = transaction;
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
      `holds a ${described(old)}, whose fields no adapter lists; give a whole one, or list them with nested()`,
    );
  const before = ledger.changes;
  enter(inner, value, old);
  mergeOnce(inner, typeof storage === 'object' ? storage : new RecordView(draft, []), changes);
  leave(inner);
  path.pop();
  const isChanged = ledger.changes > before;
  planHolding(transaction, view, index, old, isChanged ? draft : old, isChanged);
}

/** The fields of `value`, if they are to be written into `old`. It gives `undefined` if `value` replaces `old`. */
function changesFor({ merge }: Transaction, old: object, value: object): View | undefined {
  const given = storageOfValue(value);
  if (!given || !isKeyed(given)) return undefined;
  const storage = storageOfValue(old);
  if (storage ? !isKeyed(storage) : leafOf(old)) return undefined;
  // In a value that is written whole, a record is replaced. Only plain data that would cost an instance its class goes in.
  if (!merge && (storage === 'record' || given !== 'record')) return undefined;

  const changes = viewOf(value, given);
  let keys = changes.$keys as readonly Name[];
  if (!storage && !isPartOfOpaque(old, value, keys)) return undefined;
  const isWithGetters = given instanceof RecordView;
  if (
    storage &&
    (isWithGetters || (storage instanceof RecordView && given === 'record' && !isPlain(value)))
  ) {
    const taken = keysFromInstance(old, viewOf(old, storage), value, keys);
    if (!taken) return undefined;
    keys = taken;
  }
  if (given !== 'record' && !isWithGetters) return changes;
  return new RecordView(value, storage === 'record' ? [...keys, ...symbolsOf(value)] : keys);
}

/** Which fields of an instance are written into `old`, or `undefined` if the instance replaces `old` and loses nothing. */
function keysFromInstance(
  old: object,
  target: View,
  instance: object,
  keys: readonly Name[],
): readonly Name[] | undefined {
  const fields = target.$keys as Name[];
  // An instance may have more fields than the type of the old value, and the compiler cannot refuse those.
  const shared = keys.filter((key) => indexOfKey(fields, key) >= 0);
  if (target.$kind === 'struct') return shared;
  // It replaces another instance, which may be of another class or immutable, unless it is a mere part of that one.
  if (!isPlain(old)) return shared.length === keys.length && keys.length < fields.length ? keys : undefined;
  if (fields.every((key) => Object.hasOwn(instance, key))) return undefined;
  return shared.length ? keys.filter((key) => Object.hasOwn(instance, key) || Object.hasOwn(old, key)) : keys;
}

/**
 * Whether a value is a mere part of an opaque instance: the instance has each of its keys, own or inherited, and the
 * value brings no method of its own. The types ask for a whole value there, but parsed JSON has no types.
 */
function isPartOfOpaque(instance: object, value: object, keys: readonly Name[]): boolean {
  const isMethod = (owner: object, key: Name): boolean =>
    typeof descriptorOf(owner, key)?.value === 'function';
  return keys.every((key) => key in instance && !(isMethod(instance, key) && isMethod(value, key)));
}
