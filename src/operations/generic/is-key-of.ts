import type { Sequence } from '../../protocol/types/kinds.js';
import type { IsWide, KeySpelling } from '../../type-kit/basics.js';
import type { Unless, Until } from '../../type-kit/until.js';
import { expectSource, type SourceArgument } from './by-keyof.js';
import type { KeysOf } from './keys-of.js';

/**
 * What {@link isKeyOf} narrows a key to. Inside a generic function it acts as `keyof Source`.
 * @category Result types
 */
export type OwnKey<Source> = [Source] extends [unknown]
  ? Until<Source, keyof Source, KeySpelling<KeysOf<Source>[number]>> & PropertyKey
  : never;

/** The members of `Name` that the source may have or lack. */
type Unsure<Source, Name> =
  Name extends OwnKey<Source>
    ? [Source, IsWide<Name>] extends [Record<Name, unknown>, false]
      ? never
      : Name
    : never;

/**
 * Whether a record or array has an element under a key that its type allows, such as an optional one. The key is not
 * narrowed: where the answer is `false`, a type guard would rule out a key that is merely absent.
 * @example
 * ```ts
 * const draft: { title?: string } = {};
 * isKeyOf(draft, 'title'); // => false as boolean
 * ```
 * @category Generic functions
 */
export function isKeyOf<Source extends Sequence, Name extends PropertyKey>(
  source: SourceArgument<Source>,
  key: Name & NoInfer<Unless<[Unsure<Source, Name>] extends [never] ? false : true, keyof Source, unknown>>,
): boolean;
/**
 * Whether a record or array has an element under a key, which is then narrowed so that it indexes the source. What the
 * source inherits does not count, nor does a symbol or an array's `length`.
 * @example
 * ```ts
 * const hours = { day: 24, week: 168 };
 * const hoursIn = (unit: string) => (isKeyOf(hours, unit) ? hours[unit] : undefined);
 *
 * hoursIn('week'); // => 168
 * hoursIn('toString'); // => undefined
 * ```
 * @category Generic functions
 */
export function isKeyOf<Source extends Sequence>(
  source: SourceArgument<Source>,
  key: PropertyKey,
): key is OwnKey<Source>;
export function isKeyOf(source: object, key: PropertyKey): boolean {
  expectSource('isKeyOf', source);
  if (typeof key === 'symbol') return false;
  if (Array.isArray(source)) return /^(0|[1-9]\d*)$/.test(String(key)) && Number(key) < source.length;
  // Nothing is read, so only `in` tells a framework of a key that comes or goes.
  return key in source && Object.prototype.propertyIsEnumerable.call(source, key);
}
