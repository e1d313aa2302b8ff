// Writes that are all or nothing. A transaction is planned first, which reads all that it needs, and then made.

import type { Step, Transaction, View } from '../view.js';
import { detach, isWindow } from './snapshot.js';

export function newTransaction(operation: string): Transaction {
  return { operation, depth: 0, steps: [], path: [], over: planOver };
}

/** Plans one write. */
export function plan(transaction: Transaction, view: View, index: number, value: unknown): void {
  if (view.$forwards?.(index)) view.$set(index, value, transaction.operation, transaction);
  else transaction.over(transaction, view, index, value, view.$get(index));
}

/** Plans to replace `old`. If that is a window on what is about to change, both values are copied first. */
export function planOver(
  transaction: Transaction,
  view: View,
  index: number,
  value: unknown,
  old: unknown,
): void {
  if (isWindow(view, index, old)) {
    value = detach(transaction.operation, old, value);
    old = detach(transaction.operation, old, old);
  }
  transaction.steps.push({ owner: view, place: index, value, old });
}

/** Plans a write if there is a transaction, and else makes it. */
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

/** Lets `planner` add to the transaction that is under way, or else to one of its own, which is then made. */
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

/** Makes the writes, or leaves everything as it was. */
export function commit({ operation, steps }: Transaction): void {
  let done = 0;
  try {
    for (; done < steps.length; done++)
      steps[done].owner.$set(steps[done].place, steps[done].value, operation);
  } catch (error) {
    rollBack(steps.slice(0, done));
    throw error;
  }
}

/** Puts back the old values, last first. One that is refused does not stop the others. */
export function rollBack(steps: Step[]): void {
  for (const { owner, place, old } of steps.reverse()) {
    try {
      owner.$set(place, old, 'restore');
    } catch {
      // The error that started the rollback is the one to report.
    }
  }
}
