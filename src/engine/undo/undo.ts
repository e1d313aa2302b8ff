// Playing a checkpoint back. The inside of a value comes before the place that holds it, and places come in their listed
// order. So a setter gets a value that is already as it was, and an id is looked up in a list that is already restored.

import { absent } from '../../protocol/view.js';
import { isSame } from '../../protocol/views/adapted.js';
import type { Collection, Row } from '../../protocol/views/nesting.js';
import { setProperty } from '../../protocol/views/stored.js';
import { Memo } from '../../protocol/walk/memo.js';
import { isObject } from '../../support/properties.js';
import { accessIn, type Fields, property } from '../access.js';
import { contentOf, createdLike, hasContent } from '../containers.js';
import { tell } from '../inside.js';
import { refill, reorder } from '../refill.js';
import { atomically, isRestored } from '../rollback.js';
import { Saved, unpack } from './saved.js';
import { gives, heldAt, openFrame, store } from '../store.js';
import { below, byReference, type Frame, newWrite, type Place, refuseAt, type Write } from '../write.js';

interface Undoing {
  readonly write: Write;
  /** For each object that has been written: its frame, and what each member held before that. */
  readonly frames: Memo<[frame: Frame, lefts: unknown[]]>;
  /** The objects that have been built anew, since they could not be restored under their codec. */
  rebuilt: Map<Saved, unknown> | undefined;
  round: number;
  /** The places behind an accessor that this round has found to differ. */
  wrong: Place[];
}

/**
 * A setter may clamp its value to a member that is restored later, change one that was restored earlier, or ignore what
 * it is given. So once one has run, further rounds follow for as long as fewer places are wrong.
 */
export function undo(roots: readonly Saved[]): void {
  atomically(newWrite('checkpoint', byReference), (write) => {
    const undoing: Undoing = { write, frames: new Memo(), rebuilt: undefined, round: 0, wrong: [] };
    for (let before = Infinity; ; undoing.round++) {
      for (const root of roots) restore(undoing, root);
      const { length, 0: place } = undoing.wrong;
      if (!length) return;
      undoing.wrong = [];
      if (length >= before)
        refuseAt(
          { place },
          'is read-only or refuses its old value; list what it is computed from, or leave it out',
        );
      if (undoing.round) before = length;
    }
  });
}

/** Restores the inside of an object, and gives the object that its place must hold. */
function restore(undoing: Undoing, saved: Saved): unknown {
  const { rest } = saved;
  if (!rest) restoreMembers(undoing, saved, true);
  else if (rest.encoded) return restoreEncoded(undoing, saved, rest.encoded);
  else if (rest.collection && !saved.keys.length) restoreEntries(undoing, saved);
  else if (rest.order && !rest.isCopied) restoreProperties(undoing, saved, rest.order);
  else restoreMembers(undoing, saved, !rest.isCopied);
  return saved.held;
}

/** Without `stores`, only the insides of the members are restored. */
function restoreMembers(undoing: Undoing, saved: Saved, stores: boolean): void {
  const { values, children } = saved;
  const { write } = undoing;
  const before = write.changes;
  const isAsItWas = (saved.accesses as Fields | undefined)?.holds?.(saved.owner, values);
  if (isAsItWas && !children.length) return;
  for (let index = 0; index < values.length; index++) {
    const child = index < children.length ? children[index] : undefined;
    const { changes } = write;
    const held = child ? restore(undoing, child) : values[index];
    if (!stores || (isAsItWas && write.changes === before && !child?.rest)) continue;
    if (child) restoreHolder(undoing, saved, index, held, write.changes > changes);
    else restorePlace(undoing, saved, index, held);
  }
}

function restoreHolder(
  undoing: Undoing,
  saved: Saved,
  index: number,
  held: unknown,
  hasChanged: boolean,
): void {
  const { write } = undoing;
  const access = accessIn(saved, index);
  const { owner } = saved;
  const { key, rest } = saved.children[index] as Saved;
  const now = access.get(owner, key);
  if (rest?.made) {
    const isBack = gives(write.operation, saved, index, rest.made);
    if (!isBack || (hasChanged && access.modeOf(owner, key) !== 'getter'))
      restorePlace(undoing, saved, index, rest.made, hasChanged);
    return;
  }
  if (rest?.isCopied && rest.collection) {
    const { collection } = rest;
    const content = contentWanted(undoing, saved.children[index] as Saved);
    const old = held as object;
    const isOfClass = isObject(now) && Object.getPrototypeOf(now) === Object.getPrototypeOf(old);
    if (!isOfClass || !hasContent(collection, now, content)) {
      const isIntact = hasContent(collection, old, content);
      return restorePlace(undoing, saved, index, isIntact ? old : createdLike(collection, old, content));
    }
  } else if (!isSame(now, held)) return restorePlace(undoing, saved, index, held);
  if (!hasChanged || access.modeOf(owner, key) === 'property') return;
  const { changes } = write;
  tell(write, frameOf(undoing, saved)[0], index, now as object);
  if (write.changes > changes) undoing.wrong.push({ above: saved, key });
}

/** Gives a place its old value, unless it has that. */
function restorePlace(undoing: Undoing, saved: Saved, index: number, old: unknown, isForced = false): void {
  const { write, round } = undoing;
  const access = accessIn(saved, index);
  const { owner } = saved;
  const key = saved.keys[index];
  const now = heldAt(saved, index);
  if (Object.is(now, old) && !isForced) return;
  const mode = access.modeOf(owner, key);
  if (round || mode === 'getter') {
    const again = heldAt(saved, index);
    // A getter that gives something new at each read, such as a clock, has no value to put back.
    if (!isObject(now) && !Object.is(now, again)) return;
    const left = undoing.frames.get(saved)?.[1][index] ?? again;
    if (isRestored(write.operation, saved, index, old, now, left, true)) return;
  }
  if (mode !== 'property') undoing.wrong.push({ above: saved, key });
  if (mode === 'getter') return;
  const [frame, lefts] = frameOf(undoing, saved);
  lefts[index] = now;
  store(write, frame, index, now, old, mode, true);
}

/** Opens the frame of an object, and first those above it, whose members a setter may change on the side. */
function frameOf(undoing: Undoing, saved: Saved, depth = 0): [Frame, unknown[]] {
  const { write, frames } = undoing;
  let entry = frames.get(saved);
  if (!entry) {
    write.frame = saved.above && depth < 200 ? frameOf(undoing, saved.above, depth + 1)[0] : undefined;
    write.place = saved;
    frames.set(saved, (entry = [openFrame(write, saved.accesses, saved.owner, saved.keys, false), []]));
  }
  return entry;
}

function restoreProperties(undoing: Undoing, saved: Saved, order: readonly string[]): void {
  const { held } = saved;
  const { write } = undoing;
  const keys = Object.keys(held);
  const isInOrder = keys.length === order.length && keys.every((key, index) => key === order[index]);
  if (isInOrder) return restoreMembers(undoing, saved, true);
  const kept = new Set(order);
  const added = keys.filter((key) => !kept.has(key)).map((key) => [key, property.get(held, key)] as const);
  write.journal.push(() => {
    for (const [key, value] of added) setProperty(held, key, value);
    reorder(held, keys);
  });
  write.changes++;
  for (const [key] of added)
    if (!setProperty(held, key, absent)) refuseAt({ place: saved }, 'is read-only', key);
  restoreMembers(undoing, saved, true);
  reorder(held, order);
}

/** What a container must hold: what it held, but for the children that have been built anew. */
function contentWanted({ rebuilt }: Undoing, { rest, children, keys }: Saved): readonly unknown[] {
  const content = rest?.content as readonly unknown[];
  if (!rebuilt || !Array.isArray(content)) return content;
  return content.map((entry: unknown, index) => {
    const isRow = keys.length > 0 || !!rest?.collection?.get;
    const child = children[keys.length ? keys.indexOf((entry as Row)[0] as string) : index] as Saved;
    return !rebuilt.has(child) ? entry : isRow ? [(entry as Row)[0], rebuilt.get(child)] : rebuilt.get(child);
  });
}

function restoreEntries(undoing: Undoing, saved: Saved): void {
  const { held, children, rest } = saved;
  if (rest?.taped) {
    const { shape, taping, tape } = rest.taped;
    const items = rest.content as readonly object[];
    for (let index = -1; (index = taping.nextChanged(items, tape, index + 1)) < items.length;)
      restore(
        undoing,
        (children[index] ??= unpack(
          new Saved(items[index], saved, index),
          shape,
          taping,
          tape,
          index * taping.width,
        )),
      );
  } else for (const child of children) if (child) restore(undoing, child);
  const collection = rest?.collection;
  const content = contentWanted(undoing, saved);
  if (collection && !rest.isCopied && !hasContent(collection, held, content))
    refillSaved(undoing.write, saved, collection, content);
}

function refillSaved(write: Write, saved: Saved, collection: Collection, content: readonly unknown[]): void {
  const { held } = saved;
  const now = contentOf(collection, held);
  const fill = (entries: readonly unknown[]): boolean =>
    collection.refill?.(held, entries) ?? refill(held, entries);
  write.changes++;
  write.journal.push(() => fill(now));
  if (!fill(content)) refuseAt({ place: saved }, 'is read-only or has changed its size');
}

/** An object under a codec may have private state. If it still encodes to something else, the old form is decoded. */
function restoreEncoded(
  undoing: Undoing,
  saved: Saved,
  { memento, roots }: NonNullable<NonNullable<Saved['rest']>['encoded']>,
): unknown {
  if (undoing.rebuilt?.has(saved)) return undoing.rebuilt.get(saved);
  if (memento.isIntact()) return saved.held;
  for (const root of roots) restore(undoing, root);
  if (memento.isIntact()) return saved.held;
  try {
    return (undoing.rebuilt ??= new Map()).set(saved, memento.rebuilt()).get(saved);
  } catch (error) {
    throw below(saved, error);
  }
}
