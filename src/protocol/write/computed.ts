// Writing inside what a getter with no setter gives. Such a getter may choose among stored objects, as in
// `get current() { return this.tabs[this.index]; }`. Then earlier steps of the same write can change its choice, and
// the steps that were planned for it would go into the wrong object.

import { type Choice, keyAt, type Step, type Transaction, type View } from '../view.js';
import { isSame } from '../views/adapted.js';
import { hasSameItems } from '../walk/contents.js';
import { type Address, isComputed } from './places.js';
import { detach, mayBeLive } from './snapshot.js';
import { refuseAt } from './transaction.js';

/** A step that does nothing, in either direction. */
const idle: Step = { owner: { $get() {}, $set() {} }, index: 0, value: undefined, old: undefined };

/**
 * Whether earlier steps could change what an element gives, which is `held` now. A getter that makes a new object at
 * each read has no choice that could be followed.
 */
export function mayChoose({ ledger }: Transaction, view: View, index: number, held: unknown): boolean {
  return ledger.changes > 0 && isComputed(view, index) && isSameChoice(view.$get(index), held);
}

/**
 * Runs `planner`, which plans writes inside the value of an element that `mayChoose`, and puts a check before those
 * steps. If the getter no longer gives `held` when the check's turn comes, the check drops them and plans anew.
 *
 * A planner asks `mayChoose` and then passes itself, with a flag that ends the recursion. Were every element planned
 * through here, the extra calls would overflow the stack within the depth limit.
 */
export function planChoice(
  transaction: Transaction,
  [view, index]: Address,
  held: unknown,
  value: unknown,
  planner: (transaction: Transaction, value: unknown) => void,
): void {
  const { operation, steps, ledger } = transaction;
  // A planner that throws leaves its depth and path behind, so each attempt gets a copy.
  const copyOf = (): Transaction => ({ ...transaction, path: [...transaction.path] });
  const saved = copyOf();
  // By the second attempt, a struct may show what the write has put there, as in a swap.
  const kept = mayBeLive(value) ? detach(operation, value, value) : value;
  const choice: Choice = { claimed: [], leans: false };
  const start = steps.push(idle);
  let isPlanned = true;
  try {
    planner({ ...copyOf(), choice }, value);
  } catch (error) {
    // A child that is missing or taken now may be there in its turn. If it is not, the second attempt throws.
    if (!(error instanceof TypeError)) throw error;
    isPlanned = false;
    ledger.changes++;
  }
  const end = steps.length;

  const check = (): void => {
    // A rollback must not run the check again.
    steps[start - 1] = idle;
    const mayLeanOnDropped = choice.leans && start <= (ledger.replannedFrom ?? -1);
    if (isPlanned && !mayLeanOnDropped && isSameChoice(view.$get(index), held)) return;
    if (choice.claimed.some((child) => ledger.leanedOn?.has(child)))
      refuseAt(
        { ...saved, path: [...saved.path, keyAt(view, index)] },
        'is computed, and this write changes which child it gives; list it after the member that stores that child',
      );
    steps.fill(idle, start, end);
    ledger.replannedFrom ??= steps.length;
    // What the ledger knows of the children may rest on the dropped steps.
    ledger.claims = ledger.entered = ledger.merged = undefined;
    planner(saved, kept);
  };
  steps[start - 1] = { ...idle, owner: { ...idle.owner, $set: check } };
}

/** Notes that a place leaves the write of its child to steps that an earlier place has planned. */
export function leftToEarlier({ ledger, choice }: Transaction, child: unknown): void {
  if (choice) choice.leans = true;
  else (ledger.leanedOn ??= new Set()).add(child);
}

function isSameChoice(left: unknown, right: unknown): boolean {
  return isSame(left, right) || hasSameItems(left, right);
}
