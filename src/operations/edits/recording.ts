// What a checkpoint remembers: a list of restorers, one for each element and each container that it can reach.
//
// The inside of a value comes before the element that holds it, and elements come in their listed order. So a setter gets
// a value that is already as it was, and a reference is looked up in a list that is already restored.

import { viewOf } from '../../protocol/open.js';
import { absent, type Transaction, type View } from '../../protocol/view.js';
import { type Adapted, isSame } from '../../protocol/views/adapted.js';
import { type Nesting, resolved } from '../../protocol/views/shape.js';
import { RecordView } from '../../protocol/views/stored.js';
import {
  collectionLike,
  contentOf,
  hasContent,
  isCollection,
  itemsIn,
} from '../../protocol/walk/contents.js';
import { depthLimit, tooDeep } from '../../protocol/walk/depth.js';
import { leafOf } from '../../protocol/walk/leaves.js';
import { matches } from '../../protocol/walk/matches.js';
import { Memo, memoAt } from '../../protocol/walk/memo.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { hasSetterAt, holderOf, located } from '../../protocol/write/places.js';
import { planRefill } from '../../protocol/write/refill.js';
import { detach, mayBeLive } from '../../protocol/write/snapshot.js';
import { addStep, plan, planOver } from '../../protocol/write/transaction.js';
import { isObject } from '../../support/properties.js';
import { hasField } from '../copy/merging.js';
import { plainCopyOf } from '../copy/plain-copies.js';

/** Plans whatever its own part of the graph needs to be as it was. It plans nothing if that part is unchanged. */
type Restorer = (transaction: Transaction) => void;

/** What the walk knows on its way down. */
interface Descent {
  /** How many getters above have made their value anew. Those could go on for ever. */
  readonly made: number;
  /** Set to `true` if a codec of the nearest nested member holds an object that may change out of our sight. */
  readonly member?: { hasOpaque?: boolean };
}

const operation = 'checkpoint';

export function restorersOf(root: object): Restorer[] {
  const restorers: Restorer[] = [];
  const seen = new Memo<Memo<true>>();
  // A stack of what is left to do, not recursion: in a graph with cycles, one path may go through every object.
  const tasks: (() => void)[] = [];

  /** Records the inside of a held value. Without `refills`, only the children of a collection are recorded, since a setter restores the rest. */
  function recordValue(held: unknown, nesting: Nesting | undefined, descent: Descent, refills = true): void {
    if (!isObject(held)) return;
    const chosen = nesting && resolved(nesting, held);
    const item = isCollection(held, chosen) ? chosen?.item : undefined;
    if (chosen?.encodes && descent.member && (leafOf(held)?.isCollection ?? !leafOf(held)))
      descent.member.hasOpaque = true;
    const value = chosen && !item && !chosen.encodes ? (chosen.show(held) as object) : held;
    const known = memoAt(seen, refills ? item : (chosen ?? operation));
    if (known.get(value)) return;
    known.set(value, true);

    const storage = storageOfValue(value);
    if (storage && storage !== 'tuple' && !item) {
      const view = viewOf(value, storage);
      const keys = view instanceof RecordView && new Set(Reflect.ownKeys(value));
      if (keys) restorers.push((transaction) => removeAdded(transaction, value, keys));
      for (let index = view.$size; index--;) tasks.push(() => recordElement(view, index, descent));
    } else if (storage || leafOf(value)?.refill) {
      const content = contentOf(value);
      const restore: Restorer = (transaction) =>
        void (hasContent(value, content) || planRefill(transaction, value, content));
      if (refills) tasks.push(() => restorers.push(restore));
      if (!Array.isArray(content)) return;
      const children: unknown[] = item ? [...itemsIn(value)] : storage ? content : content.flat();
      for (const child of [...children].reverse())
        if (isObject(child)) tasks.push(() => recordValue(child, item, descent));
    }
  }

  function recordElement(given: View, position: number, { made }: Descent): void {
    const [view, index] = located(given, position);
    const [owner, place, nesting] = holderOf(view, index);
    const held = owner.$get(place);
    const element: Element = { owner, place, held, nesting };
    if (!isObject(held)) return void restorers.push((transaction) => restoreElement(transaction, element));

    const again = owner.$get(place);
    const content = isCollection(held, nesting) ? contentOf(held) : undefined;
    const isStored = isSame(held, again);
    const isMade = !isStored && !(content && isObject(again) && hasContent(again, content));
    if (isMade && ++made > depthLimit) tooDeep({ operation, depth: made });
    const hasSetter = hasSetterAt(owner, place);
    const member: Descent['member'] = {};
    // A setter of the class gets the old items in a new collection. An own one, as MobX adds, keeps the collection too.
    const isLeftToSetter = !!content && (!isStored || (hasSetter && !hasOwnAccessor(owner, place)));
    const value = isMade && !nesting && mayBeLive(held) ? detach(operation, held, held) : held;

    let changes = 0;
    restorers.push(({ ledger }) => void (changes = ledger.changes));
    tasks.push(() => {
      if (!isLeftToSetter || isMade)
        restorers.push((transaction) =>
          restoreElement(transaction, {
            ...element,
            held: value,
            isMade,
            isNotice:
              hasSetter && !nesting && !content && !leafOf(held) && transaction.ledger.changes > changes,
          }),
        );
      if (content && !isMade && (hasSetter || isLeftToSetter))
        restorers.push((transaction) => restoreCollection(transaction, element, content));
      if (member.hasOpaque) restorers.push(restorerOfEncoded(view, index));
    });
    recordValue(held, nesting, { made, member }, !isLeftToSetter || isMade);
  }

  recordValue(root, undefined, { made: 0 });
  for (let task; (task = tasks.pop());) task();
  return restorers;
}

/** An element, and the value that it held. */
interface Element {
  readonly owner: View;
  readonly place: number;
  readonly held: unknown;
  readonly nesting: Nesting | undefined;
  /** Whether its getter makes the value anew at each read, so that only the content can tell a change. */
  readonly isMade?: boolean;
  /** Whether its setter must learn that the inside of the value has just been restored. */
  readonly isNotice?: boolean;
}

function restoreElement(
  transaction: Transaction,
  { owner, place, held, nesting, isMade, isNotice }: Element,
): void {
  const isThere = !(owner instanceof RecordView) || hasField(owner.$record, owner.$keys[place]);
  const now = isThere ? owner.$get(place) : absent;
  const show = nesting?.show ?? ((value: unknown) => value);
  const isUnchanged = isMade
    ? matches(operation, show(now), show(held))
    : Object.is(now, held) || (isObject(now) && isSame(now, held));
  if (!isUnchanged && owner.$forwards?.(place)) plan(transaction, owner, place, held);
  else if (!isUnchanged && !isThere) addStep(transaction, { owner, index: place, value: held, old: absent });
  else if (!isUnchanged) planOver(transaction, owner, place, held, now);
  else if (isNotice && !isMade)
    addStep(transaction, { owner, index: place, value: held, old: now, isNotice });
}

/** Gives a setter the old items, in a collection of their own, unless the member has them. */
function restoreCollection(
  transaction: Transaction,
  { owner, place, held }: Element,
  content: ArrayLike<unknown>,
): void {
  const now = owner.$get(place);
  if (isObject(now) && hasContent(now, content)) return;
  const value = collectionLike(held as object, content);
  addStep(transaction, {
    owner,
    index: place,
    value,
    old: now,
    content: isObject(now) ? contentOf(now) : undefined,
  });
}

/** An object under a codec cannot be restored in place. If it now encodes to something else, the old form is decoded. */
function restorerOfEncoded(view: View, index: number): Restorer {
  const encoded = plainCopyOf(operation, view.$get(index));
  return (transaction) =>
    void (
      matches(operation, view.$get(index), encoded) ||
      plan({ ...transaction, spares: true }, view, index, encoded)
    );
}

function removeAdded(transaction: Transaction, record: object, kept: Set<PropertyKey>): void {
  const added = new RecordView(
    record,
    Object.keys(record).filter((key) => !kept.has(key)),
  );
  added.$keys.forEach((_, index) =>
    addStep(transaction, { owner: added, index, value: absent, old: added.$get(index) }),
  );
}

function hasOwnAccessor(owner: View, place: number): boolean {
  if (owner instanceof RecordView) return Object.hasOwn(owner.$record, owner.$keys[place]);
  const { property } = (owner as Adapted).$shape().routes[place];
  return property !== undefined && Object.hasOwn((owner as Adapted).$source, property);
}
