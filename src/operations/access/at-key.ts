import { atKeyTemplate, fastPath, type Hot } from '../../codegen/fast-paths.js';
import { storageOfKeyed } from '../../protocol/classify.js';
import type { KeyedArgument, KindOf, Sequence, ValueOf } from '../../protocol/types/kinds.js';
import type { Followed, Indexed, Native } from '../../protocol/types/native.js';
import type { KnownKey, SlotAtKey } from '../../protocol/types/slots.js';
import { Adapted } from '../../protocol/views/adapted.js';
import { unknownKey } from '../../support/errors.js';
import { indexOfKey } from '../../support/key-index.js';
import { nameOf, owns, type Properties } from '../../support/properties.js';
import type { IsWide } from '../../type-kit/basics.js';
import type { Unless } from '../../type-kit/until.js';

/** The result of {@link atKey}. @category Result types */
export type AtKey<Seq, Name> = [Seq, Name] extends [unknown, unknown] ? Found<Seq, Name> : never;
type Found<Seq, Name> = Seq extends unknown
  ? Read<Seq, Name> & Followed<Native<Seq, Name, NativeRead<Seq, Name>>>
  : never;
type Read<Seq, Name> =
  | ValueOf<SlotAtKey<Seq, Name>>
  | (KindOf<Seq> extends 'struct' ? never : null extends SlotAtKey<Seq, Name> ? undefined : never);

/** A key typed `string` may well be absent. */
type NativeRead<Seq, Name> = Unless<IsWide<Name>, Indexed<Seq, Name>, unknown>;

/**
 * The element of a record or struct under a key. A key that a struct lacks is a `RangeError`; one that a record lacks
 * or inherits gives `undefined`. Inside a generic function, the result can be declared as `T[K]`.
 * @example
 * ```ts
 * atKey({ id: 1, tag: 'a' }, 'tag'); // => 'a' as string
 * ```
 * @category Access
 */
export function atKey<Seq extends Sequence, const Name extends KnownKey<Seq>>(
  sequence: KeyedArgument<Seq>,
  key: Name,
): AtKey<Seq, Name>;
export function atKey(sequence: unknown, key: PropertyKey): unknown {
  if (sequence instanceof Adapted) {
    const run = (sequence as Hot).$atKey;
    if (run !== undefined) return run((sequence as Hot).$source, key, atKeyPlain);
  }
  return atKeyPlain.call(undefined, sequence, key);
}

function atKeyPlain(sequence: unknown, key: PropertyKey): unknown {
  const storage = storageOfKeyed('atKey', sequence);
  if (storage === 'record') return owns(sequence as object, key) ? (sequence as Properties)[key] : undefined;
  fastPath(storage, '$atKey', atKeyTemplate);
  const index = indexOfKey(storage.$keys, nameOf(key));
  return index < 0 ? unknownKey('atKey', key) : storage.$get(index);
}

/** The result of {@link hasKey}. @category Result types */
export type HasKey<Seq, Name> = [Seq, Name] extends [unknown, unknown] ? Has<Seq, Name> : never;
// A record may have more keys than its type names, so only a struct is sure to lack one.
type Has<Seq, Name> = Seq extends unknown
  ? null extends SlotAtKey<Seq, Name>
    ? [SlotAtKey<Seq, Name>, KindOf<Seq>] extends [null, 'struct']
      ? false
      : boolean
    : true
  : never;

/**
 * Whether there is an element under a key.
 * @example
 * ```ts
 * hasKey({ id: 1 }, 'id'); // => true as true
 * hasKey({ id: 1 }, 'toString'); // => false as boolean
 * ```
 * @category Access
 */
export function hasKey<Seq extends Sequence, const Name extends PropertyKey>(
  sequence: KeyedArgument<Seq>,
  key: Name,
): HasKey<Seq, Name>;
export function hasKey(sequence: unknown, key: PropertyKey): boolean {
  const storage = storageOfKeyed('hasKey', sequence);
  // Nothing is read, so only `in` tells a framework of a key that goes.
  return storage === 'record'
    ? key in (sequence as object) && owns(sequence as object, key)
    : indexOfKey(storage.$keys, nameOf(key)) >= 0;
}
