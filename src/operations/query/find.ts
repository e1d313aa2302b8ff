import { predicateOf, type Test, type TestArgument } from '../../callbacks/predicate.js';
import { storageOf } from '../../protocol/classify.js';
import { each } from '../../protocol/loops.js';
import { openPositional } from '../../protocol/open.js';
import type {
  NoPositions,
  Positional,
  Sequence,
  SequenceArgument,
  ValueOf,
} from '../../protocol/types/kinds.js';
import type { AnyOf, Slots } from '../../protocol/types/slots.js';
import { isAbsent, keyAt } from '../../protocol/view.js';
import { remains } from '../../protocol/views/stored.js';
import type { IsAssignable, MayLack } from '../../type-kit/basics.js';
import type { ItemOf, List } from '../../type-kit/lists.js';
import type { Choices } from '../reshape/filter.js';

/** `[index, slot]` for each mark that may be the first to stay, and `null` if there may be none. */
type First<Items, Passed extends List = [], Found = never> = Items extends readonly [
  infer Head,
  ...infer Tail,
]
  ? null extends Head
    ? First<Tail, [...Passed, 0], Found | Hit<Passed['length'], Head>>
    : Found | Hit<Passed['length'], Head>
  : | Found
    | Hit<number, Items extends List ? ItemOf<Items> : AnyOf<Items>>
    | (true extends HasSure<Items> ? never : null);
type Hit<Index, Choice> = Choice extends null ? never : [Index, Choice];
type HasSure<Items> = Items extends List
  ? Items extends readonly [...infer Rest, infer Last]
    ? null extends Last
      ? HasSure<Rest>
      : true
    : false
  : {
      [Name in keyof Items]-?: null extends Items[Name] ? false : IsAssignable<MayLack<Items, Name>, false>;
    }[keyof Items];

type Hits<Seq, Given> = Seq extends unknown ? First<Choices<Slots<Seq>, Given>> : never;

/** The result of {@link find}. @category Result types */
export type Find<Seq, Given> = [Seq, Given] extends [unknown, unknown] ? ValueIn<Hits<Seq, Given>> : never;
type ValueIn<Found> = Found extends [unknown, infer Item] ? ValueOf<Item> : undefined;

/**
 * The first element that passes a {@link Test}, or else `undefined`.
 * @example
 * ```ts
 * find([1, 'a', new Date(0)], Date); // => new Date(0) as Date
 * find([1, 'a'], (value) => value === 2); // => undefined
 * ```
 * @category Query
 */
export function find<Seq extends Sequence, Given extends Test<Seq>>(
  sequence: SequenceArgument<Seq>,
  test: TestArgument<Given>,
): Find<Seq, Given>;
export function find(sequence: unknown, test: unknown): unknown {
  const found = each(sequence, storageOf('find', sequence), predicateOf('find', test), true);
  return isAbsent(found) ? undefined : found;
}

/** The result of {@link findIndex}. @category Result types */
export type FindIndex<Seq, Given> = [Seq, Given] extends [unknown, unknown]
  ? IndexIn<Hits<Seq, Given>>
  : never;
type IndexIn<Found> = Found extends [infer Index extends number, unknown] ? Index : -1;

/**
 * The index of the first element that passes a {@link Test}, or else -1.
 * @example
 * ```ts
 * findIndex([1, 'a'], 'string'); // => 1 as 1
 * ```
 * @category Query
 */
export function findIndex<Seq extends Positional, Given extends Test<Seq>>(
  sequence: Seq | NoPositions,
  test: TestArgument<Given>,
): FindIndex<Seq, Given>;
export function findIndex(sequence: unknown, test: unknown): number {
  const view = openPositional('findIndex', sequence);
  const passes = predicateOf('findIndex', test);
  for (let index = 0, size = view.$size; index < size; index++)
    if (remains(view, index) && passes(view.$get(index), keyAt(view, index))) return index;
  return -1;
}
