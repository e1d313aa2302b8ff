// All or nothing. This is the only rollback in the library.

import type { Rules } from '../equality/comparison.js';
import { isSame } from '../protocol/views/adapted.js';
import { isOpaque } from '../protocol/walk/values.js';
import { isObject } from '../support/properties.js';
import { explained, Refusal } from '../support/refusal.js';
import { accessIn, modeAt } from './access.js';
import { isNamed } from './change.js';
import { containerOf, contentOf, createdLike, hasContent } from './containers.js';
import { gives, heldAt } from './store.js';
import { below, type Frame, type Members, refuseAt, type Write } from './write.js';

/** Runs `work`, what it puts off, and the checks that it leaves. If any of them throws, every store is taken back. */
export function atomically(write: Write, work: (write: Write) => unknown): void {
  try {
    work(write);
    catchUp(write);
    if (write.checks) for (const check of write.checks) check();
  } catch (error) {
    // A refusal has its path. An error from reading the target gets that of what was being written.
    throw rolledBack(write, error instanceof Refusal ? error : below(write.place, error));
  }
}

/** Does what has been put off. */
export function catchUp(write: Write): void {
  if (write.later) for (const task of write.later) task();
  write.later = write.place = undefined;
}

/** Takes back every store, last first, and gives the error to throw. */
export function rolledBack({ operation, journal }: Write, thrown: unknown): unknown {
  const errors = [thrown];
  const doubts: Frame[] = [];
  for (let entry; (entry = journal.pop());) {
    try {
      if (typeof entry === 'function') entry();
      else if (entry.state !== 'untouched' && restore(operation, entry).length) doubts.unshift(entry);
    } catch (error) {
      errors.push(error);
    }
  }
  // A setter may take its old value now that the other objects are as they were.
  for (const frame of doubts) errors.push(...restore(operation, frame));
  const [cause, ...others] = errors.map((error) => explained(operation, error));
  return others.length
    ? new AggregateError([cause, ...others], `${operation}: failed, and could not put every old value back`, {
        cause,
      })
    : cause;
}

/**
 * Puts back the members of one object, and gives an error for each that it could not. The first round goes backwards.
 * One setter may clamp its value to another member, so further rounds follow for as long as fewer members are wrong.
 */
function restore(operation: string, frame: Frame): unknown[] {
  const { keys, olds } = frame;
  const order = Object.keys(olds).map(Number);
  /** What each member held before it was last given its old value. */
  const lefts: unknown[] = [];
  for (let round = 0, wrong = Infinity; ; round++) {
    const errors: unknown[] = [];
    for (const index of round ? order : [...order].reverse()) {
      try {
        if (!isNamed(olds[index]) || modeAt(frame, index) === 'getter') continue;
        const now = heldAt(frame, index);
        const left = index in lefts ? lefts[index] : now;
        if (!frame.recalls?.[index] && isRestored(operation, frame, index, olds[index], now, left, round > 0))
          continue;
        lefts[index] = now;
        putBack(frame, index, now);
        // The next round tells whether that has worked.
        refuseAt(frame, 'does not take its old value', keys[index]);
      } catch (error) {
        errors.push(error);
      }
    }
    if (!errors.length || (round > 1 && errors.length >= wrong)) return errors;
    wrong = errors.length;
  }
}

function putBack(frame: Frame, index: number, now: unknown): void {
  const { owner, olds, recalls = [] } = frame;
  const access = accessIn(frame, index);
  const old = olds[index] as object;
  const recall = recalls[index];
  const isKept = !!recall && isSame(now, old);
  const hasThrown = frame.running === index;
  if (recall) {
    // If this throws it stays, and so throws in each round.
    olds[index] = recall(isKept && !hasThrown);
    Reflect.deleteProperty(recalls, index);
  }
  const collection = isKept && olds[index] === old ? containerOf(access.nesting, old) : undefined;
  // A setter that refused has nothing to take back, unless it had begun to link the children of a collection.
  if (isKept && hasThrown && olds[index] === old && !(collection && access.nesting)) return;
  const content = collection && contentOf(collection, old);
  access.set(owner, frame.keys[index], olds[index]);
  // A setter that empties its collection before it reads the new one has just lost the items.
  if (content && !hasContent(collection, old, content))
    access.set(owner, frame.keys[index], (olds[index] = createdLike(collection, old, content)));
}

/** Nobody can tell whether a setter's copy of an instance with methods is a true one, so its class must do. */
const byClass: Rules = {
  isLenient: true,
  judge: (_walk, left, right) =>
    isOpaque(left) ? Object.getPrototypeOf(left) !== Object.getPrototypeOf(right) : undefined,
};

/**
 * Whether a place that holds `now` has its old value. `left` is what it held before it was given that. A setter may have
 * stored a copy of an object, and once it `wasGiven` a fraction, may give that back a little off, as from degrees.
 */
export function isRestored(
  operation: string,
  members: Members,
  index: number,
  old: unknown,
  now: unknown,
  left: unknown,
  wasGiven: boolean,
): boolean {
  if (Object.is(now, old) || ((wasGiven || isObject(old)) && isSame(now, old))) return true;
  if (modeAt(members, index) === 'property') return false;
  if (isObject(old)) return gives(operation, members, index, old, now === left ? undefined : byClass);
  return (
    wasGiven &&
    typeof now === 'number' &&
    typeof old === 'number' &&
    !(Number.isInteger(now) && Number.isInteger(old)) &&
    Math.abs(now - old) <= 1e-13 * Math.max(1, Math.abs(old))
  );
}
