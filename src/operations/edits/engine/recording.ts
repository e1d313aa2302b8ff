// What a checkpoint remembers: a list of restorers, one for each element and each container that it can reach.
//
// The inside of a value comes before the element that holds it, and elements come in their listed order. So a setter
// gets a value that is already as it was, and a reference is looked up in a list that is already restored.

import { viewOf } from '../../../protocol/open.js';
import type { View } from '../../../protocol/view.js';
import { isSame } from '../../../protocol/views/adapted.js';
import { type Nesting, resolved } from '../../../protocol/views/shape.js';
import { RecordView } from '../../../protocol/views/stored.js';
import { contentOf, hasContent, isCollection, itemsIn } from '../../../protocol/walk/contents.js';
import { depthLimit, tooDeep } from '../../../protocol/walk/depth.js';
import { leafOf } from '../../../protocol/walk/leaves.js';
import { Memo, memoAt } from '../../../protocol/walk/memo.js';
import { storageOfValue } from '../../../protocol/walk/values.js';
import {
  hasSetterAt,
  hasSharedSetter,
  holderOf,
  located,
  propertyAt,
} from '../../../protocol/write/places.js';
import { planRefill } from '../../../protocol/write/refill.js';
import { detach, mayBeLive } from '../../../protocol/write/snapshot.js';
import { isObject } from '../../../support/properties.js';
import { times } from '../../../support/times.js';
import {
  type Element,
  removeAdded,
  removeIfAdded,
  restoreCollection,
  restoreElement,
  type Restorer,
  restorerOfEncoded,
} from './restoring.js';

/** What the walk knows on its way down. */
interface Descent {
  /** How many getters above have made their value anew. Those could go on for ever. */
  readonly made: number;
  /** Set to `true` if a codec of the nearest nested member holds an object that may change out of our sight. */
  readonly member?: { hasOpaque?: boolean };
}

const operation = 'checkpoint';

export interface Recording {
  readonly restorers: Restorer[];
  /** Those of the restorers whose element held a primitive. They can safely run again. */
  readonly primitives: Restorer[];
}

export function record(root: object): Recording {
  const restorers: Restorer[] = [];
  const primitives: Restorer[] = [];
  const seen = new Memo<Memo<true>>();
  // Many elements may hold one collection, and each needs its content.
  const contents = new Memo<ArrayLike<unknown>>();
  const contentNow = (container: object): ArrayLike<unknown> =>
    contents.get(container) ?? contents.set(container, contentOf(container));
  // A stack of what is left to do, not recursion: in a graph with cycles, one path may go through every object.
  const tasks: (() => void)[] = [];

  /**
   * Records the inside of a held value. Without `refills`, only the children of a collection are recorded, since a
   * setter restores the rest.
   */
  function recordValue(held: unknown, nesting: Nesting | undefined, descent: Descent, refills = true): void {
    if (!isObject(held)) return;
    const chosen = nesting && resolved(nesting, held);
    const item = isCollection(held, chosen) ? chosen?.item : undefined;
    if (chosen?.encodes && descent.member && (leafOf(held)?.isCollection ?? !leafOf(held)))
      descent.member.hasOpaque = true;
    const value = chosen && !item && !chosen.encodes ? (chosen.show(held) as object) : held;
    // One array may be met under two nestings, or both behind a setter and in a plain property. Each way is recorded.
    const known = memoAt(seen, refills ? item : (chosen ?? operation));
    if (known.get(value)) return;
    known.set(value, true);

    const storage = storageOfValue(value);
    if (storage && storage !== 'tuple' && !item) {
      const view = viewOf(value, storage);
      const keys = view instanceof RecordView && new Set(Reflect.ownKeys(value));
      if (keys) restorers.push((transaction) => removeAdded(transaction, value, keys));
      // An instance lists its getters last, and here they go first. Were the field behind one restored before it, its
      // setter would seem unneeded, and whoever that setter notifies would never know.
      const order = times(view.$size, (index) => index);
      for (const index of storage instanceof RecordView ? order : order.reverse())
        tasks.push(() => recordElement(view, index, descent));
    } else if (storage || leafOf(value)?.refill) {
      const content = contentNow(value);
      const restore: Restorer = (transaction) =>
        void (hasContent(value, content) || planRefill(transaction, value, content));
      if (refills) tasks.push(() => restorers.push(restore));
      if (!Array.isArray(content)) return;
      const children: unknown[] = item ? [...itemsIn(value)] : storage ? content : content.flat();
      for (const child of [...children].reverse())
        if (isObject(child)) tasks.push(() => recordValue(child, item, descent));
    }
  }

  /** Records an element: first the inside of its value, and then, by the task that it leaves, the element itself. */
  function recordElement(given: View, position: number, { made }: Descent): void {
    const [view, index] = located(given, position);
    const [owner, place, nesting] = holderOf(view, index);
    const held = owner.$get(place);
    const element: Element = { owner, place, held, nesting };
    if (!isObject(held)) {
      const restore: Restorer = (transaction) => restoreElement(transaction, element);
      restorers.push(restore);
      primitives.push(restore);
      const property = held === undefined && propertyAt(owner, place);
      if (property && !(property[1] in property[0]))
        restorers.push((transaction) => removeIfAdded(transaction, ...property));
      return;
    }

    const again = owner.$get(place);
    const content = isCollection(held, nesting) ? contentNow(held) : undefined;
    const isStored = isSame(held, again);
    const isMade = !isStored && !(content && isObject(again) && hasContent(again, content));
    if (isMade && ++made > depthLimit) tooDeep({ operation, depth: made });
    const hasSetter = hasSetterAt(owner, place);
    const member: Descent['member'] = {};
    // Behind such a setter a collection is not refilled. The setter gets the old items, so that it sees what goes.
    const isLeftToSetter = !!content && (!isStored || hasSharedSetter(owner, place));
    const value = isMade && !nesting && mayBeLive(held) ? detach(operation, held, held) : held;

    // Two counts of the changes, before and after the inside is restored, tell whether the setter needs a notice.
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
      if (nesting && member.hasOpaque) restorers.push(restorerOfEncoded(view, index, nesting));
    });
    recordValue(held, nesting, { made, member }, !isLeftToSetter || isMade);
  }

  recordValue(root, undefined, { made: 0 });
  for (let task; (task = tasks.pop());) task();
  return { restorers, primitives };
}
