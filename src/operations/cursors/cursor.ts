import { openPositional, position } from '../../protocol/open.js';
import type { KeyOf, ValueOf } from '../../protocol/types/kinds.js';
import type { SlotAt, WriteOf } from '../../protocol/types/slots.js';
import { keyAt, setElement, type View } from '../../protocol/view.js';
import { rangeError, shown } from '../../support/errors.js';

/**
 * A place in a sequence, with its index in its type. The end has only this much, since no element is there.
 * @category Cursors
 */
export interface Position<Seq = unknown, Index extends number = number> {
  /** How many elements come before it. */
  readonly index: Index;
  readonly '~sequence': Seq;
}

/** The place of an element. @category Cursors */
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

/** For each sequence, the one function that opens it. */
const openers = /* @__PURE__ */ new WeakMap<object, () => View>();

/**
 * A cursor holds its sequence in this function: nothing can copy or freeze it there, and a test matcher can compare it.
 */
export function openerOf(operation: string, sequence: unknown): () => View {
  openPositional(operation, sequence);
  const opener = openers.get(sequence as object) ?? (() => openPositional('cursor', sequence));
  openers.set(sequence as object, opener);
  return opener;
}

/** The class behind both `Position` and `Cursor`. */
export class Place {
  constructor(
    readonly $open: () => View,
    readonly index: number,
  ) {}

  get key(): PropertyKey {
    const view = this.$open();
    return keyAt(view, position('cursor', view, this.index));
  }

  get value(): unknown {
    const view = this.$open();
    return view.$get(position('cursor', view, this.index));
  }

  set value(value: unknown) {
    const view = this.$open();
    setElement('cursor', view, position('cursor', view, this.index), value);
  }

  moved(operation: string, steps: number): Place {
    const [index, size] = [this.index + steps, this.$open().$size];
    if (!Number.isInteger(index) || index < 0 || index > size)
      rangeError(operation, `position ${shown(index)} is out of range: the size is ${size}`);
    return new Place(this.$open, index);
  }
}
