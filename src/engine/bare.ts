// Going into a member that is not nested, as `patch`, `setAtPath` and `applyDiff` do.

import { equalValues, exactly } from '../equality/equal-values.js';
import { classify, isKeyed, type Storage } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { isAbsent, type View } from '../protocol/view.js';
import { RecordView } from '../protocol/views/stored.js';
import { copied, copyIfPlain, newCopying } from '../protocol/walk/copying.js';
import { leafOf } from '../protocol/walk/leaves.js';
import { isOpaque, isPlain, storageOfValue } from '../protocol/walk/values.js';
import { described } from '../support/errors.js';
import { isObject, type Name, symbolsOf } from '../support/properties.js';
import { property } from './access.js';
import { unnamed, Whole } from './change.js';
import { once } from './claims.js';
import { copyOfRecord, isCopyable } from './containers.js';
import { writeInside } from './inside.js';
import { takePlain, withoutWholes } from './intake.js';
import { writeMembers } from './members.js';
import { changesFor, expectProperties } from './plain-forms.js';
import { membersOf } from './top.js';
import {
  type Into,
  copying,
  type How,
  inValue,
  merges,
  refuseAt,
  taken,
  type Verb,
  type Write,
  type WriteHeld,
} from './write.js';

/** For a change that is a copy, and so may be stored as it is. It is merged into what is held, or replaces that. */
export const writeData: WriteHeld = (write, held, change, how) => {
  if (
    isObject(held) &&
    held !== change &&
    !(change instanceof Whole) &&
    goesInto(write, held, change as object, how)
  )
    return once(write, mergeInto, undefined, held, change, how);
  // One `whole()` may stand in several places, and each gets a copy of its own.
  const value = write.whole
    ? copied(newCopying(write.operation, copyIfPlain), withoutWholes(write, change))
    : change;
  return equalValues(write.operation, held, value, exactly) ? held : value;
};

export const patching: Verb = { take: takePlain, member: writeInside, bare: writeData };

/** Whether a change is written into what is held, and does not replace it. It refuses what would lose data or a class. */
function goesInto(write: Write, held: object, change: object, how: How): boolean {
  const given = classify(change);
  const storage = storageOfValue(held);
  if (typeof given === 'object' || (given && isPlain(change))) {
    if (!storage && typeof given === 'string') expectNoInstance(write, held);
    return (
      !!storage &&
      isKeyed(storage) &&
      isKeyed(given) &&
      (merges(how) || (given === 'record' && !isPlain(held)))
    );
  }
  if (!merges(how) || !storage || !isOpen(storage) || given === 'tuple' || leafOf(change)) return false;
  if (isOpaque(change)) return isPlain(held) && !!expectNoLoss(write, held, change);
  // An instance without methods is a record too. It is stored as it is only where that loses nothing.
  const keys = viewOf(held, storage).$keys as Name[];
  return !keys.every((key) => (isPlain(held) ? Object.hasOwn(change, key) : key in change));
}

export function expectNoInstance(at: Pick<Write, 'place'>, held: object): void {
  if (isOpaque(held))
    refuseAt(
      at,
      `holds an instance of ${described(held)}, which plain data cannot replace; list it in nested()`,
    );
}

/** Refuses an instance in the place of a record, unless it has all the record's keys. */
export function expectNoLoss(at: Pick<Write, 'place'>, record: object, instance: object): undefined {
  const lost = Object.keys(record).find((key) => !(key in instance));
  if (lost !== undefined)
    refuseAt(
      at,
      `would be lost, since the ${described(instance)} lacks it; pass plain data, or whole()`,
      lost,
    );
}

const mergeInto: Into<undefined> = (write, _way, held, change, how) => {
  const storage = storageOfValue(held) as Storage;
  if (!isOpen(storage)) return writeStruct(write, held, storage as View, change, how);
  const plain = expectProperties(write, change);
  // An instance or a struct has not been copied, as plain data has.
  const isCopy = isPlain(change as object);
  const keys = [...(viewOf(plain, storageOfValue(plain) as Storage).$keys as Name[]), ...symbolsOf(plain)];
  const changes = keys.map((key) => {
    const value = plain[key];
    return value === undefined && merges(how) ? unnamed : isCopy ? value : taken(write, undefined, value);
  });
  return writeProperties(write, held, storage, keys, changes, how);
};

/** Whether keys may come and go: in a record, or in an instance without methods. */
export const isOpen = (storage: Storage): boolean => storage === 'record' || storage instanceof RecordView;

/** For what cannot be copied: a struct, or an instance with getters. */
function expectNotInValue(write: Write, how: How): void {
  if (how & inValue) refuseAt(write, 'belongs to a value, and cannot be copied; pass a new one in whole()');
}

/** Writes a change into a struct, or into a view with keys. */
export function writeStruct(write: Write, held: object, view: View, change: unknown, how: How): object {
  expectNotInValue(write, how);
  const { accesses, owner, keys } = membersOf(view);
  writeMembers(
    write,
    accesses,
    owner,
    keys,
    changesFor(write, keys as Name[], undefined, change, how),
    how & ~copying,
  );
  return held;
}

/** Writes these properties of an open object, or of its copy. It gives the one that has been written. */
export function writeProperties(
  write: Write,
  held: object,
  storage: Storage,
  keys: readonly PropertyKey[],
  changes: unknown[],
  how: How,
): object {
  if (storage !== 'record' && Object.keys(held).length < (storage as View).$size)
    expectNotInValue(write, how);
  const isCopied = how & inValue || (how & copying && isCopyable(undefined, held));
  const target = isCopied ? copyOfRecord(held) : held;
  const before = write.changes;
  if (storage !== 'record') {
    // In an instance the setters go first, so that a backing field cannot hide a change.
    const isLater = keys.map((key) => +(property.modeOf(held, key) !== 'setter'));
    const order = [...keys.keys()].sort((left, right) => isLater[left] - isLater[right]);
    // An instance keeps its getters. For one of them, to go is to become `undefined`.
    changes = order.map((index) =>
      isAbsent(changes[index]) && !Object.hasOwn(held, keys[index]) ? undefined : changes[index],
    );
    keys = order.map((index) => keys[index]);
  }
  writeMembers(write, undefined, target, keys, changes, isCopied ? how : how & ~copying);
  return write.changes > before ? target : held;
}
