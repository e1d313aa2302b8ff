// Making the steps of a transaction, and undoing them if one throws. This is the only rollback in the library.

import { isReadOnlyError } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';
import { isAbsent, type Step, type Transaction, type View } from '../view.js';
import { collectionLike, hasContent } from '../walk/contents.js';
import { matches } from '../walk/matches.js';
import { isDeclaredReadOnly } from './places.js';

/**
 * Makes the planned writes, or puts the old values back and throws the first error. The old values go back through the
 * setters, so a field whose setter refuses its own old value keeps the new one.
 *
 * A caller that must read between its writes passes `interleave`. That function plans some steps, calls `flush`, and
 * goes on. If it throws, what it has flushed is undone too.
 */
export function commit(transaction: Transaction, interleave?: () => void): void {
  try {
    interleave?.();
    flush(transaction);
    for (const step of transaction.ledger.hasFailures ? transaction.steps : [])
      if (step.failure && !step.isOptional && !holds(transaction, step, step.value)) throw step.failure.error;
  } catch (error) {
    rollBack(transaction);
    throw error;
  }
}

/** Makes the steps that have not been tried yet. */
export function flush(transaction: Transaction): void {
  const { operation, steps, ledger } = transaction;
  while (ledger.tried < steps.length) {
    const step = steps[ledger.tried++];
    try {
      step.owner.$set(step.index, step.value, operation);
    } catch (error) {
      fail(transaction, step, error);
    }
  }
}

/**
 * Notes that a step threw, and throws on unless its element is read-only. A read-only element may be given the value
 * that it has once all the writes are done, as a computed field in a snapshot is. So `commit` judges that step last.
 */
export function fail({ ledger }: Transaction, step: Step, error: unknown): void {
  ledger.hasFailures = true;
  step.failure = { error };
  if (!isReadOnlyError(error) && !isDeclaredReadOnly(step.owner as View, step.index)) throw error;
}

function holds({ operation }: Transaction, { owner, index, show }: Step, value: unknown): boolean {
  const now = owner.$get(index);
  return show ? matches(operation, show(now), show(value)) : matches(operation, now, value);
}

/**
 * Puts back the old values, in two passes.
 *
 * The first goes backwards, so that each setter meets the state that it left. It skips the notices, and any step that
 * threw.
 *
 * The second goes forwards, and mends what the first cannot. It repeats each notice, now that the inside of the value
 * is as it was. And it writes any old value that is still not there: that of a setter that threw half way, or of a
 * setter that looks its value up in an earlier member, which the first pass restored only after it. It
 * passes over the steps that were planned anew, whose old value may be one that this very write had put there.
 */
function rollBack(transaction: Transaction): void {
  const tried = transaction.steps.slice(0, transaction.ledger.tried);
  for (const step of [...tried].reverse()) undoIf(step, () => !step.failure && !step.isNotice);
  const { replannedFrom = Infinity } = transaction.ledger;
  tried.forEach((step, turn) =>
    undoIf(
      step,
      () => (step.isNotice && !step.failure) || (turn < replannedFrom && !holdsOld(transaction, step)),
    ),
  );
}

function holdsOld(transaction: Transaction, step: Step): boolean {
  const { owner, index, old, content, recall } = step;
  if (!content) return isAbsent(old) || holds(transaction, step, recall ? recall() : old);
  const now = owner.$get(index);
  return isObject(now) && hasContent(now, content);
}

function undoIf({ owner, index, old, content, recall, isNotice }: Step, isNeeded: () => boolean): void {
  try {
    if (!isNeeded()) return;
    if (recall) return owner.$set(index, recall(), 'restore');
    // An old collection goes back itself only if the setter has let go of it and left it alone. A setter that empties
    // its collection before it reads the new one must not be given that same collection.
    const isSpent =
      content && (!hasContent(old as object, content) || (isNotice && owner.$get(index) === old));
    if (content && !isSpent && owner.$get(index) === old) return;
    owner.$set(index, isSpent ? collectionLike(old as object, content) : old, 'restore');
  } catch {
    // An old value that is refused does not stop the others. The error that started the rollback is the one to report.
  }
}
