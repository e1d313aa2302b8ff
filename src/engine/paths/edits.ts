// Changes at paths, as one tree of edits. `setAtPath` and `applyDiff` build one, which only reads, and then write it.

import { type Storage } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import { isAbsent, keyAt, type View } from '../../protocol/view.js';
import { elementsOf } from '../../protocol/views/handle.js';
import { depthLimit, tooDeep } from '../../protocol/walk/depth.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { described, typeError } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import type { Name } from '../../support/properties.js';
import { times } from '../../support/times.js';
import { accessAt } from '../access.js';
import { isOpen, writeProperties, writeStruct } from '../bare.js';
import { Edits, unnamed } from '../change.js';
import { arrays } from '../containers.js';
import { writeList } from '../list.js';
import { writeMembers } from '../members.js';
import { noPlace } from '../plain-forms.js';
import { type Cursor, noElement, step } from './steps.js';
import { copying, type How, refuseAt, taken, type Write, type WriteHeld, type Writer } from '../write.js';

/** The edits inside one value. */
export class EditTree extends Edits {
  readonly keys: PropertyKey[] = [];
  readonly changes: unknown[] = [];
  /** For each key: how its value is nested. */
  readonly nestings: (Writer | undefined)[] = [];
  size = -1;
  /** Set where the write takes the outcome whole: the value is itself new, or the edits cannot be made in it. */
  isWhole = false;

  constructor(
    readonly write: Write,
    /** The value that the edits go into, and how it is nested. */
    readonly held: unknown,
    readonly nesting: Writer | undefined,
  ) {
    super();
  }

  outcome(): unknown {
    return taken(this.write, this.nesting, edited(this));
  }

  linedUp(keys: readonly Name[]): unknown[] {
    const changes = times<unknown>(keys.length, () => unnamed);
    this.keys.forEach((key, turn) => {
      const index = indexOfKey(keys, key as Name);
      const given = this.changes[turn];
      // A struct keeps its fields. For one of them, to go is to become `undefined`.
      changes[index < 0 ? noPlace(this.write, key) : index] = isAbsent(given) ? undefined : given;
    });
    return changes;
  }
}

/** What a change makes of its value. It copies each level that edits go through. */
export function edited(edits: unknown): unknown {
  if (!(edits instanceof EditTree)) return edits;
  const { held, nesting, keys, changes } = edits;
  const value = nesting ? nesting.show(held) : held;
  const view = viewOf(value, storageOfValue(value) as Storage);
  const elements = new Map(elementsOf(view).map((element, index) => [keyAt(view, index), element]));
  changes.forEach((change, turn) =>
    isAbsent(change) ? elements.delete(keys[turn]) : elements.set(keys[turn], edited(change)),
  );
  if (view.$keys) return Object.fromEntries(elements);
  const items = times(edits.size, (index) => elements.get(index));
  return ArrayBuffer.isView(value) ? arrays.create(items, value) : items;
}

export function expectPath(write: Write, path: readonly PropertyKey[]): void {
  if (!path.length) typeError(write.operation, 'an empty path would replace the target itself; use assign()');
  if (path.length > depthLimit + 1) tooDeep(write);
}

/** The edits that put one value at the rest of a path. */
export function editAt(
  write: Write,
  cursor: Cursor,
  path: readonly PropertyKey[],
  depth: number,
  value: unknown,
): unknown {
  if (depth === path.length) return value;
  const edits = new EditTree(write, cursor.held, cursor.nesting);
  const key = (edits.keys[0] = step(cursor, path, depth));
  if ((edits.size = cursor.size) >= 0 && isAbsent(cursor.held)) noElement(cursor, path, depth);
  edits.isWhole = !!cursor.outer?.isWholeAt?.(key);
  edits.nestings[0] = cursor.nesting;
  edits.changes[0] = editAt(write, cursor, path, depth + 1, value);
  return edits;
}

/** Reads the new values. That waits until the tree is built, since a changed tag decides how those beside it are nested. */
function take({ write, changes, nestings }: EditTree): void {
  changes.forEach((change, turn) => {
    if (change instanceof EditTree && !change.isWhole) take(change);
    else changes[turn] = taken(write, nestings[turn], edited(change));
  });
}

/** Makes the edits inside their target. */
export function writeEdits(root: EditTree, how: How): void {
  const { write, held } = root;
  take(root);
  if (write.verb.bare?.(write, held, root, how) !== held)
    refuseAt(write, 'is read-only or has a fixed length, and cannot take the changes in place');
}

/** For a member that is not nested: goes along edits, and stores anything else by reference. */
export const followEdits: WriteHeld = (write, given, edits, how) => {
  if (!(edits instanceof Edits)) return edits;
  const held = given as object;
  const storage =
    storageOfValue(held) ??
    refuseAt(write, `holds ${described(held)}, which has no elements`, undefined, RangeError);
  if (storage === 'tuple') return writeList(write, undefined, held, edits, how);
  const { keys, changes, size } = edits;
  if (isOpen(storage)) return writeProperties(write, held, storage, keys, changes.slice(), how);
  const view = storage as View;
  if (view.$keys) return writeStruct(write, held, view, edits, how);
  if (size !== view.$size) refuseAt(write, 'has a fixed length, and cannot take the changes in place');
  const accesses = keys.map((index) => accessAt(view, index as number));
  writeMembers(write, accesses, view, keys, changes.slice(), how & ~copying);
  return held;
};
