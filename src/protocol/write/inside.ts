// Writing inside the value that an element holds. The element itself may have to be written too: its getter may have
// given a copy, or its setter may want to check the change. A planner calls these three in order:
//
//   const inner = below(transaction, view, index);
//   const draft = thawed(inner, held);   // and then it plans writes into `draft`
//   planHolding(transaction, view, index, held, draft, whether those writes change anything);

import { isObject } from '../../support/properties.js';
import { classify } from '../classify.js';
import type { Step, Transaction, View } from '../view.js';
import { type Adapted, isSame } from '../views/adapted.js';
import { type Nesting, resolved } from '../views/shape.js';
import { collectionLike, contentOf, hasContent, isCollection, isContainer } from '../walk/contents.js';
import { hasSetterAt, hasSharedSetter } from './places.js';
import { planRefill } from './refill.js';
import { detach, isHandle, mayBeLive } from './snapshot.js';
import { addStep } from './transaction.js';

/** The transaction with which to plan inside an element's value. */
export function below(transaction: Transaction, view: View, index: number): Transaction {
  return transaction.notifies && !transaction.thaws && hasSetterAt(view, index)
    ? { ...transaction, thaws: true }
    : transaction;
}

/**
 * The object to write into: `held`, or a shallow copy if `held` is a frozen record and a setter above can take that.
 */
export function thawed<Held>({ thaws }: Transaction, held: Held): Held {
  return thaws && Object.isFrozen(held) && classify(held) === 'record'
    ? (Object.setPrototypeOf({ ...held }, Object.getPrototypeOf(held) as object | null) as Held)
    : held;
}

/**
 * Plans what an element needs so that it holds `next` afterwards. `held` is what its getter gave, and `isChanged` tells
 * whether the steps planned since then change anything. `nesting` is given for a nested member.
 */
export function planHolding(
  transaction: Transaction,
  view: View,
  index: number,
  held: unknown,
  next: unknown,
  isChanged: boolean,
  nesting?: Nesting,
): void {
  // A second read tells a stored object from one that the getter makes anew, which is a copy or a window.
  let old = isObject(held) ? view.$get(index) : held;
  const isStored = isSame(old, held) || !isObject(held);
  if (Object.is(next, held)) {
    // A stored object has been written in place, so its setter needs at most a notice. A copy must go back through the
    // setter, or the writes are lost. A window has passed them on by itself.
    const isNeeded = isStored
      ? isChanged && transaction.notifies && hasSetterAt(view, index)
      : (isChanged || !transaction.spares) && (nesting || !showsSameStorage(held, old));
    if (!isNeeded) return;
    // A setter may empty the collection that it has before it reads the new one.
    if (isCollection(held, nesting) && hasSharedSetter(view, index))
      next = collectionLike(held, contentOf(held));
    else if (isStored) return planNotice(transaction, view, index, held);
  } else if (isStored && nesting && canRefill(held, next, nesting) && !hasSetterAt(view, index)) {
    // A container in a plain property stays the one that others may hold, and the property may be `readonly`.
    return planRefill(transaction, held, contentOf(next as object));
  }
  if (!isStored && mayBeLive(old)) old = detach(transaction.operation, old, old);
  const content = isCollection(old, nesting) ? contentOf(old) : undefined;
  const isAtRisk = nesting && isStored && isObject(old) && hasSharedSetter(view, index);
  addStep(transaction, {
    owner: view,
    index,
    value: next,
    old,
    content,
    recall: isAtRisk ? resolved(nesting, old).remember?.(transaction.operation, old as object) : undefined,
    isNotice: isChanged && isObject(old),
    show: nesting?.show,
  });
}

/** Plans to give a setter the object that it has already, once the inside of that object has been written. */
export function planNotice(transaction: Transaction, view: View, index: number, held: unknown): void {
  const contentNow = (): ArrayLike<unknown> | undefined => (isContainer(held) ? contentOf(held) : undefined);
  const owner: Step['owner'] = {
    $get: () => view.$get(index),
    $set(_index, value, operation) {
      const content = value === held ? contentNow() : undefined;
      view.$set(index, value, operation);
      // A setter that empties or resets its object before it reads the new one has just lost the data. It gets a copy.
      if (content && !hasContent(held as object, content))
        view.$set(index, collectionLike(held as object, content), operation);
    },
  };
  // A setter may freeze what it gets. A rollback then cannot write the old values into it, and gives the setter a copy.
  const before = contentNow();
  const recall = (): unknown =>
    before && Object.isFrozen(held) && !hasContent(held as object, before)
      ? collectionLike(held as object, before)
      : held;
  addStep(transaction, { owner, index, value: held, old: held, recall, isNotice: true });
}

/** Whether a nested member holds a collection that can take the items of `next` in place. */
export function canRefill(held: unknown, next: unknown, nesting: Nesting): held is object {
  if (!isObject(next) || !isCollection(held, nesting) || !resolved(nesting, held).item) return false;
  return (
    Object.isExtensible(held) || (!Object.isFrozen(held) && contentOf(held).length === contentOf(next).length)
  );
}

/** Whether two reads of one getter are windows on the same storage, so that a write to the first needs no setter. */
function showsSameStorage(first: unknown, second: unknown): boolean {
  // Not `instanceof`: a struct may come from another copy of this package.
  if (isHandle(first) && ('$own' in first || '$source' in first))
    return '$source' in first && first.$source === (second as Adapted | undefined)?.$source;
  return !Array.isArray(first) && mayBeLive(first);
}
