// Writing to a `nested` member: into the children that are there, and through the member only where it must hold
// others.

import { classify, isKeyed } from '../protocol/classify.js';
import { open, viewOf } from '../protocol/open.js';
import { partners } from '../protocol/pairing.js';
import type { Transaction, View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Nest } from '../protocol/views/shape.js';
import { RecordView, valuesOf } from '../protocol/views/stored.js';
import { collectionLike, contentOf, hasSameItems, isCollection } from '../protocol/walk/contents.js';
import { enter, leave } from '../protocol/walk/depth.js';
import { matches } from '../protocol/walk/matches.js';
import { Memo } from '../protocol/walk/memo.js';
import { claimChild } from '../protocol/write/claims.js';
import { mayChoose, planChoice } from '../protocol/write/computed.js';
import { below, canRefill, planHolding, thawed } from '../protocol/write/inside.js';
import { hasSetterAt } from '../protocol/write/places.js';
import { planAssign, planOptional, planOver, refuseAt } from '../protocol/write/transaction.js';
import { described, shownPath, typeError } from '../support/errors.js';
import { isNullish, isObject } from '../support/properties.js';

/** Plans a write to a nested member of `source`. */
export function planMember(
  transaction: Transaction,
  nest: Nest,
  source: object,
  value: unknown,
  isChosen = false,
): void {
  const { holder, nesting } = nest;
  const owner = new Adapted(holder, source);
  const held = owner.$get(0);
  if (!isChosen && mayChoose(transaction, owner, 0, held))
    return planChoice(transaction, [owner, 0], held, value, (inner, given) =>
      planMember(inner, nest, source, given, true),
    );
  const { ledger, path } = transaction;
  const { changes } = ledger;
  path.push(holder.routes[0].key);
  const next = isNullish(value) ? value : nesting.plan(below(transaction, owner, 0), held, value);
  path.pop();
  const isChanged = ledger.changes > changes;
  if (!isObject(next) || !isCollection(held, nesting))
    return planHolding(transaction, owner, 0, held, next, isChanged, nesting);

  // Several members may hold one collection. The first that keeps or refills it decides its content, and a later one
  // that is given another value gets a collection of its own.
  const claims = (ledger.claims ??= new Memo());
  const claim = claims.find(held, planMember) as CollectionClaim | undefined;
  const isRefilled = next !== held && canRefill(held, next, nesting) && !hasSetterAt(owner, 0);
  if (!claim) {
    if (next === held || isRefilled) claims.keep(held, planMember, { value, isRefilled });
  } else if (claim.isRefilled || isRefilled) {
    if (claim.isRefilled && matches(transaction.operation, claim.value, value)) return;
    return planOver(
      transaction,
      owner,
      0,
      next === held ? collectionLike(held, contentOf(held)) : next,
      held,
    );
  }
  planHolding(transaction, owner, 0, held, next, isChanged, nesting);
}

/** What the first member that holds a collection was given, and whether that changes the collection. */
interface CollectionClaim {
  readonly value: unknown;
  readonly isRefilled: boolean;
}

/** What `nested` was given for a child that is seen through a mere adapter. */
export interface ChildRules {
  readonly adapter: (child: unknown) => unknown;
  readonly make: (() => unknown) | undefined;
}

/** `Nesting.plan` for a mere adapter, which takes one child or an array of them. */
export function planHeld(
  rules: ChildRules,
  transaction: Transaction,
  held: unknown,
  value: unknown,
): unknown {
  if (isNullish(value)) return value;
  const storage = classify(value);
  const isList = !!storage && !isKeyed(storage);
  if (isObject(held) && Array.isArray(held) !== isList)
    refuseAt(transaction, `takes ${isList ? 'one child' : 'an array'}, got ${described(value)}`);
  enter(transaction, value, undefined, rules);
  const next = isList
    ? planItems(rules, transaction, held, valuesOf(viewOf(value, storage)))
    : planChild(rules, transaction, held, value);
  leave(transaction);
  return next;
}

/** Items pair by position, and each is written whole. */
function planItems(rules: ChildRules, transaction: Transaction, held: unknown, values: unknown[]): unknown {
  const olds: unknown[] = Array.isArray(held) ? held : [];
  const whole = { ...transaction, merge: undefined, isWhole: true };
  for (let index = 0; index < values.length; index++) {
    transaction.path.push(index);
    values[index] = planHeld(rules, whole, olds[index], values[index]);
    transaction.path.pop();
  }
  return hasSameItems(held, values) ? held : values;
}

function planChild(rules: ChildRules, transaction: Transaction, held: unknown, value: unknown): unknown {
  const { operation, ledger, merge } = transaction;
  if (Object(value) !== value) refuseAt(transaction, `takes a struct or an object, got ${described(value)}`);
  let isThere = !isNullish(held);
  let child = thawed(transaction, held);
  let target = isThere ? open(operation, rules.adapter(child)) : undefined;

  if (target && !merge) {
    const claim = claimChild(transaction, held, target, value);
    if (claim === 'same') return held;
    isThere = claim === 'first';
  }
  if (!target || !isThere) {
    child = (rules.make ?? noMake(transaction, !!target))();
    target = open(operation, rules.adapter(child));
  }

  const source = fieldsOf(rules, transaction, target, value as object);
  const { changes } = ledger;
  if (isThere && merge) merge(transaction, target, source);
  else {
    const whole = merge ? { ...transaction, merge: undefined } : transaction;
    if (isThere && whole.isWhole) planLeftOut(rules, whole, target, source);
    planAssign(whole, target, target, source);
  }
  return isThere && ledger.changes === changes ? held : child;
}

function noMake({ operation, path }: Transaction, isTaken: boolean): never {
  const reason = isTaken
    ? `the child at ${shownPath(path)} stands in another place too`
    : `there is no child at ${shownPath(path)}`;
  return typeError(operation, `${reason}; give nested() a make function`);
}

/** The fields of a child's new value. */
function fieldsOf(
  { adapter }: ChildRules,
  { operation, isLenient }: Transaction,
  target: View,
  value: object,
): View {
  const keys = target.$keys ?? [];
  const storage = classify(value);
  if (storage === 'record' && isLenient)
    return new RecordView(
      value,
      keys.filter((key) => Object.hasOwn(value, key)),
    );
  if (storage) return viewOf(value, storage);
  // An instance fits the type of the plain form if it has those properties. Any other is read through the adapter.
  return target.$keys?.every((key) => key in value)
    ? new RecordView(value, keys)
    : open(operation, adapter(value));
}

/**
 * Resets the fields that an item's new value leaves out, so that nothing stays behind from the item that stood there.
 * Each gets what a child from `make` has, or `undefined`. They are written first, in case one is an alias of a given
 * field.
 */
function planLeftOut(
  { adapter, make }: ChildRules,
  transaction: Transaction,
  target: View,
  source: View,
): void {
  const given = partners(target, source, true);
  if (!given.includes(-1)) return;
  const fresh = make && open(transaction.operation, adapter(make()));
  const defaults = fresh ? partners(target, fresh, true) : [];
  given.forEach((place, index) => {
    if (place >= 0) return;
    const value = defaults[index] >= 0 ? fresh?.$get(defaults[index]) : undefined;
    if (!Object.is(value, target.$get(index))) planOptional(transaction, target, index, value);
  });
}
