import { storageOf } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import type { KeyOf, Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import type { AnyOf, Slots } from '../../protocol/types/slots.js';
import { keyAt } from '../../protocol/view.js';
import { times } from '../../support/times.js';
import type { Or } from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';
import type { OwnedSlot } from '../../protocol/types/results.js';

/** A record's slots have no order, so they make an array. */
type Listing<Seq> =
  Slots<Seq> extends infer Items
    ? Items extends List
      ? Items
      : Or<AnyOf<Items>, [string, unknown]>[]
    : never;

/** The result of {@link keys}. @category Result types */
export type Keys<Seq> = Seq extends unknown
  ? Listing<Seq> extends infer Items extends List
    ? { -readonly [Position in keyof Items]: KeyOf<Items[Position]> }
    : never
  : never;

/**
 * The keys, in order. For a tuple they are its indexes.
 * @example
 * ```ts
 * keys(structOf({ y: 2, x: 1 }, 'x', 'y')); // => ['x', 'y'] as ['x', 'y']
 * keys({ y: 2, x: 1 }); // => ['y', 'x'] as ('x' | 'y')[]
 * ```
 * @category Access
 */
export function keys<Seq extends Sequence>(sequence: SequenceArgument<Seq>): Keys<Seq>;
export function keys(sequence: unknown): unknown {
  const storage = storageOf('keys', sequence);
  if (storage === 'record') return Object.keys(sequence as object);
  const view = viewOf(sequence, storage);
  return view.$keys ? [...view.$keys] : times(view.$size, (index) => index);
}

/** The result of {@link entries}. @category Result types */
export type Entries<Seq> = Seq extends unknown
  ? Listing<Seq> extends infer Items extends List
    ? { -readonly [Position in keyof Items]: OwnedSlot<Items[Position]> }
    : never
  : never;

/**
 * The `[key, value]` pairs, in order. For a tuple the keys are its indexes.
 * @example
 * ```ts
 * entries([1, 'a']); // => [[0, 1], [1, 'a']] as [[0, number], [1, string]]
 * ```
 * @category Access
 */
export function entries<Seq extends Sequence>(sequence: SequenceArgument<Seq>): Entries<Seq>;
export function entries(sequence: unknown): unknown {
  const storage = storageOf('entries', sequence);
  if (storage === 'record') return Object.entries(sequence as object);
  const view = viewOf(sequence, storage);
  return times(view.$size, (index) => [keyAt(view, index), view.$get(index)]);
}
