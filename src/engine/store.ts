// Storing one value in one place. The store is made at once, and its object's frame keeps what a rollback needs.

import { equalValues, leniently } from '../equality/equal-values.js';
import { absent, isAbsent } from '../protocol/view.js';
import { isObject } from '../support/properties.js';
import { accessIn, type Fields, modeAt } from './access.js';
import { unnamed } from './change.js';
import { containerOf, contentOf, createdLike, hasContent, records } from './containers.js';
import { detach, mayBeLive } from './windows.js';
import { type Frame, type Members, refuseAt, type Write } from './write.js';

/** Goes into an object. The caller sets `write.frame` back on its way out. A copy is one that nobody else has yet. */
export function openFrame(
  write: Write,
  accesses: Members['accesses'],
  owner: object,
  keys: Members['keys'],
  isCopy: boolean,
  olds = new Array<unknown>(keys.length),
): Frame {
  const frame: Frame = {
    accesses,
    owner,
    keys,
    above: write.frame,
    place: write.place,
    olds,
    state: isCopy ? 'copy' : 'untouched',
    recalls: undefined,
    running: -1,
  };
  if (!isCopy) write.journal.push(frame);
  return (write.frame = frame);
}

/** What a member holds, or `absent` for a property that is not there. */
export function heldAt(members: Members, index: number): unknown {
  const access = accessIn(members, index);
  const { owner, keys } = members;
  const held = access.get(owner, keys[index]);
  return held === undefined && access.lacks(owner, keys[index]) ? absent : held;
}

/**
 * Stores `value` where `old` is. A read-only place may be given the value that it has once the write is done. With
 * `isChange`, it counts as a change even if it is the old object.
 */
export function store(
  write: Write,
  frame: Frame,
  index: number,
  old: unknown,
  value: unknown,
  mode = modeAt(frame, index),
  isChange = !Object.is(old, value),
): void {
  if (write.isRepeating && equalValues(write.operation, old, value, leniently)) return;
  const access = accessIn(frame, index);
  const { owner, olds } = frame;
  const key = frame.keys[index];
  const reason = access.vetTag?.(value, old);
  if (reason) refuseAt(frame, reason, key);
  if (mode === 'getter') return expectLast(write, frame, index, value);
  if (frame.state === 'untouched') frame.state = 'touched';
  if (frame.state !== 'copy') {
    if (!(index in olds)) olds[index] = old;
    if (mode !== 'property') beforeSetter(write, frame, index, value);
  }
  frame.running = index;
  let isMade;
  try {
    isMade = access.set(owner, key, value);
  } catch (error) {
    if (mode !== 'hidden') throw error;
    return expectLast(write, frame, index, value, [error]);
  }
  frame.running = -1;
  if (!isMade) expectLast(write, frame, index, value);
  // In a repeat, a setter that clamps is given its value once more, and that is no change.
  else if (isChange && !(write.isRepeating && Object.is(heldAt(frame, index), old))) write.changes++;
}

/** A setter may change other members on the side, of its own object or of one above. So before it runs, those are noted. */
export function noteFrom(frame: Frame | undefined): void {
  for (; frame && frame.state !== 'noted'; frame = frame.above) {
    if (frame.state === 'copy') continue;
    frame.state = 'noted';
    const { olds } = frame;
    const all = noted(frame, olds);
    for (let other = 0; other < all.length; other++) if (!(other in olds)) olds[other] = all[other];
  }
}

/** A setter may also copy the new value into the object that it has. */
export function beforeSetter(write: Write, frame: Frame, index: number, value: unknown): void {
  noteFrom(frame);
  const old = frame.olds[index];
  if (isObject(old)) (frame.recalls ??= [])[index] ??= recallOf(write, frame, index, old, value);
}

/** What the members hold that a setter could change, but for those that are `known`. Any other is `unnamed`. */
export function noted(members: Members, known: unknown[] = []): unknown[] {
  try {
    const all = (members.accesses as Fields | undefined)?.read?.(members.owner, true);
    if (all) return all;
  } catch {
    // The loop below finds the member.
  }
  return members.keys.map((_, index) => {
    try {
      return index in known || modeAt(members, index, true) === 'getter' ? unnamed : heldAt(members, index);
    } catch {
      // A member that cannot be read has nothing to put back.
      return unnamed;
    }
  });
}

/** Gives the value to put back: the old object if it is intact, and otherwise a new one with what that holds now. */
function recallOf(
  { operation }: Write,
  frame: Frame,
  index: number,
  old: object,
  value: unknown,
): (isKept: boolean) => unknown {
  const { nesting } = accessIn(frame, index);
  // The inside of such an object has frames of its own.
  if (old === value || nesting?.kind === 'reference') return () => old;
  const memento = nesting?.serving(old).remember?.(operation, old);
  if (memento) return () => (memento.isIntact() ? old : memento.rebuilt());
  if (!nesting && mayBeLive(old) && heldAt(frame, index) !== old) {
    const copy = detach(operation, old, old);
    return () => copy;
  }
  const container = containerOf(nesting, old);
  const collection = container ?? records;
  const content = contentOf(collection, old);
  return (isKept) => {
    // All the state of such an instance is private, so nothing can tell what the setter did to it.
    if (!container && isKept && !content.length)
      refuseAt(
        frame,
        'has a setter that keeps its object, and cannot be put back; nest it',
        frame.keys[index],
      );
    if ((!container && !isKept) || hasContent(collection, old, content)) return old;
    const copy = createdLike(collection, old, content);
    return container ? copy : (Object.setPrototypeOf(copy, Object.getPrototypeOf(old) as object) as object);
  };
}

/** Refuses the write, or throws what the setter has `thrown`, unless the place gives this value once all else is written. */
function expectLast(write: Write, frame: Frame, index: number, value: unknown, thrown?: [unknown]): void {
  (write.checks ??= []).push(() => {
    if (gives(write.operation, frame, index, value)) return;
    if (thrown) throw thrown[0];
    refuseAt(frame, 'is read-only', frame.keys[index]);
  });
}

/** Whether a member holds a value, or one with the same content. */
export function gives(
  operation: string,
  members: Members,
  index: number,
  value: unknown,
  rules = leniently,
): boolean {
  const held = heldAt(members, index);
  const now = isAbsent(held) && !isAbsent(value) ? undefined : held;
  const show = isAbsent(value) ? undefined : accessIn(members, index).nesting?.show;
  return (
    Object.is(now, value) || equalValues(operation, show ? show(now) : now, show ? show(value) : value, rules)
  );
}
