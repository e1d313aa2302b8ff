import { itemsOf, openPositional } from '../protocol/open.js';
import type { Struct } from '../protocol/types/kinds.js';
import { Owned } from '../protocol/views/owned.js';
import { typeError } from '../support/errors.js';
import type { KeyName } from '../type-kit/basics.js';
import type { Check } from '../type-kit/check.js';
import { namesOf, type RepeatProblem } from './members.js';

type Field<Pair> = Pair extends readonly [infer Name, infer Value] ? [KeyName<Name>, Value] : never;

/** The result of {@link fromEntries}. @category Result types */
export type FromEntries<Pairs> = Pairs extends readonly unknown[]
  ? Struct<{ -readonly [Position in keyof Pairs]: Field<Pairs[Position]> }>
  : Pairs extends Iterable<infer Pair>
    ? Struct<Field<Pair>[]>
    : never;

type KeysIn<Pairs> = {
  [Position in keyof Pairs]: Pairs[Position] extends readonly [infer Name, unknown] ? Name : never;
};

/**
 * A struct that owns its values, made from `[key, value]` pairs.
 * @example
 * ```ts
 * const settings = fromEntries([['theme', 'dark'], ['size', 12]]);
 * keys(settings); // => ['theme', 'size'] as ['theme', 'size']
 * at(settings, 1); // => 12 as number
 * ```
 * @category Adapters
 */
export function fromEntries<
  Name extends PropertyKey,
  Pairs extends readonly (readonly [Name, unknown])[] | [] | Iterable<readonly [Name, unknown]>,
>(pairs: Pairs & Check<RepeatProblem<KeysIn<Pairs>>>): FromEntries<Pairs>;
export function fromEntries(pairs: Iterable<unknown>): unknown {
  const views = itemsOf('fromEntries', pairs).map((pair, index) => {
    const view = openPositional('fromEntries', pair);
    return view.$size === 2 ? view : typeError('fromEntries', `entry ${index} is not a [key, value] pair`);
  });
  const keys = namesOf(
    'fromEntries',
    views.map((view) => view.$get(0)),
  );
  return new Owned(
    keys,
    views.map((view) => view.$get(1)),
  );
}
