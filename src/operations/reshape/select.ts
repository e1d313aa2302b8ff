import { openPositional, position } from '../../protocol/open.js';
import type { KindOf, NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { CopyAs, LiveAs } from '../../protocol/types/results.js';
import type { IndexProblem, SlotAt } from '../../protocol/types/slots.js';
import { chooseAt, copyAt, type KindWithKeys } from '../../protocol/views/derived.js';
import type { Or } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';

function selected(operation: string, sequence: unknown, indexes: number[], take: typeof copyAt): object {
  const view = openPositional(operation, sequence);
  return take(
    view,
    indexes.map((index) => position(operation, view, index)),
  );
}

type Selected<Seq, Indexes extends readonly number[]> = {
  -readonly [Position in keyof Indexes]: Or<SlotAt<Seq, Indexes[Position]>, [number, unknown]>;
};

/** The result of {@link select}. @category Result types */
export type Select<Seq, Indexes extends readonly number[]> = [Seq, Indexes[number]] extends [
  infer Each,
  unknown,
]
  ? Each extends unknown
    ? CopyAs<KindWithKeys<KindOf<Each>, Selected<Each, Indexes>>, Selected<Each, Indexes>>
    : never
  : never;

/**
 * The elements at some indexes, in the order given. An index may repeat, which makes a struct a tuple.
 * @example
 * ```ts
 * select([1, 'a', true], 2, 0, 2); // => [true, 1, true] as [boolean, number, boolean]
 * ```
 * @category Reshape
 */
export function select<Seq extends Positional, const Indexes extends number[]>(
  this: Check<IndexProblem<Seq, Indexes[number]>>,
  sequence: Seq | NoPositions,
  ...indexes: Indexes
): Select<Seq, Indexes>;
export function select(sequence: unknown, ...indexes: number[]): unknown {
  return selected('select', sequence, indexes, copyAt);
}

/** The result of {@link selectView}. @category Result types */
export type SelectView<Seq, Indexes extends readonly number[]> = [Seq, Indexes[number]] extends [
  infer Each,
  unknown,
]
  ? Each extends unknown
    ? LiveAs<KindWithKeys<KindOf<Each>, Selected<Each, Indexes>>, Selected<Each, Indexes>>
    : never
  : never;

/**
 * {@link select} as a view that writes through.
 * @example
 * ```ts
 * const row: [number, string, number] = [1, 'a', 2];
 * swap(selectView(row, 0), selectView(row, 2));
 * row; // => [2, 'a', 1]
 * ```
 * @category Live views
 */
export function selectView<Seq extends Positional, const Indexes extends number[]>(
  this: Check<IndexProblem<Seq, Indexes[number]>>,
  sequence: Seq | NoPositions,
  ...indexes: Indexes
): SelectView<Seq, Indexes>;
export function selectView(sequence: unknown, ...indexes: number[]): unknown {
  return selected('selectView', sequence, indexes, chooseAt);
}
