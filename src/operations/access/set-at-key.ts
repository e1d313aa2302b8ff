import { setOne } from '../../engine/direct/single.js';
import { storageOfKeyed } from '../../protocol/classify.js';
import type { KeyedArgument, Sequence } from '../../protocol/types/kinds.js';
import type { Indexed, Native } from '../../protocol/types/native.js';
import type { KnownKey, ReadBack, ReadonlyProblem, SlotAtKey, Writable } from '../../protocol/types/slots.js';
import { RecordView, setProperty } from '../../protocol/views/stored.js';
import { unknownKey } from '../../support/errors.js';
import { placeOfKey } from '../../support/key-index.js';
import { nameOf } from '../../support/properties.js';
import type { IsWide } from '../../type-kit/basics.js';
import type { Checked, IfFitting, Inferring, Shown, WhenGeneric } from '../../type-kit/check.js';
import type { AtKey } from './at-key.js';

/**
 * What {@link setAtKey} accepts under a key. If the key may be one of several, the value must suit them all.
 * @category Access
 */
export type WriteAtKey<Seq, Name> = [Seq, Name] extends [unknown, unknown]
  ? Writable<Exclude<SlotAtKey<Seq, Name>, null>>
  : never;

/** The sentence is in a tuple, or an editor would offer it as a key. */
type NoSuchKey<Name> = Name extends string | number
  ? IsWide<Name> extends true
    ? never
    : [`There is no such key: ${Shown<Name>}. Check its spelling, or add it to the type or the adapter.`]
  : never;

/** `T[K]` inside a generic function, for a key that names one place. */
type NativeWrite<Seq, Name> = Native<Seq, Name, ReadBack<Name, Indexed<Unconstrained<Seq>, Name>>, never>;

/**
 * `Seq` without its constraint, by which TypeScript would take any number for the `T['id']` of a `T extends { id:
 * number }`.
 */
type Unconstrained<Seq> = [Seq] extends [unknown] ? Seq : unknown;

/**
 * Writes the element of a record or struct under a key. A key that a record lacks is added. Inside a generic function,
 * the value can be typed `T[K]` or {@link WriteAtKey}.
 * @throws A `RangeError` if a struct lacks the key or a record is given a symbol. A `TypeError` if the element is
 *   read-only.
 * @example
 * ```ts
 * const url = new URL('https://example.com/');
 * setAtKey(structOf(url, 'port'), 'port', '8080');
 * url.host; // => 'example.com:8080'
 * ```
 * @category Access
 */
export function setAtKey<Seq extends Sequence, const Name extends KnownKey<Seq>, const Given = Name>(
  sequence: KeyedArgument<Seq>,
  key:
    | Checked<Name, IfFitting<Given, Name, ReadonlyProblem<SlotAtKey<Seq, Name>>>>
    | NoSuchKey<Exclude<Given, Name>>
    | Inferring<Given>,
  value:
    | WhenGeneric<Seq, ReadBack<Name, AtKey<Seq, Name>>, WriteAtKey<Seq, Name>>
    | NoInfer<NativeWrite<Seq, Name>>,
): void;
export function setAtKey(sequence: object, key: PropertyKey, value: unknown): void {
  const storage = storageOfKeyed('setAtKey', sequence);
  if (storage !== 'record')
    return setOne('setAtKey', storage, placeOfKey('setAtKey', storage.$keys, key), value);
  if (typeof key !== 'string' && typeof key !== 'number') unknownKey('setAtKey', key);
  if (!setProperty(sequence, key, value))
    setOne('setAtKey', new RecordView(sequence, [nameOf(key)]), 0, value);
}
