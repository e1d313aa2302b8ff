import type { Sequence } from '../../protocol/types/kinds.js';
import type { Key } from '../../protocol/types/slots.js';
import type { Until } from '../../type-kit/until.js';
import { expectSource, type SourceArgument } from './by-keyof.js';

/**
 * The result of {@link keysOf}. Inside a generic function it acts as `(keyof Source & string)[]`.
 * @category Result types
 */
export type KeysOf<Source> = [Source] extends [unknown]
  ? Until<Source, (keyof Source & string)[], AsText<Key<Source>>[]>
  : never;
type AsText<Name> = Name extends string | number ? `${Name}` : never;

/**
 * `Object.keys` of a record or array, typed so that each key indexes the source and any type that is mapped from it,
 * also inside a generic function. The keys are strings, for an array too.
 * @example
 * ```ts
 * const changed = <Values extends object>(before: Values, after: Values): (keyof Values)[] =>
 *   keysOf(after).filter((key) => before[key] !== after[key]);
 *
 * changed({ id: 1, tag: 'a' }, { id: 1, tag: 'b' }); // => ['tag'] as ('id' | 'tag')[]
 * ```
 * @category Generic functions
 */
export function keysOf<Source extends Sequence>(source: SourceArgument<Source>): KeysOf<Source>;
export function keysOf(source: object): unknown {
  expectSource('keysOf', source);
  return Array.isArray(source) ? Array.from(source.keys(), String) : Object.keys(source);
}
