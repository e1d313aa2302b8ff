// Turns changes at paths into one tree of edits, for `applyDiff` and `setAtPath`, and writes that. Building the tree
// only reads, so every change is checked against the target as it was.

import { type Storage,storageOf } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { isAbsent,keyAt,type View } from '../protocol/view.js';
import { elementsOf } from '../protocol/views/handle.js';
import { depthLimit,tooDeep } from '../protocol/walk/depth.js';
import { storageOfValue } from '../protocol/walk/values.js';
import { described,typeError } from '../support/errors.js';
import { indexOfKey } from '../support/key-index.js';
import type { Name } from '../support/properties.js';
import { times } from '../support/times.js';
import { accessAt } from './access.js';
import { isOpen,writeProperties,writeStruct } from './bare.js';
import { Edits, unnamed } from './change.js';
import { arrays } from './containers.js';
import { writeList } from './list.js';
import { writeMembers } from './members.js';
import { noPlace } from './plain-forms.js';
import { newCursor,noElement,step } from './steps.js';
import {
copying,
type How,
type Place,
refuseAt,
taken,
type Write,
type WriteHeld,
type Writer,
} from './write.js';

const none: never[] = [];

/** The edits inside one value. */
class EditTree extends Edits {
  keys: PropertyKey[] = none;
  changes: unknown[] = none;
  /** For each key: how its value is nested. */
  nestings: (Writer | undefined)[] = none;
  size = -1;
  /** For a list: its length before the edits. Otherwise -1. */
  length = -1;
  items: readonly unknown[] | undefined = undefined;
  /** For many keys, where each is. */
  turns: Map<PropertyKey, number> | undefined = undefined;

  constructor(
    readonly write: Write,
    /** The value that the edits go into, and how it is nested. */
    readonly held: unknown,
    readonly nesting: Writer | undefined,
    /** Set where the write takes the outcome whole: the value is itself new, or the edits cannot be made in it. */
    public isTakenWhole: boolean,
  ) {
    super();
  }

  turnOf(key: PropertyKey): number {
    if (this.keys.length > 8) this.turns ??= new Map(this.keys.map((each, turn) => [each, turn]));
    return this.turns ? (this.turns.get(key) ?? -1) : this.keys.indexOf(key);
  }

  put(key: PropertyKey, turn: number, change: unknown, nesting: Writer | undefined): void {
    if (turn >= 0) return void (this.changes[turn] = change);
    // An array that is pushed to gets room for 17 items, and most of these have one.
    if (this.keys === none)
      return void ([this.keys, this.changes, this.nestings] = [[key], [change], [nesting]]);
    this.turns?.set(key, this.keys.length);
    this.keys.push(key);
    this.changes.push(change);
    this.nestings.push(nesting);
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

/** What edits make of their value. It copies each level that they go through. */
function edited(edits: EditTree): unknown {
  const { held, nesting, keys, changes } = edits;
  const value = nesting ? nesting.show(held) : held;
  const view = viewOf(value, storageOfValue(value) as Storage);
  const elements = new Map(elementsOf(view).map((element, index) => [keyAt(view, index), element]));
  changes.forEach((change, turn) => {
    if (isAbsent(change)) elements.delete(keys[turn]);
    else elements.set(keys[turn], change instanceof EditTree ? edited(change) : change);
  });
  if (view.$keys) return Object.fromEntries(elements);
  const items = times(sizeAfter(edits), (index) => elements.get(index));
  return ArrayBuffer.isView(value) ? arrays.create(items, value) : items;
}

/** How long a list is once its items have come or gone. */
function sizeAfter({ length, keys, changes }: EditTree): number {
  let size = length;
  for (let turn = 0; turn < keys.length; turn++)
    size += +!isAbsent(changes[turn]) - +((keys[turn] as number) < length);
  return size;
}

/** Gives the new value of a place, or `absent`. It is told what the place holds, or `absent`, and how that is nested. */
type Change = (held: unknown, nesting: Writer | undefined) => unknown;

export function newEditTree(write: Write): EditTree {
  storageOf(write.operation, write.target);
  return new EditTree(write, write.target, undefined, false);
}

/** Adds one change, which sees the outcome of those before it. Only one that `resizes` may go past the end of a list. */
export function addEdit(
  root: EditTree,
  path: readonly PropertyKey[],
  resizes: boolean,
  change: Change,
): void {
  const { write } = root;
  if (!path.length) typeError(write.operation, 'an empty path would replace the target itself; use assign()');
  if (path.length > depthLimit + 1) tooDeep(write);
  const cursor = newCursor(write.operation, undefined, resizes);
  for (let edits = root, depth = 0; ; depth++) {
    cursor.held = edits.held;
    cursor.nesting = edits.nesting;
    const key = step(cursor, path, depth, edits.items);
    edits.items = cursor.items;
    edits.length = cursor.size;
    edits.isTakenWhole ||= !!cursor.outer?.isWholeAt?.(key);
    const turn = edits.turnOf(key);
    const isLast = depth === path.length - 1;
    const earlier = turn < 0 ? undefined : edits.changes[turn];
    if (earlier instanceof EditTree && !isLast) {
      edits = earlier;
      continue;
    }
    const held = turn < 0 ? cursor.held : earlier instanceof EditTree ? edited(earlier) : earlier;
    const nesting = turn < 0 ? cursor.nesting : undefined;
    if (isAbsent(held) && cursor.size >= 0 && !(isLast && resizes)) noElement(cursor, path, depth);
    if (isLast) return edits.put(key, turn, change(held, nesting), nesting);
    const inner = new EditTree(write, held, nesting, turn >= 0);
    edits.put(key, turn, inner, nesting);
    edits = inner;
  }
}

/**
 * Works out the length of each list, and reads the new values. That waits until now, since a changed tag decides how
 * the values beside it are nested.
 */
function finish(edits: EditTree, place: Place | undefined, isInsideWhole: boolean): void {
  const { write, keys, changes, nestings, length } = edits;
  const size = (edits.size = length < 0 ? -1 : sizeAfter(edits));
  for (let turn = 0; turn < keys.length; turn++) {
    const change = changes[turn];
    if (length >= 0 && isAbsent(change) === (keys[turn] as number) < size)
      refuseAt({ place }, 'is not at the end of its list, and would leave a hole', keys[turn], RangeError);
    const isEdits = change instanceof EditTree;
    if (isEdits) finish(change, { above: place, key: keys[turn] }, isInsideWhole || change.isTakenWhole);
    if (!isInsideWhole && (!isEdits || change.isTakenWhole))
      changes[turn] = taken(write, nestings[turn], isEdits ? edited(change) : change);
  }
}

/** Makes the edits inside their target. */
export function writeEdits(root: EditTree, how: How): void {
  const { write, held } = root;
  finish(root, undefined, false);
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
  const { keys, size } = edits;
  const changes = edits.changes.slice();
  if (storage === 'tuple') return writeList(write, undefined, held, edits, how);
  if (isOpen(storage)) return writeProperties(write, held, storage, keys, changes, how);
  const view = storage as View;
  if (view.$keys) return writeStruct(write, held, view, edits, how);
  if (size !== view.$size) refuseAt(write, 'has a fixed length, and cannot take the changes in place');
  const accesses = keys.map((index) => accessAt(view, index as number));
  writeMembers(write, accesses, view, keys, changes, how & ~copying);
  return held;
};
