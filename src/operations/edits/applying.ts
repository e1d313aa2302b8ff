// Applying the changes of a diff. Those that have nothing to do with each other are written one by one. Any others become
// one tree of edits, so that a setter hears once, and a value is built once.

import { writeData } from '../../engine/bare.js';
import { Edits } from '../../engine/change.js';
import { once, repeats, twoValues } from '../../engine/claims.js';
import { addEdit, expectNoHoles, Gathered } from '../../engine/paths/edit-lists.js';
import { followEdits, writeEdits } from '../../engine/paths/edits.js';
import { writeInside } from '../../engine/inside.js';
import { planPath } from '../../engine/direct/path-plan.js';
import { commit, newPlan, type Plan, type Visit } from '../../engine/direct/plan.js';
import { reorder } from '../../engine/refill.js';
import { atomically } from '../../engine/rollback.js';
import { newCursor, shownAt, step } from '../../engine/paths/steps.js';
import { aliased, copying, type Into, newWrite, resets, type Verb, type Writer } from '../../engine/write.js';
import { equalValues, exactly } from '../../equality/equal-values.js';
import { hashRow } from '../../equality/hashing.js';
import { storageOf } from '../../protocol/classify.js';
import { absent, isAbsent } from '../../protocol/view.js';
import { copied, type Copying, countChild, newCopying } from '../../protocol/walk/copying.js';
import { Memo } from '../../protocol/walk/memo.js';
import { placeError } from '../../support/errors.js';
import { isObject, nameOf } from '../../support/properties.js';
import { copyObject } from '../copy/plain-copies.js';
import type { AnyChange } from './changes.js';

const operation = 'applyDiff';

export function applyChanges(target: unknown, changes: readonly AnyChange[]): void {
  storageOf(operation, target);
  const isUsual = changes.every(({ kind, after }) => kind === 'changed' && !isObject(after));
  // An inverted diff runs backwards.
  const plan =
    isUsual &&
    (planApart(target, changes, false) ??
      (changes.length > 1 && planApart(target, [...changes].reverse(), true)));
  if (plan) commit(plan);
  else writeTogether(target, changes);
}

/**
 * Plans each change by itself, if that is sure to give what the tree of edits would. So the changes must come in listed
 * order, and meet each object on one path only.
 */
function planApart(target: unknown, changes: readonly AnyChange[], isReversed: boolean): Plan | undefined {
  const plan = newPlan(operation);
  const visits: Visit[] = [];
  const met = new Memo<true>();
  let reordersItems = false;
  for (let turn = 0; turn < changes.length; turn++) {
    const { path, before, after } = changes[turn];
    const { hasSetter } = plan;
    // The path leaves the last one at `fork`.
    let fork = -1;
    if (turn) {
      const last = changes[turn - 1].path;
      for (fork = 0; fork < path.length && path[fork] === last[fork];) fork++;
      if (fork >= visits.length || fork === path.length) return;
      const { accesses, owner, keys } = visits[fork];
      const [key, lastKey] = [nameOf(path[fork]), nameOf(last[fork])];
      if (accesses) {
        if (keys.indexOf(key) <= keys.indexOf(lastKey)) return;
      } else {
        met.keep(owner, lastKey, true);
        // The items of a list of parts go by content, so two changes there may be one move.
        if (met.find(owner, key) ?? (!keys.length && nestingAt(target, path, fork)?.kind === 'part')) return;
        reordersItems ||= isReversed;
      }
      while (visits.length > fork + 1) visits.pop();
    }
    const cursor = newCursor(operation, target);
    if (!planPath(plan, cursor, path, after, visits) || cursor.held !== before) return;
    for (let depth = fork + 1; depth < visits.length; depth++) {
      const { owner, above } = visits[depth];
      // A setter that runs earlier may put another child in a member.
      if (met.find(owner, 0) ?? (hasSetter && above?.keys.length)) return;
      met.keep(owner, 0, true);
    }
  }
  return reordersItems && plan.hasSetter ? undefined : plan;
}

function nestingAt(target: unknown, path: readonly PropertyKey[], last: number): Writer | undefined {
  const cursor = newCursor(operation, target);
  for (let depth = 0; depth <= last; depth++) step(cursor, path, depth);
  return cursor.nesting;
}

function writeTogether(target: unknown, changes: readonly AnyChange[]): void {
  atomically(newWrite(operation, applying, target), (write) => {
    const edits = new Gathered(write, target, undefined);
    for (const { kind, path, before, after } of changes)
      addEdit(edits, path, kind !== 'changed', (held, nesting) => {
        const found = isAbsent(held) ? undefined : shownAt(path, nesting, held);
        if (!equalValues(operation, found, before, asStored))
          throw placeError(
            RangeError,
            operation,
            [...path],
            'does not hold what the change expects; it has changed since the diff was made',
          );
        return kind === 'removed' ? absent : after;
      });
    expectNoHoles(edits);
    write.isEnding = changes.length === 1;
    writeEdits(edits, resets);
  });
}

const asStored = { isLenient: true, hashRow };

const editInto: Into<undefined> = (write, _way, held, edits, how) => {
  // A rollback could add a removed key only at the end.
  const order =
    !write.isEnding &&
    (edits as Edits).size < 0 &&
    (edits as Edits).changes.some(isAbsent) &&
    Object.keys(held);
  if (order) write.journal.push(() => reorder(held, order));
  return followEdits(write, held, edits, how);
};

function copyCounted(walk: Copying, value: object): object {
  countChild(walk, value);
  return copyObject(walk, value);
}

const applying: Verb = {
  bare: (write, held, change, how) =>
    change instanceof Edits
      ? once(write, editInto, undefined, held as object, change, how)
      : writeData(write, held, change, how),
  member: writeInside,
  // An object that the changes hold twice is copied for each place, as it would be had they been through JSON.
  take: (write, change) => copied((write.copying ??= newCopying(operation, copyCounted, null)), change),
  // A diff tells all that changes in each place, so two different lists of edits stand for two different values.
  repeats(write, earlier, claim) {
    if (!(earlier.change instanceof Edits && claim.change instanceof Edits))
      return repeats(write, earlier, claim);
    const isSame = areSame(earlier.change, claim.change);
    if (!isSame && !((earlier.how | claim.how) & (aliased | copying))) twoValues(claim);
    return isSame && earlier.how === claim.how;
  },
};

function areSame(left: unknown, right: unknown): boolean {
  if (!(left instanceof Edits && right instanceof Edits)) return equalValues(operation, left, right, exactly);
  return (
    left.keys.length === right.keys.length &&
    left.keys.every(
      (key, turn) => key === right.keys[turn] && areSame(left.changes[turn], right.changes[turn]),
    )
  );
}
