// Going into what a member holds, and what its setter must hear of that.

import { isAbsent } from '../protocol/view.js';
import { isSame } from '../protocol/views/adapted.js';
import { isNullish, isObject } from '../support/properties.js';
import { accessIn, modeAt } from './access.js';
import { Whole } from './change.js';
import { containerOf, contentOf, isCopyable } from './containers.js';
import { beforeSetter, heldAt, store } from './store.js';
import { mayBeLive } from './windows.js';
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

export const writeInside: WriteMember = (write, frame, index, old, change, how, mode) => {
  const { nesting } = accessIn(frame, index);
  if (mode !== 'property' && mode !== 'own') write.isEnding = false;
  // A write into a list of windows changes what the old list shows.
  if (mode === 'setter' && Array.isArray(old) && mayBeLive(old)) beforeSetter(write, frame, index, change);
  const { changes } = write;
  const waiting = write.later?.length ?? 0;
  const inner = how | (mode === 'setter' ? copying : mode === 'getter' ? aliased : 0);
  const next = writeHeld(write, frame.keys[index], nesting, old, change, inner);
  const isKept = Object.is(next, old);
  if (isKept && (write.changes === changes || mode === 'property')) return;
  if (linking.postpone?.(write, frame, index, old, next, waiting)) return;
  if (isKept) tell(write, frame, index, old as object);
  else store(write, frame, index, old, next, mode);
};

/** Does what a member needs once the inside of `held` has changed in place. */
export function tell(write: Write, frame: Frame, index: number, held: object): void {
  const { nesting } = accessIn(frame, index);
  const mode = modeAt(frame, index);
  // A getter may make its value anew. If that was a copy, and no setter can take it, the change has reached nothing.
  if (mode !== 'setter' && isSame(heldAt(frame, index), held)) return;
  const collection = mode === 'setter' && isCopyable(nesting, held) && containerOf(nesting, held);
  store(
    write,
    frame,
    index,
    held,
    collection ? collection.create(contentOf(collection, held), held) : held,
    mode,
    true,
  );
}
