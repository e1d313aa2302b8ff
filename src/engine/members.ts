// The heart of every write: the members of one object, in order.

import { isAbsent } from '../protocol/view.js';
import { isNullish, isObject } from '../support/properties.js';
import { accessIn, type Mode, property } from './access.js';
import { isNamed } from './change.js';
import { heldAt, openFrame, store } from './store.js';
import { detach, mayBeLive } from './windows.js';
import { copying, type How, type Members, type Write, type WriteMember } from './write.js';

/**
 * Writes `changes[index]` to each member that is named. Members with a getter and no setter go last, and are not read
 * before then. If `how` is `copying`, the owner is a copy that nobody else has yet.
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
  const { length } = changes;
  const { bare } = write.verb;
  const modes = new Array<Mode>(length);
  let before = write.changes;
  let firstLate = length;
  // One setter may change what another getter gives, so all the old values are read before the first write.
  for (let index = 0; index < length; index++) {
    const change = changes[index];
    if (!isNamed(change)) continue;
    const access = accesses ? accesses[index] : property;
    if ((modes[index] = access.modeOf(owner, keys[index])) === 'getter') {
      firstLate = Math.min(firstLate, index);
      continue;
    }
    const old = (olds[index] = heldAt(frame, index));
    // A new value may be another window on the storage that is about to change.
    if (!access.nesting && isObject(change) && mayBeLive(old) && (!bare || mayBeLive(change)))
      if (heldAt(frame, index) !== old) changes[index] = detach(write.operation, old, change);
  }
  for (let index = 0; index < length; index++) {
    if (!modes[index] || modes[index] === 'getter') continue;
    const isFresh = write.changes === before || !(bare ?? accessIn(frame, index).nesting);
    writeMember(
      write,
      frame,
      index,
      isFresh ? olds[index] : heldAt(frame, index),
      changes[index],
      how,
      modes[index],
    );
  }
  before = write.changes;
  for (let index = firstLate; index < length; index++)
    if (modes[index] === 'getter')
      writeMember(write, frame, index, heldAt(frame, index), changes[index], how, 'getter');
  // A setter that looks an id up in one of those children has found nothing yet.
  for (let index = firstLate; write.changes > before && index < length; index++) {
    const change = changes[index];
    if (modes[index] && !accessIn(frame, index).nesting && !isNullish(change) && !isAbsent(change)) {
      const now = heldAt(frame, index);
      if (isNullish(now)) writeMember(write, frame, index, now, change, how, modes[index]);
    }
  }
  write.frame = frame.above;
}

const writeMember: WriteMember = (write, frame, index, old, change, how, mode) => {
  const { verb } = write;
  const enter = accessIn(frame, index).nesting?.member ?? (isObject(change) && verb.member);
  if (enter) enter(write, frame, index, old, change, how, mode);
  // Only `assign` and its kin write an unchanged value.
  else if (!verb.bare || !Object.is(old, change)) store(write, frame, index, old, change, mode);
};
