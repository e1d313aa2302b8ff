// Gathering the changes of a diff into one tree of edits. Each is checked against the outcome of those before it.

import { isAbsent } from '../../protocol/view.js';
import { edited, EditTree, expectPath } from './edits.js';
import { newCursor, noElement, step } from './steps.js';
import { type Place, refuseAt, type Writer } from '../write.js';

export class Gathered extends EditTree {
  /** For many keys: where each is. */
  turns: Map<PropertyKey, number> | undefined;
  /** For a collection: its entries, which are read once. */
  items: readonly unknown[] | undefined;
}

/** Gives the new value of a place, or `absent`. It is told what the place holds, or `absent`, and how that is nested. */
type Change = (held: unknown, nesting: Writer | undefined) => unknown;

/** Adds one change. Only one that `resizes` may go past the end of a list. */
export function addEdit(
  root: Gathered,
  path: readonly PropertyKey[],
  resizes: boolean,
  change: Change,
): void {
  const { write } = root;
  expectPath(write, path);
  const cursor = newCursor(write.operation, undefined, resizes);
  for (let edits = root, depth = 0; ; depth++) {
    const { keys, changes } = edits;
    cursor.held = edits.held;
    cursor.nesting = edits.nesting;
    const key = step(cursor, path, depth, edits.items);
    edits.items = cursor.items;
    edits.isWhole ||= !!cursor.outer?.isWholeAt?.(key);
    if (!keys.length) edits.size = cursor.size;
    if (keys.length > 8) edits.turns ??= new Map(keys.map((each, turn) => [each, turn]));
    let turn = edits.turns ? (edits.turns.get(key) ?? -1) : keys.indexOf(key);
    const isNew = turn < 0;
    if (isNew) turn = keys.push(key) - 1;
    const isLast = depth === path.length - 1;
    if (changes[turn] instanceof Gathered && !isLast) {
      edits = changes[turn] as Gathered;
      continue;
    }
    const held = isNew ? cursor.held : edited(changes[turn]);
    const nesting = isNew ? cursor.nesting : undefined;
    if (isAbsent(held) && cursor.size >= 0 && !(isLast && resizes)) noElement(cursor, path, depth);
    if (isNew) {
      edits.turns?.set(key, turn);
      edits.nestings[turn] = nesting;
    }
    if (isLast) {
      changes[turn] = change(held, nesting);
      if (cursor.size >= 0) edits.size += +isAbsent(held) - +isAbsent(changes[turn]);
      return;
    }
    edits = changes[turn] = new Gathered(write, held, nesting);
    edits.isWhole = !isNew;
  }
}

export function expectNoHoles({ keys, changes, size }: Gathered, place?: Place): void {
  changes.forEach((change, turn) => {
    if (size >= 0 && isAbsent(change) === (keys[turn] as number) < size)
      refuseAt({ place }, 'is not at the end of its list, and would leave a hole', keys[turn], RangeError);
    if (change instanceof Gathered) expectNoHoles(change, { above: place, key: keys[turn] });
  });
}
