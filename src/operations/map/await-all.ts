import { open } from '../../protocol/open.js';
import type { Sequence, SequenceArgument, Slot } from '../../protocol/types/kinds.js';
import type { Native } from '../../protocol/types/native.js';
import type { Copy } from '../../protocol/types/results.js';
import type { Slots } from '../../protocol/types/slots.js';
import { build } from '../../protocol/views/owned.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { typeError } from '../../support/errors.js';
import type { Properties } from '../../support/properties.js';

/** The result of {@link awaitAll}. @category Result types */
export type AwaitAll<Seq> = Seq extends unknown
  ? Promise<
      Copy<Seq, Resolved<Slots<Seq>>> &
        Native<Seq, never, { -readonly [Name in keyof Seq]: Awaited<Seq[Name]> }>
    >
  : never;
type Resolved<Items> = { [Position in keyof Items]: ResolvedSlot<Items[Position]> };
type ResolvedSlot<Item> = Item extends Slot ? [Item[0], Awaited<Item[1]>] : never;

/**
 * `Promise.all` for any sequence: waits for the elements together, and gives their values in the same kind. Inside a
 * generic function, the result can be declared as `Promise<{ [K in keyof T]: Awaited<T[K]> }>`.
 * @example
 * ```ts
 * await awaitAll({ id: Promise.resolve(1), tag: 'a' }); // => { id: 1, tag: 'a' } as { id: number; tag: string }
 * ```
 * @category Map
 */
export function awaitAll<Seq extends Sequence>(sequence: SequenceArgument<Seq>): AwaitAll<Seq>;
export function awaitAll(sequence: unknown): unknown {
  const view = open('awaitAll', sequence);
  return Promise.all(valuesOf(view)).then((values) => {
    const result = build(view, values);
    // The promise would call it instead of resolving, and most likely never settle.
    if (typeof (result as Properties).then === 'function')
      typeError('awaitAll', "'then' is a function; use a struct");
    return result;
  });
}
