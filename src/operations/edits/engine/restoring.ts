// How a checkpoint puts one element back. `recording.ts` decides which of these each element needs.

import { absent, type Transaction, type View } from '../../../protocol/view.js';
import { isSame } from '../../../protocol/views/adapted.js';
import type { Nesting } from '../../../protocol/views/shape.js';
import { RecordView } from '../../../protocol/views/stored.js';
import { collectionLike, contentOf, hasContent } from '../../../protocol/walk/contents.js';
import { matches } from '../../../protocol/walk/matches.js';
import { planNotice } from '../../../protocol/write/inside.js';
import { isComputed } from '../../../protocol/write/places.js';
import {
  addStep,
  newTransaction,
  plan,
  planOptional,
  planOver,
} from '../../../protocol/write/transaction.js';
import { isObject, type Name } from '../../../support/properties.js';
import { hasField } from '../../copy/merging.js';
import { plainCopyOf } from '../../copy/plain-copies.js';

/** Plans whatever its own part of the graph needs to be as it was. It plans nothing if that part is unchanged. */
export type Restorer = (transaction: Transaction) => void;

/** An element, and the value that it held. */
export interface Element {
  readonly owner: View;
  readonly place: number;
  readonly held: unknown;
  readonly nesting: Nesting | undefined;
  /** Whether its getter makes the value anew at each read, so that only the content can tell a change. */
  readonly isMade?: boolean;
  /** Whether its setter must learn that the inside of the value has just been restored. */
  readonly isNotice?: boolean;
}

export function restoreElement(
  transaction: Transaction,
  { owner, place, held, nesting, isMade, isNotice }: Element,
): void {
  const isThere = !(owner instanceof RecordView) || hasField(owner.$record, owner.$keys[place]);
  const now = isThere ? owner.$get(place) : absent;
  const show = nesting?.show ?? ((value: unknown) => value);
  const isUnchanged = isMade
    ? matches(transaction.operation, show(now), show(held))
    : Object.is(now, held) || (isObject(now) && isSame(now, held));
  const { steps } = transaction;
  let added = steps.length;
  if (isUnchanged) return isNotice && !isMade ? planNotice(transaction, owner, place, held) : undefined;
  if (owner.$forwards?.(place)) plan(transaction, owner, place, held);
  else if (isThere) planOver(transaction, owner, place, held, now);
  else addStep(transaction, { owner, index: place, value: held, old: absent });
  // A stored value that has changed was writable. If it has been frozen since, to pass over it would restore only half.
  if (isComputed(owner, place)) while (added < steps.length) steps[added++].isOptional = true;
}

/**
 * Gives a setter the old items, unless the member has them: in the old collection if that is untouched, or else in a
 * new one.
 */
export function restoreCollection(
  transaction: Transaction,
  { owner, place, held }: Element,
  content: ArrayLike<unknown>,
): void {
  const now = owner.$get(place);
  if (isObject(now) && hasContent(now, content)) return;
  const value = hasContent(held as object, content) ? held : collectionLike(held as object, content);
  addStep(transaction, {
    owner,
    index: place,
    value,
    old: now,
    content: isObject(now) ? contentOf(now) : undefined,
    isOptional: isComputed(owner, place),
  });
}

/**
 * An object under a codec cannot be restored in place. If it now encodes to something else, the old form is decoded.
 * But a codec may stand for a reference, and no longer find the object under its old name. The object then stays.
 */
export function restorerOfEncoded(view: View, index: number, nesting: Nesting): Restorer {
  const encoded = plainCopyOf('checkpoint', view.$get(index));
  const isDecodable = (operation: string): boolean => {
    try {
      return matches(
        operation,
        nesting.show(nesting.plan(newTransaction(operation), undefined, encoded)),
        encoded,
      );
    } catch {
      return false;
    }
  };
  return (transaction) => {
    const { operation } = transaction;
    if (!matches(operation, view.$get(index), encoded) && isDecodable(operation))
      planOptional({ ...transaction, spares: true }, view, index, encoded);
  };
}

/** Removes a property that an adapter lists, and that its source lacked. */
export function removeIfAdded(transaction: Transaction, source: object, key: PropertyKey): void {
  const owner = new RecordView(source, [key as Name]);
  if (Object.hasOwn(source, key))
    addStep(transaction, { owner, index: 0, value: absent, old: owner.$get(0) });
}

export function removeAdded(transaction: Transaction, record: object, kept: Set<PropertyKey>): void {
  const added = new RecordView(
    record,
    Object.keys(record).filter((key) => !kept.has(key)),
  );
  added.$keys.forEach((_, index) =>
    addStep(transaction, { owner: added, index, value: absent, old: added.$get(index) }),
  );
}
