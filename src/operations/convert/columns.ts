import { expectAdapter } from '../../adapters/adapt.js';
import type { Adapter, MemberSlots } from '../../adapters/types.js';
import { itemsOf, open, openPositional, position } from '../../protocol/open.js';
import type {
  KindOf,
  Positional,
  Sequence,
  SequenceArgument,
  Slot,
  ValueOf,
} from '../../protocol/types/kinds.js';
import type { Copy, CopyAs, Live } from '../../protocol/types/results.js';
import type { MakeSlot, SlotAt, Slots, Value, WriteOf } from '../../protocol/types/slots.js';
import { keyAt, type View } from '../../protocol/view.js';
import { gather, live, type Place } from '../../protocol/views/derived.js';
import { Owned } from '../../protocol/views/owned.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { rangeError, shown, typeError } from '../../support/errors.js';
import { objectOf } from '../../support/properties.js';
import { times } from '../../support/times.js';
import type { Or } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';
import type { ToObject } from './to-object.js';

/**
 * The result of {@link toColumns}, given the adapter's type and, if that is generic, the rows'.
 * @category Result types
 */
export type ToColumns<Fields, Row = never> = [Fields, Row] extends [
  Adapter<infer Declared, infer Members>,
  unknown,
]
  ? CopyAs<'struct', AsColumns<MemberSlots<Declared, Members, Or<Row, Declared>>>>
  : never;
type AsColumns<Items> = { [Position in keyof Items]: AsColumn<Items[Position]> };
type AsColumn<Item> = Item extends Slot ? [Item[0], Item[1][]] : never;

/**
 * Turns rows into a struct with one array for each of the adapter's fields.
 * @example
 * ```ts
 * const Point = adapt<{ x: number; label: string }>()('x', 'label');
 * const columns = toColumns(Point, [{ x: 1, label: 'a' }, { x: 2, label: 'b' }]);
 * atKey(columns, 'x'); // => [1, 2] as number[]
 * ```
 * @category Convert
 */
export function toColumns<Declared, Members extends readonly unknown[], Row extends NoInfer<Declared>>(
  adapter: Adapter<Declared, Members>,
  rows: Iterable<Row>,
): ToColumns<Adapter<Declared, Members>, Row>;
export function toColumns(given: unknown, rows: unknown): unknown {
  const adapter = expectAdapter('toColumns', given);
  const { keys } = adapter;
  const views = itemsOf('toColumns', rows).map((row, index) =>
    Object(row) === row ? adapter(row) : typeError('toColumns', `row ${index} is not an object`),
  );
  return new Owned(
    keys,
    keys.map((_, index) => views.map((view) => view.$get(index))),
  );
}

function columnsOf(operation: string, view: View): View[] {
  const columns = valuesOf(view).map((column) => openPositional(operation, column));
  columns.forEach(({ $size }, index) => {
    if ($size !== columns[0].$size)
      rangeError(
        operation,
        `column ${shown(keyAt(view, index))} has ${$size} elements, not ${columns[0].$size}`,
      );
  });
  return columns;
}

type ColumnsProblem<Columns> = [Value<Columns>] extends [Positional | undefined]
  ? never
  : unknown extends Value<Columns>
    ? never
    : 'Every column must be an array or a typed array.';

type Cells<Items> = { [Position in keyof Items]: Cell<Items[Position]> };
type Cell<Column> = Column extends Slot
  ? unknown extends Column[1]
    ? [Column[0], unknown]
    : MakeSlot<Column[0], ValueOf<SlotAt<Column[1] & {}, number>>, WriteOf<SlotAt<Column[1] & {}, number>>>
  : never;

/** The result of {@link fromColumns}. @category Result types */
export type FromColumns<Columns> = Columns extends unknown
  ? (KindOf<Columns> extends 'struct'
      ? ToObject<Copy<Columns, Cells<Slots<Columns>>>>
      : Copy<Columns, Cells<Slots<Columns>>>)[]
  : never;

/**
 * Turns columns into an array of plain objects, or of tuples if the columns have no keys. Columns of different
 * lengths are refused.
 * @example
 * ```ts
 * fromColumns({ x: [1, 2], label: ['a', 'b'] })[1]; // => { x: 2, label: 'b' } as { x: number; label: string }
 * ```
 * @category Convert
 */
export function fromColumns<Columns extends Sequence>(
  columns: SequenceArgument<Columns> & Check<ColumnsProblem<Columns>>,
): FromColumns<Columns>;
export function fromColumns(sequence: unknown): unknown {
  const view = open('fromColumns', sequence);
  const columns = columnsOf('fromColumns', view);
  return times(columns[0]?.$size ?? 0, (index) => {
    const values = columns.map((column) => column.$get(index));
    return view.$keys ? objectOf(view.$keys, values) : values;
  });
}

/** The result of {@link rowAt}. @category Result types */
export type RowAt<Columns> = Columns extends unknown ? Live<Columns, Cells<Slots<Columns>>> : never;

/**
 * One row of the columns, as a view that writes through. Typed arrays work as columns.
 * @example
 * ```ts
 * const columns = { x: new Float64Array([1, 2]), label: ['a', 'b'] };
 * rowAt(columns, 1).x = 5;
 * columns.x[1]; // => 5
 * ```
 * @category Convert
 */
export function rowAt<Columns extends Sequence>(
  columns: SequenceArgument<Columns> & Check<ColumnsProblem<Columns>>,
  index: number,
): RowAt<Columns>;
export function rowAt(sequence: unknown, index: number): unknown {
  const view = open('rowAt', sequence);
  const places = columnsOf('rowAt', view).map((column): Place => [column, position('rowAt', column, index)]);
  return live('rowAt', gather(view.$kind, view.$keys, places));
}
