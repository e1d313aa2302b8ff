// The top level of `assign`, `swap`, `update` and `patch`, where two sequences pair by key or by position.

import { type Storage, storageOf } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { pairsByKey } from '../protocol/pairing.js';
import { keyAt, type View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import { valuesOf } from '../protocol/views/stored.js';
import { indexOfKey } from '../support/key-index.js';
import { type Name, owns } from '../support/properties.js';
import { times } from '../support/times.js';
import { accessAt, fieldsOf } from './access.js';
import { unnamed } from './change.js';
import { writeMembers } from './members.js';
import { noPlace } from './plain-forms.js';
import { atomically, catchUp } from './rollback.js';
import { byReference, type How, type Lined, type Members, newWrite, taken, type Write } from './write.js';

/** The elements of a view, or the first `size` of them. */
export function membersOf(view: View, size = view.$size): Members {
  if (view instanceof Adapted)
    return { accesses: fieldsOf(view.$shape()), owner: view.$source, keys: view.$keys };
  return {
    accesses: times(size, (index) => accessAt(view, index)),
    owner: view,
    keys: times(size, (index) => keyAt(view, index)),
  };
}

/** Lines up the values of `source` with their places in the target. Only `patch` adds keys to a record. */
export function linedUp(
  write: Write,
  target: unknown,
  storage: Storage,
  source: View,
  values: unknown[],
): Lined {
  const byKey = pairsByKey(write.operation, [source, storage]);
  const names = source.$keys as readonly Name[];
  const owner = target as object;
  if (storage === 'record') {
    if (!write.verb.bare)
      for (const key of names)
        if (!owns(owner, key)) noPlace(write, key, 'to add a key to a record, use patch()');
    return { target, accesses: undefined, owner, keys: names, changes: values };
  }
  const { $keys: keys, $size: size } = viewOf(target, storage);
  const changes = times<unknown>(byKey ? size : Math.min(size, values.length), () => unnamed);
  for (let index = 0; index < values.length; index++) {
    const place = byKey ? indexOfKey(keys as Name[], names[index]) : index;
    if (place < 0 || place >= size) noPlace(write, byKey ? names[index] : index);
    changes[place] = values[index];
  }
  if (storage === 'tuple')
    return { target, accesses: undefined, owner, keys: changes.map((_, index) => index), changes };
  const members = membersOf(storage, changes.length);
  return { target, accesses: members.accesses, owner: members.owner, keys: members.keys, changes };
}

/** Reads all the changes, and then writes them, all or nothing. `lineUp` gives them. */
export function writeTargets(write: Write, lineUp: () => Lined[], how: How): void {
  atomically(write, () => {
    const roots = (write.roots = lineUp());
    for (const { accesses, changes } of roots)
      for (let index = 0; index < changes.length; index++)
        changes[index] = taken(write, accesses?.[index].nesting, changes[index]);
    for (const { target, accesses, owner, keys, changes } of roots) {
      write.target = target;
      writeMembers(write, accesses, owner, keys, changes, how);
      catchUp(write);
    }
  });
}

/** `assign`, for a source that has been opened. */
export function assignFrom(
  operation: string,
  target: unknown,
  source: View,
  values = valuesOf(source),
  storage = storageOf(operation, target),
): void {
  const write = newWrite(operation, byReference);
  writeTargets(write, () => [linedUp(write, target, storage, source, values)], 0);
}

/** `assign`, for one element of a view. It serves as a route's `write`. */
export function writeField(operation: string, view: View, index: number, value: unknown): boolean {
  const { accesses, owner, keys } =
    view instanceof Adapted
      ? membersOf(view)
      : { accesses: [accessAt(view, index)], owner: view, keys: [keyAt(view, index)] };
  const changes = keys.map((key) => (key === keyAt(view, index) ? value : unnamed));
  writeTargets(newWrite(operation, byReference), () => [{ target: view, accesses, owner, keys, changes }], 0);
  return true;
}
