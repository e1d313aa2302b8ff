// Applying the changes of a diff. Those that have nothing to do with each other are written one by one. Any others become
// one tree of edits, so that a setter hears once, and a value is built once.

import { writeData } from '../../engine/bare.js';
import { Edits } from '../../engine/change.js';
import { once, repeats, twoValues } from '../../engine/claims.js';
import { addEdit, expectNoHoles, Gathered } from '../../engine/edit-lists.js';
import { followEdits, writeEdits } from '../../engine/edits.js';
import { writeInside } from '../../engine/inside.js';
import { planPath } from '../../engine/path-plan.js';
import { commit, makeStore, newPlan, type Store, type Visit } from '../../engine/plan.js';
import { reorder } from '../../engine/refill.js';
import { atomically } from '../../engine/rollback.js';
import { type Cursor, newCursor, shownAt, step } from '../../engine/steps.js';
import { heldAt } from '../../engine/store.js';
import { aliased, copying, type Into, newWrite, resets, type Verb } from '../../engine/write.js';
import { equalValues, exactly } from '../../equality/equal-values.js';
import { hashRow } from '../../equality/hashing.js';
import { storageOf } from '../../protocol/classify.js';
import { absent, isAbsent } from '../../protocol/view.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { copied, type Copying, countChild, newCopying } from '../../protocol/walk/copying.js';
import { Memo } from '../../protocol/walk/memo.js';
import { placeError } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';
import { copyObject } from '../copy/plain-copies.js';
import type { AnyChange } from './changes.js';

const operation = 'applyDiff';

export function applyChanges(target: unknown, changes: readonly AnyChange[]): void {
  storageOf(operation, target);
  const isUsual = changes.every(({ kind, after }) => kind === 'changed' && !isObject(after));
  // An inverted diff runs backwards.
  if (
    !isUsual ||
    !(writeApart(target, changes) || (changes.length > 1 && writeApart(target, [...changes].reverse())))
  )
    writeTogether(target, changes, true);
}

/** It gives `false`, with nothing done, unless the changes come in listed order, and meet each object on one path only. */
function writeApart(target: unknown, changes: readonly AnyChange[]): boolean {
  const plan = newPlan(operation);
  const visits: Visit[] = [];
  const met = new Memo<true>();
  for (let turn = 0; turn < changes.length; turn++) {
    const { path, before, after } = changes[turn];
    // The path leaves the last one at `fork`.
    let fork = -1;
    if (turn) {
      const last = changes[turn - 1].path;
      for (fork = 0; fork < path.length && path[fork] === last[fork];) fork++;
      if (fork >= visits.length || fork === path.length) return false;
      const { accesses, owner, keys } = visits[fork];
      const isInOrder = accesses
        ? keys.indexOf(path[fork]) > keys.indexOf(last[fork])
        : typeof last[fork] === 'number'
          ? typeof path[fork] === 'number' && (path[fork] as number) > (last[fork] as number)
          : isNew(met, owner, last[fork]) && typeof path[fork] === 'string' && !met.find(owner, path[fork]);
      if (!isInOrder) return false;
      // The items of a list of parts go by content, so two changes there may be one move.
      if (!keys.length && cursorAt(target, path, fork + 1).nesting?.kind === 'part') return false;
      while (visits.length > fork + 1) visits.pop();
    }
    const cursor = newCursor(operation, target);
    if (!planPath(plan, cursor, path, after, visits) || cursor.held !== before) return false;
    for (let depth = fork + 1; depth < visits.length; depth++)
      if (!isNew(met, visits[depth].owner)) return false;
  }
  let turn = 0;
  return (
    !!plan.first &&
    commit(plan, (_plan, store) => {
      // A setter may have put another object on the way.
      if (!plan.hasSetter || !turn++ || isStillThere(target, changes[turn - 1].path, store))
        return makeStore(plan, store);
      writeTogether(target, changes.slice(turn - 1), false);
      return undefined;
    })
  );
}

const isNew = (met: Memo<true>, owner: object, key?: PropertyKey): boolean =>
  !met.find(owner, key) && met.keep(owner, key, true);

function cursorAt(target: unknown, path: readonly PropertyKey[], steps: number): Cursor {
  const cursor = newCursor(operation, target);
  for (let depth = 0; depth < steps; depth++) step(cursor, path, depth);
  return cursor;
}

function isStillThere(
  target: unknown,
  path: readonly PropertyKey[],
  { visit, index, renew }: Store,
): boolean {
  const { held } = cursorAt(target, path, path.length - (renew ? 2 : 1));
  return (
    (held instanceof Adapted ? held.$source : held) === visit.owner &&
    (!renew || isObject(heldAt(visit, index)))
  );
}

/** With `vets`, each change is refused unless its place holds what it expects. */
function writeTogether(target: unknown, changes: readonly AnyChange[], vets: boolean): void {
  atomically(newWrite(operation, applying, target), (write) => {
    const edits = new Gathered(write, target, undefined);
    for (const { kind, path, before, after } of changes)
      addEdit(edits, path, kind !== 'changed', (held, nesting) => {
        const found = isAbsent(held) ? undefined : shownAt(path, nesting, held);
        if (vets && !equalValues(operation, found, before, asStored))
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
