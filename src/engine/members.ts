// The heart of every write: the members of one object, in order, and what the setter of each must hear.

import { isAbsent } from '../protocol/view.js';
import { isSame } from '../protocol/views/adapted.js';
import { isNullish, isObject } from '../support/properties.js';
import { type Access, accessIn, property } from './access.js';
import { isNamed, unnamed, Whole } from './change.js';
import { containerOf, contentOf, isCopyable } from './containers.js';
import { expectLast, heldAt, openFrame, store } from './store.js';
import { detach, mayBeLive } from './windows.js';
import {
  aliased,
  copying,
  type Frame,
  type How,
  linking,
  type Members,
  partial,
  type Pool,
  resets,
  type Write,
  type Writer,
} from './write.js';

/** Writes a change into what is held under `key`, and gives what must be held there afterwards. */
export function writeHeld(
  write: Write,
  key: PropertyKey,
  nesting: Writer | undefined,
  held: unknown,
  change: unknown,
  how: How,
  pool?: Pool,
): unknown {
  if (nesting && change instanceof Whole) {
    change = change.value;
    how = (how & ~partial) | resets;
  }
  const run = nesting
    ? !isNullish(change) && !isAbsent(change) && nesting.write
    : isObject(change) && write.verb.bare;
  if (!run) return change;
  const { place } = write;
  write.place = { above: place, key };
  const next = run(write, isAbsent(held) ? undefined : held, change, how, pool);
  write.place = place;
  return next;
}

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

/** Writes one member. It gives `false`, with nothing done, for a getter with no setter whose turn has not come. */
function writeMember(
  write: Write,
  frame: Frame,
  index: number,
  old: unknown,
  change: unknown,
  how: How,
  isLast: boolean,
): boolean {
  const { nesting } = accessIn(frame, index);
  const { bare } = write.verb;
  if (nesting?.defer && !isNullish(change)) nesting.defer(write, frame, index, change, how);
  else if (nesting ?? (bare && isObject(change)))
    return writeInside(write, frame, index, old, change, how, isLast);
  // Only `assign` and its kin write an unchanged value.
  else if (!bare || !Object.is(old, change)) store(write, frame, index, old, change);
  return true;
}

/** `writeMember`, for a change that may go into what the member holds. */
export function writeInside(
  write: Write,
  frame: Frame,
  index: number,
  old: unknown,
  change: unknown,
  how: How,
  isLast: boolean,
): boolean {
  const access = accessIn(frame, index);
  const { nesting } = access;
  const key = frame.keys[index];
  const mode = nesting && isReplaced(nesting) ? 'property' : access.modeOf(frame.owner, key);
  if (mode === 'getter' && !isLast) return false;
  if (mode !== 'property' && mode !== 'own') write.isEnding = false;
  const { changes } = write;
  const waiting = write.later?.length;
  const inner = how | (mode === 'setter' ? copying : mode === 'getter' ? aliased : 0);
  const next = writeHeld(write, key, nesting, old, change, inner);
  if (!Object.is(next, old)) {
    if (nesting) linking.drop?.(write, nesting, old);
    store(write, frame, index, old, next);
  } else if (write.changes > changes && mode !== 'property') {
    // If a reference inside is yet to be linked, the setter hears after that.
    if (write.later?.length === waiting) tell(write, frame, index, old as object);
    else write.later?.push(tell.bind(undefined, write, frame, index, old as object));
  }
  return true;
}

/** Does what a member needs once the inside of `held` has changed in place. */
export function tell(write: Write, frame: Frame, index: number, held: object): void {
  const access = accessIn(frame, index);
  const { owner } = frame;
  const key = frame.keys[index];
  const mode = access.modeOf(owner, key);
  if (mode !== 'setter' && isSame(access.get(owner, key), held)) return;
  // The getter makes its value anew. If that was a copy, and no setter can take it, the change has reached nothing.
  if (mode === 'getter') return expectLast(write, frame, index, held);
  const collection =
    mode === 'setter' && isCopyable(access.nesting, held) && containerOf(access.nesting, held);
  store(
    write,
    frame,
    index,
    held,
    collection ? collection.create(contentOf(collection, held), held) : held,
    true,
  );
}
