import { open } from '../../protocol/open.js';
import { aligned, type PairingProblem, type PairsByKey, type Partner } from '../../protocol/pairing.js';
import type { KeyOf, Sequence, SequenceArgument, Slot, ValueOf } from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { Slots, Value } from '../../protocol/types/slots.js';
import { keyAt, type View } from '../../protocol/view.js';
import { build } from '../../protocol/views/owned.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { rangeError, shown } from '../../support/errors.js';
import type { Check } from '../../type-kit/check.js';
import type { IsEmpty } from '../access/size.js';
import { transposed } from './zip.js';

/**
 * The result of {@link unzip}. With no rows nothing tells how many columns there are, so that gives `[]`.
 * @category Result types
 */
export type Unzip<Seq> = Seq extends unknown
  ? | (true extends IsEmpty<Seq> ? [] : never)
    | (IsEmpty<Seq> extends true ? never : Columns<Seq, Exclude<FirstRow<Seq>, undefined>>)
  : never;
type FirstRow<Seq> = Slots<Seq> extends readonly [infer Head, ...unknown[]] ? ValueOf<Head> : Value<Seq>;
type Columns<Seq, Row> = unknown extends Row
  ? object
  : Row extends unknown
    ? Copy<Row, ColumnSlots<Seq, Slots<Row>>>
    : never;
type ColumnSlots<Seq, Cells> = {
  [Position in keyof Cells]: [KeyOf<Cells[Position]>, Column<Seq, KeyOf<Cells[Position]>, Position>];
};
type Column<Seq, Name, Position> = Copy<
  Seq,
  CellsOf<Slots<Seq>, PairsByKey<Exclude<Value<Seq>, undefined>>, Name, Position>
>;
type CellsOf<Items, ByKey, Name, Position> = {
  [Index in keyof Items]: Cell<Items[Index], ByKey, Name, Position>;
};
type Cell<Item, ByKey, Name, Position> = Item extends Slot
  ? [Item[0], ValueOf<Partner<Exclude<Item[1], undefined>, ByKey, [Name, unknown], Position>>]
  : never;

type RowsProblem<Seq> = [Value<Seq>] extends [object | undefined]
  ? PairingProblem<Value<Seq>> | RaggedProblem<Value<Seq>>
  : unknown extends Value<Seq>
    ? never
    : 'Every element must be a sequence, such as a row from zip().';
type RaggedProblem<Row, All = Row> = Row extends readonly unknown[]
  ? All extends readonly unknown[]
    ? [Row['length'] & All['length']] extends [never]
      ? 'The rows differ in size. Cut them to one size with slice().'
      : never
    : never
  : never;

/** The sequences that are the elements of `view`, aligned. They must all have the same elements. */
function rectangle(view: View): View[] {
  const parts = valuesOf(view);
  const views = aligned('unzip', parts);
  for (let index = 0; index < parts.length; index++) {
    const size = index && !views[index].$keys ? views[index].$size : open('unzip', parts[index]).$size;
    if (size !== views[0].$size)
      rangeError(
        'unzip',
        `${shown(keyAt(view, index))} has elements that others lack: ${size}, not ${views[0].$size}`,
      );
  }
  return views;
}

/**
 * The opposite of {@link zip}: turns a sequence of rows into its columns. Rows of different sizes are refused.
 * @example
 * ```ts
 * unzip([[1, 'a'], [true, null]]); // => [[1, true], ['a', null]] as [[number, boolean], [string, null]]
 * unzip({ x: [1, 'a'], y: [2, 'b'] })[1]; // => { x: 'a', y: 'b' } as { x: string; y: string }
 * ```
 * @category Reshape
 */
export function unzip<Seq extends Sequence | readonly Sequence[] | { readonly [key: string]: Sequence }>(
  rows: SequenceArgument<Seq> & Check<RowsProblem<Seq>>,
): Unzip<Seq>;
export function unzip(sequence: unknown): unknown {
  const view = open('unzip', sequence);
  const rows = rectangle(view);
  const columns = transposed(rows).map((column) => build(view, column));
  return build(rows[0], columns);
}
