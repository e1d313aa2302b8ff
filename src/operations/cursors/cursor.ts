import { rangeError, shown } from '../../protocol/errors.js';
import type { KeyOf, ValueOf } from '../../protocol/kinds.js';
import { position } from '../../protocol/open.js';
import type { SlotAt, WriteOf } from '../../protocol/slots.js';
import { keyAt, type View } from '../../protocol/view.js';

/**
 * A place in a sequence, with its index in its type. The end has only this much, since no element is there.
 *
 * @category Cursors
 */
export interface Position<Seq = unknown, Index extends number = number> {
  /** How many elements come before it. */
  readonly index: Index;
  /** @hidden */
  readonly '~sequence': Seq;
}

/**
 * The place of an element.
 *
 * @category Cursors
 */
export interface Cursor<Seq, Index extends number = number> extends Position<Seq, Index> {
  /** The element's key. For a tuple that is its index. */
  readonly key: KeyOf<SlotAt<Seq, Index>>;
  /** The element. Assigning to it writes to the sequence. */
  get value(): ValueOf<SlotAt<Seq, Index>>;
  set value(value: WriteOf<SlotAt<Seq, Index>>);
}

export type CursorAt<Seq, Index extends number> = Index extends unknown
  ? [SlotAt<Seq, Index>] extends [never]
    ? Position<Seq, Index>
    : Cursor<Seq, Index>
  : never;

/** The class behind both `Position` and `Cursor`. */
export class Place {
  readonly #view: View;

  constructor(
    operation: string,
    view: View,
    readonly index: number,
  ) {
    if (!Number.isInteger(index) || index < 0 || index > view.$size) {
      rangeError(operation, `position ${shown(index)} is out of range: the size is ${view.$size}`);
    }
    this.#view = view;
  }

  get key(): PropertyKey {
    return keyAt(this.#view, this.#element());
  }

  get value(): unknown {
    return this.#view.$get(this.#element());
  }

  set value(value: unknown) {
    this.#view.$set(this.#element(), value, 'cursor');
  }

  #element(): number {
    return position('cursor', this.#view, this.index);
  }

  moved(operation: string, steps: number): Place {
    return new Place(operation, this.#view, this.index + steps);
  }
}
