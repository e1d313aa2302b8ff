// Going into what a member holds, and what its setter must hear of that.

import { isAbsent } from '../protocol/view.js';
import { isSame } from '../protocol/views/adapted.js';
import { isNullish, isObject } from '../support/properties.js';
import { accessIn } from './access.js';
import { Whole } from './change.js';
import { containerOf, contentOf, isCopyable } from './containers.js';
import { isReplaced } from './members.js';
import { expectLast, store } from './store.js';
import {
  aliased,
  copying,
  type Frame,
  type How,
  linking,
  partial,
  type Pool,
  resets,
  type Write,
  type WriteMember,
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

export const writeInside: WriteMember = (write, frame, index, old, change, how, isLast) => {
  const access = accessIn(frame, index);
  const { nesting } = access;
  const key = frame.keys[index];
  const mode = nesting && isReplaced(nesting) ? undefined : access.modeOf(frame.owner, key);
  if (mode === 'getter' && !isLast) return false;
  if (mode !== 'property' && mode !== 'own') write.isEnding = false;
  const { changes } = write;
  const waiting = write.later?.length ?? 0;
  const inner = how | (mode === 'setter' ? copying : mode === 'getter' ? aliased : 0);
  const next = writeHeld(write, key, nesting, old, change, inner);
  if (!Object.is(next, old)) {
    if (nesting) linking.drop?.(write, nesting, old);
    if (!linking.postpone?.(write, frame, index, old, next, waiting)) store(write, frame, index, old, next);
  } else if (write.changes > changes && mode !== 'property') {
    // If a reference inside is yet to be linked, the setter hears after that.
    if (!write.later || write.later.length === waiting) tell(write, frame, index, old as object);
    else write.later.push(tell.bind(undefined, write, frame, index, old as object));
  }
  return true;
};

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
