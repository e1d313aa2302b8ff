// The heart of every write: the members of one object, in order.

import { isAbsent } from '../protocol/view.js';
import { isNullish, isObject } from '../support/properties.js';
import { type Access, accessIn, property } from './access.js';
import { isNamed, unnamed } from './change.js';
import { heldAt, openFrame, store } from './store.js';
import { detach, mayBeLive } from './windows.js';
import {
  copying,
  type Frame,
  type How,
  type Members,
  type Write,
  type WriteMember,
  type Writer,
} from './write.js';

/** Whether a write is sure to replace a child, and never to go into it. */
export function isReplaced({ kind }: Writer): boolean {
  return kind === 'value' || kind === 'codec' || kind === 'asIs' || kind === 'reference';
}

/**
 * Writes `changes[index]` to each member that is named. Members with a getter and no setter go last. If `how` is
 * `copying`, the owner is a copy that nobody else has yet.
 */
export function writeMembers(
  write: Write,
  accesses: Members['accesses'],
  owner: object,
  keys: Members['keys'],
  changes: unknown[],
  how: How,
): void {
  const frame = openFrame(write, accesses, owner, keys, !!(how & copying));
  const { olds } = frame;
  const { bare } = write.verb;
  const before = write.changes;
  // One setter may change what another getter gives, so all the old values are read before the first write.
  let count = 0;
  for (let index = 0; index < changes.length; index++) {
    const change = changes[index];
    if (!isNamed(change)) continue;
    count++;
    const access = accesses ? accesses[index] : property;
    const old = (olds[index] = read(access, owner, keys[index]));
    // A new value may be another window on the storage that is about to change.
    if (!access.nesting && isObject(change) && mayBeLive(old) && (!bare || mayBeLive(change)))
      if (access.get(owner, keys[index]) !== old) changes[index] = detach(write.operation, old, change);
  }
  let late: number[] | undefined;
  for (let index = 0; index < changes.length; index++) {
    if (!isNamed(changes[index])) continue;
    const access = accesses ? accesses[index] : property;
    const isFresh = write.changes === before || !(bare ?? access.nesting);
    const old = isFresh ? olds[index] : read(access, owner, keys[index]);
    if (!isNamed(old) || !writeMember(write, frame, index, old, changes[index], how, count === 1))
      (late ??= []).push(index);
  }
  if (late || (count > 1 && write.changes > before)) writeComputed(write, frame, changes, how, late ?? []);
  write.frame = frame.above;
}

/** What a member holds. A computed one may throw until its turn comes, and then gives `unnamed`. */
function read(access: Access, owner: object, key: PropertyKey): unknown {
  try {
    return heldAt(access, owner, key);
  } catch (error) {
    if (access.modeOf(owner, key) !== 'getter') throw error;
    return unnamed;
  }
}

/** Writes the members that go last: those in `late`, and any that was passed over as unchanged and has changed since. */
function writeComputed(write: Write, frame: Frame, changes: unknown[], how: How, late: number[]): void {
  const { owner, keys, olds } = frame;
  const before = write.changes;
  for (let index = 0, turn = 0; index < changes.length; index++) {
    const change = changes[index];
    if (!isNamed(change)) continue;
    const access = accessIn(frame, index);
    const { nesting } = access;
    const isLate = late[turn] === index && ++turn;
    if (!isLate && !(nesting ? isReplaced(nesting) : write.verb.bare && !isObject(change))) continue;
    const now = heldAt(access, owner, keys[index]);
    if (
      isLate ||
      (!Object.is(now, nesting ? olds[index] : change) && access.modeOf(owner, keys[index]) === 'getter')
    )
      writeMember(write, frame, index, now, change, how, true);
  }
  // A setter that looks an id up in one of those children has found nothing yet.
  for (let index = late[0] + 1; write.changes > before && index < changes.length; index++) {
    const access = accessIn(frame, index);
    if (access.nesting || !isNamed(changes[index]) || isNullish(changes[index]) || isAbsent(changes[index]))
      continue;
    const now = access.get(owner, keys[index]);
    if (isNullish(now)) writeMember(write, frame, index, now, changes[index], how, true);
  }
}

const writeMember: WriteMember = (write, frame, index, old, change, how, isLast) => {
  const { verb } = write;
  const enter = accessIn(frame, index).nesting?.member ?? (isObject(change) && verb.member);
  if (enter) return enter(write, frame, index, old, change, how, isLast);
  // Only `assign` and its kin write an unchanged value.
  if (!verb.bare || !Object.is(old, change)) store(write, frame, index, old, change);
  return true;
};
