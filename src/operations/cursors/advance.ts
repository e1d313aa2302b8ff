import { described, shown, typeError } from '../../support/errors.js';
import type { Or } from '../../type-kit/basics.js';
import type { Check, Checked } from '../../type-kit/check.js';
import type { Difference, Sum } from '../../type-kit/lists.js';
import type { BoundProblem } from '../reshape/range.js';
import { type CursorAt, Place, type Position } from './cursor.js';

function placeOf(operation: string, cursor: unknown): Place {
  return cursor instanceof Place
    ? cursor
    : typeError(operation, `expected a cursor, got ${described(cursor)}`);
}

/** Refused only if no possible outcome is in range. */
type MoveProblem<From, Steps extends number> = [Landing<From, Steps>] extends [never]
  ? 'This moves the cursor out of range. It can go from begin() to end(), and no further.'
  : never;
type Landing<From, Steps extends number> =
  From extends Position<infer Seq, infer Index> ? InRange<Seq, Sum<Index, Steps>> : never;
type InRange<Seq, Index extends number> = Index extends unknown
  ? `${Index}` extends `-${string}`
    ? never
    : [BoundProblem<Seq, Index>] extends [never]
      ? CursorAt<Seq, Index>
      : never
  : never;

/** The result of {@link advance}. @category Result types */
export type Advance<From, Steps extends number> = [From, Steps] extends [unknown, unknown]
  ? Or<Landing<From, Steps>, Position>
  : never;

/**
 * A cursor some steps further on, or back if the number is negative.
 * @example
 * ```ts
 * advance(begin([1, 'a', true]), 2).value; // => true as boolean
 * ```
 * @category Cursors
 */
export function advance<From extends Position, const Steps extends number>(
  cursor: From,
  steps: Checked<Steps, MoveProblem<From, Steps>>,
): Advance<From, Steps>;
export function advance(cursor: unknown, steps: number): unknown {
  if (typeof steps !== 'number') typeError('advance', `${shown(steps)} is not a number`);
  return placeOf('advance', cursor).moved('advance', steps);
}

/** The result of {@link next}. @category Result types */
export type Next<From> = Advance<From, 1>;

/**
 * The cursor one step further on.
 * @example
 * ```ts
 * next(begin([1, 'a'])).value; // => 'a' as string
 * ```
 * @category Cursors
 */
export function next<From extends Position>(cursor: From & Check<MoveProblem<From, 1>>): Next<From>;
export function next(cursor: unknown): unknown {
  return placeOf('next', cursor).moved('next', 1);
}

/** The result of {@link prior}. @category Result types */
export type Prior<From> = Advance<From, -1>;

/**
 * The cursor one step back.
 * @example
 * ```ts
 * prior(end([1, 'a'])).value; // => 'a' as string
 * ```
 * @category Cursors
 */
export function prior<From extends Position>(cursor: From & Check<MoveProblem<From, -1>>): Prior<From>;
export function prior(cursor: unknown): unknown {
  return placeOf('prior', cursor).moved('prior', -1);
}

/** The result of {@link distance}. @category Result types */
export type Distance<From extends Position, To extends Position> = [From, To] extends [unknown, unknown]
  ? Difference<To['index'], From['index']>
  : never;

/**
 * The number of steps from one cursor to another.
 * @example
 * ```ts
 * const pair: [number, string] = [1, 'a'];
 * distance(begin(pair), end(pair)); // => 2 as 2
 * ```
 * @category Cursors
 */
export function distance<From extends Position, To extends Position>(from: From, to: To): Distance<From, To>;
export function distance(from: unknown, to: unknown): number {
  return placeOf('distance', to).index - placeOf('distance', from).index;
}
