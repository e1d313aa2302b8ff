// Writing to a `nested` member: into the children that are there, and through the member only where it must hold another.

import { classify, isKeyed } from '../protocol/classify.js';
import { open, viewOf } from '../protocol/open.js';
import { planAssign } from '../protocol/pairing.js';
import type { Step, Transaction } from '../protocol/view.js';
import { Adapted, type Route, type Shape } from '../protocol/views/adapted.js';
import { RecordView, valuesOf } from '../protocol/views/stored.js';
import { enter, leave } from '../protocol/walk/depth.js';
import { detach, mayBeLive } from '../protocol/write/snapshot.js';
import { described, shownPath, typeError } from '../support/errors.js';
import { hasSetter, objectOf, type Properties } from '../support/properties.js';

export interface Nesting {
  /** The shape of one field: the member that holds the child. */
  readonly holder: Shape;
  readonly adapter: (child: unknown) => unknown;
  readonly make: (() => unknown) | undefined;
}

export function planMember(
  transaction: Transaction,
  nesting: Nesting,
  source: Properties,
  value: unknown,
): void {
  const owner = new Adapted(nesting.holder, source);
  const [route] = nesting.holder.routes;
  const held = owner.$get(0);
  transaction.path.push(route.key);
  const next = planHeld(transaction, nesting, held, value);
  transaction.path.pop();

  const isObject = typeof held === 'object' && held !== null;
  const again = isObject ? owner.$get(0) : held;
  // A getter may give a copy, or a new window. What is written into that must go back through the setter.
  if (next === held && again === held) return;
  const settable = hasOwnWay(route, source);
  if (Array.isArray(held) && Array.isArray(next) && again === held && !settable && !Object.isFrozen(held))
    transaction.steps.push({ owner: refilling(held), place: 0, value: next, old: [...(held as unknown[])] });
  else if (next !== held || settable) {
    const old = again !== held && mayBeLive(again) ? detach(transaction.operation, again, again) : again;
    transaction.steps.push({ owner, place: 0, value: next, old });
  }
}

/** Whether a member is written by a function, which must then learn of a change. */
function hasOwnWay({ property, set }: Route, source: Properties): boolean {
  if (property !== undefined) return hasSetter(source, property);
  return set !== undefined && typeof (typeof set === 'function' ? set : source[set]) === 'function';
}

/** An array that is only a property stays the one that others may hold, and may be `readonly`. */
function refilling(array: unknown[]): Step['owner'] {
  return {
    $set(_place, items) {
      array.length = (items as unknown[]).length;
      (items as unknown[]).forEach((item, index) => (array[index] = item));
    },
  };
}

/** Plans the writes into what is held, and gives what must be held afterwards. */
function planHeld(transaction: Transaction, nesting: Nesting, held: unknown, value: unknown): unknown {
  if (value === null || value === undefined) return value;
  enter(transaction, value, undefined, nesting);
  const storage = classify(value);
  const isList = !!storage && !isKeyed(storage);
  if (typeof held === 'object' && held && Array.isArray(held) !== isList)
    typeError(
      transaction.operation,
      `${shownPath(transaction.path)} takes ${isList ? 'one child' : 'an array'}, got ${described(value)}`,
    );
  const next = isList
    ? planItems(transaction, nesting, held, valuesOf(viewOf(value, storage)))
    : planChild(transaction, nesting, held, value);
  leave(transaction);
  return next;
}

function planItems(transaction: Transaction, nesting: Nesting, held: unknown, values: unknown[]): unknown[] {
  const olds: unknown[] = Array.isArray(held) ? held : [];
  const whole = { ...transaction, merge: undefined };
  const items = values.map((value, index) => {
    transaction.path.push(index);
    const item = planHeld(whole, nesting, olds[index], value);
    transaction.path.pop();
    return item;
  });
  return olds === held && olds.length === items.length && items.every((item, index) => item === olds[index])
    ? olds
    : items;
}

function planChild(
  transaction: Transaction,
  { adapter, make }: Nesting,
  held: unknown,
  value: unknown,
): unknown {
  const { operation, path } = transaction;
  if (Object(value) !== value)
    typeError(operation, `${shownPath(path)} takes a struct or an object, got ${described(value)}`);
  const isThere = held !== null && held !== undefined;
  if (!isThere && !make)
    typeError(operation, `there is no child at ${shownPath(path)}; give nested() a make function`);
  const child = isThere ? held : make?.();
  const target = open(operation, adapter(child));
  // An instance fits the type of the plain form if it has those properties.
  const given = classify(value)
    ? value
    : target.$keys?.every((key) => key in (value as object))
      ? objectOf(target.$keys, valuesOf(new RecordView(value as object, target.$keys)))
      : adapter(value);
  if (isThere && transaction.merge) transaction.merge(transaction, target, given);
  else planAssign({ ...transaction, merge: undefined }, target, target, open(operation, given));
  return child;
}
