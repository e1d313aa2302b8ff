// The top level of `assign`, `swap`, `update` and `patch`, where two sequences pair by key or by position.

import { type Storage, storageOf } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { pairsByKey } from '../protocol/pairing.js';
import { keyAt, type View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import { elementsOf } from '../protocol/views/handle.js';
import { indexOfKey } from '../support/key-index.js';
import { isObject, type Name, owns } from '../support/properties.js';
import { times } from '../support/times.js';
import { accessAt, fieldsOf } from './access.js';
import { unnamed } from './change.js';
import { writeMembers } from './members.js';
import { noPlace } from './plain-forms.js';
import { atomically, catchUp } from './rollback.js';
import { byReference, type How, type Claim, type Members, newWrite, taken, type Write } from './write.js';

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

/** The change to the members of a target. It is read at once, and its `into` writes it. */
function rootOf(
  write: Write,
  target: unknown,
  { accesses, owner, keys }: Members,
  changes: unknown[],
  how: How,
): Claim {
  for (let index = 0; index < changes.length; index++)
    changes[index] = taken(write, accesses?.[index].nesting, changes[index]);
  const into = (): void => {
    write.target = target;
    writeMembers(write, accesses, owner, keys, changes, how);
  };
  return { held: owner, into, how };
}

/** Lines up the values of `source` with their places in the target. Only `patch` adds keys to a record. */
export function linedUp(
  write: Write,
  target: unknown,
  storage: Storage,
  source: View,
  values: unknown[],
  how: How,
): Claim {
  const byKey = pairsByKey(write.operation, [source, storage]);
  const owner = target as object;
  let keys = source.$keys as readonly PropertyKey[];
  let changes = values;
  if (storage !== 'record') {
    const { $keys: names, $size: size } = viewOf(target, storage);
    changes = times(byKey ? size : values.length, () => unnamed);
    values.forEach((value, index) => {
      const place = byKey ? indexOfKey(names as Name[], keys[index] as Name) : index;
      if (place < 0 || place >= size) noPlace(write, byKey ? keys[index] : index);
      changes[place] = value;
    });
    if (storage === 'tuple') keys = [...values.keys()];
  } else if (!how)
    for (const key of keys)
      if (!owns(owner, key)) noPlace(write, key, 'to add a key to a record, use patch()');
  const members = isObject(storage)
    ? membersOf(storage, changes.length)
    : { accesses: undefined, owner, keys };
  return rootOf(write, target, members, changes, how);
}

/** Reads all the changes, and then writes them, all or nothing. */
export function writeRoots(write: Write, read: () => Claim[]): void {
  atomically(write, () => {
    for (const { into } of (write.roots = read())) {
      (into as () => void)();
      catchUp(write);
    }
  });
}

/** `assign`, for a source that has been opened. */
export function assignFrom(
  operation: string,
  target: unknown,
  source: View,
  values = elementsOf(source),
  storage = storageOf(operation, target),
): void {
  const write = newWrite(operation, byReference);
  writeRoots(write, () => [linedUp(write, target, storage, source, values, 0)]);
}

/** `assign`, for one element of a view. It serves as a route's `write`. */
export function writeField(operation: string, view: View, index: number, value: unknown): boolean {
  const write = newWrite(operation, byReference);
  const key = keyAt(view, index);
  const members =
    view instanceof Adapted
      ? membersOf(view)
      : { accesses: [accessAt(view, index)], owner: view, keys: [key] };
  const changes = members.keys.map((each) => (each === key ? value : unnamed));
  writeRoots(write, () => [rootOf(write, view, members, changes, 0)]);
  return true;
}
