import type { NoPositions, Positional } from '../../protocol/types/kinds.js';
import type { ListOf } from '../../protocol/types/slots.js';
import { times } from '../../support/times.js';
import type { IndexOf, List } from '../../type-kit/lists.js';
import { type Cursor, type CursorAt, openerOf, Place, type Position } from './cursor.js';

/**
 * The result of {@link begin}. Over an array the index is `number`, so that a loop can move the cursor.
 * @category Result types
 */
export type Begin<Seq> = Seq extends unknown
  ? CursorAt<Seq, '0' extends keyof ListOf<Seq> ? 0 : ListOf<Seq>['length']>
  : never;

/**
 * A cursor at the first element.
 * @example
 * ```ts
 * begin([1, 'a']).value; // => 1 as number
 * ```
 * @category Cursors
 */
export function begin<Seq extends Positional>(sequence: Seq | NoPositions): Begin<Seq>;
export function begin(sequence: unknown): unknown {
  return new Place(openerOf('begin', sequence), 0);
}

/** The result of {@link end}. @category Result types */
export type End<Seq> = Seq extends unknown ? Position<Seq, ListOf<Seq>['length']> : never;

/**
 * The position just past the last element.
 * @example
 * ```ts
 * end([1, 'a']).index; // => 2 as 2
 * ```
 * @category Cursors
 */
export function end<Seq extends Positional>(sequence: Seq | NoPositions): End<Seq>;
export function end(sequence: unknown): unknown {
  const opener = openerOf('end', sequence);
  return new Place(opener, opener().$size);
}

/** The result of {@link cursors}. @category Result types */
export type Cursors<Seq> = Seq extends unknown
  ? ListOf<Seq> extends infer Items extends List
    ? { -readonly [Index in keyof Items]: Cursor<Seq, IndexOf<Index>> }
    : never
  : never;

/**
 * A tuple with a cursor for each element.
 * @example
 * ```ts
 * const user = { name: 'Ada', age: 36 };
 * for (const cursor of cursors(structOf(user, 'name', 'age'))) {
 *   if (cursor.key === 'age') cursor.value += 1;
 * }
 * user.age; // => 37
 * ```
 * @category Cursors
 */
export function cursors<Seq extends Positional>(sequence: Seq | NoPositions): Cursors<Seq>;
export function cursors(sequence: unknown): unknown {
  const opener = openerOf('cursors', sequence);
  return times(opener().$size, (index) => new Place(opener, index));
}
