import { storageOfKeyed } from '../../protocol/classify.js';
import type { KeyedArgument, Sequence } from '../../protocol/types/kinds.js';
import type { KnownKey, ReadBack, ReadonlyProblem, SlotAtKey, Writable } from '../../protocol/types/slots.js';
import { setProperty } from '../../protocol/views/stored.js';
import { unknownKey } from '../../support/errors.js';
import { placeOfKey } from '../../support/key-index.js';
import { nameOf, type Properties } from '../../support/properties.js';
import type { Checked, WhenGeneric } from '../../type-kit/check.js';
import type { AtKey } from './at-key.js';

/**
 * What {@link setAtKey} accepts under a key. If the key may be one of several, the value must suit them all.
 *
 * @category Access
 */
export type WriteAtKey<Seq, Name> = [Seq, Name] extends [unknown, unknown]
  ? Writable<Exclude<SlotAtKey<Seq, Name>, null>>
  : never;

/**
 * Writes the element under a key. A key that a struct lacks is refused; one that a record lacks is added.
 *
 * @example
 * ```ts
 * const url = new URL('https://example.com/');
 * setAtKey(structOf(url, 'port'), 'port', '8080');
 * url.host; // => 'example.com:8080'
 * ```
 * @category Access
 */
export function setAtKey<Seq extends Sequence, const Name extends KnownKey<Seq>>(
  sequence: KeyedArgument<Seq>,
  key: Checked<Name, ReadonlyProblem<SlotAtKey<Seq, Name>>>,
  value: WhenGeneric<Seq, ReadBack<Name, AtKey<Seq, Name>>, WriteAtKey<Seq, Name>>,
): void;
export function setAtKey(sequence: object, key: PropertyKey, value: unknown): void {
  const storage = storageOfKeyed('setAtKey', sequence);
  if (storage !== 'record')
    return storage.$set(placeOfKey('setAtKey', storage.$keys, key), value, 'setAtKey');
  if (typeof key !== 'string' && typeof key !== 'number') unknownKey('setAtKey', key);
  setProperty('setAtKey', sequence as Properties, nameOf(key), value);
}
