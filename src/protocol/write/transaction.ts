// Planning writes that are all or nothing. A write has two phases. Planning reads every old and new value and lists the
// steps, but changes nothing, so a source and its target may overlap. Then `commit.ts` makes the steps.

import { shownPath, typeError } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';
import type { Storage } from '../classify.js';
import { placesFor } from '../pairing.js';
import type { Step, Transaction, View } from '../view.js';
import { valuesOf } from '../views/stored.js';
import { contentOf, isContainer } from '../walk/contents.js';
import { commit, fail } from './commit.js';
import { hasSetterAt, listedOrder } from './places.js';
import { detach, isWindow, mayBeLive } from './snapshot.js';

/** Every field is set here, so that all transactions have one hidden class in V8, and a copy is cheap. */
export function newTransaction(
  operation: string,
  over: Transaction['over'] = planOver,
  merge?: Transaction['merge'],
): Transaction {
  const ledger = { changes: 0, tried: 0, merges: 0, hasFailures: false };
  return {
    operation,
    depth: 0,
    level: undefined,
    steps: [],
    path: [],
    ledger,
    over,
    merge,
    notifies: !!merge,
    thaws: false,
    isGuarded: false,
    isWhole: false,
    isLenient: false,
    spares: false,
    choice: undefined,
  };
}

export function addStep({ steps, ledger, spares }: Transaction, step: Step): void {
  if (step.isNotice || !Object.is(step.value, step.old)) ledger.changes++;
  else if (spares) return;
  steps.push(step);
}

/** Plans the write of one element. */
export function plan(transaction: Transaction, view: View, index: number, value: unknown): void {
  if (view.$forwards?.(index)) view.$set(index, value, transaction.operation, transaction);
  else transaction.over(transaction, view, index, value, view.$get(index));
}

/** `plan`, for a write that is dropped if the element turns out to be read-only. */
export function planOptional(transaction: Transaction, view: View, index: number, value: unknown): void {
  const { steps } = transaction;
  let added = steps.length;
  plan(transaction, view, index, value);
  while (added < steps.length) steps[added++].isOptional = true;
}

/** Whether a setter may copy the new value into `old`, so that a rollback needs to know what `old` held. */
function mayBeRefilled(view: View, index: number, old: unknown): old is object {
  return isObject(old) && hasSetterAt(view, index) && isContainer(old);
}

/** Whether a loop that writes directly must leave an element that holds `old` to a transaction. */
export function needsTransaction(view: View, index: number, old: unknown): boolean {
  return mayBeLive(old) || mayBeRefilled(view, index, old);
}

/** Plans to replace `old`. If `old` is a window on storage that is about to change, both values are copied first. */
export function planOver(
  transaction: Transaction,
  view: View,
  index: number,
  value: unknown,
  old: unknown,
): void {
  if (!isObject(old)) return addStep(transaction, { owner: view, index, value, old, content: undefined });
  let content;
  if (isWindow(view, index, old)) {
    value = detach(transaction.operation, old, value);
    old = detach(transaction.operation, old, old);
  } else if (mayBeRefilled(view, index, old)) content = contentOf(old);
  addStep(transaction, { owner: view, index, value, old, content });
}

/** Plans a write of each element of `source` to its partner in the target. It reads all the new values first. */
export function planAssign(transaction: Transaction, target: unknown, storage: Storage, source: View): void {
  const [view, places] = placesFor(transaction.operation, source, target, storage, transaction.path);
  const values = valuesOf(source);
  const order = listedOrder(view, places);
  for (let turn = 0; turn < values.length; turn++) {
    const index = order ? order[turn] : turn;
    plan(transaction, view, places[index], values[index]);
  }
}

/** Plans a write if a transaction is under way, and otherwise makes it at once. */
export function write(
  view: View,
  index: number,
  value: unknown,
  operation: string,
  transaction?: Transaction,
): void {
  if (transaction) plan(transaction, view, index, value);
  else view.$set(index, value, operation);
}

/**
 * Lets `planner` add to the transaction that is under way. If there is none, it gets a new one, which is then
 * committed.
 */
export function within(
  operation: string,
  transaction: Transaction | undefined,
  planner: (transaction: Transaction) => void,
): void {
  if (transaction) return planner(transaction);
  const own = newTransaction(operation);
  planner(own);
  commit(own);
}

/**
 * Takes over from a loop that wrote `values` to `view` directly, when the write at `failed` has thrown. `rethrow`
 * throws that error as `$set` would have. So a quick loop needs no rollback of its own.
 */
export function resume(
  operation: string,
  view: View,
  values: unknown[],
  olds: unknown[],
  failed: number,
  rethrow: () => never,
): void {
  const transaction = newTransaction(operation);
  values.forEach((value, index) => addStep(transaction, { owner: view, index, value, old: olds[index] }));
  transaction.ledger.tried = failed + 1;
  commit(transaction, () => {
    try {
      rethrow();
    } catch (error) {
      fail(transaction, transaction.steps[failed], error);
    }
  });
}

/** Takes over from such a loop before it has written anything. The values have been read, and are not read again. */
export function writeAll(operation: string, view: View, values: unknown[], olds: unknown[]): void {
  within(operation, undefined, (transaction) =>
    values.forEach((value, index) => planOver(transaction, view, index, value, olds[index])),
  );
}

/** Throws a `TypeError` that starts with the path that is being planned. */
export function refuseAt({ operation, path }: Transaction, reason: string): never {
  return typeError(operation, `${shownPath(path)} ${reason}`);
}
