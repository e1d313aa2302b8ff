import type { KeyedArgument, Sequence } from '../../protocol/kinds.js';
import { unknownKey } from '../../protocol/open.js';
import type { KnownKey, ReadBack, ReadonlyProblem, SlotAtKey, Writable } from '../../protocol/slots.js';
import { readOnly } from '../../protocol/stored.js';
import { nameOf } from '../../protocol/view.js';
import type { Checked, WhenGeneric } from '../../type-kit/check.js';
import { type AtKey, openAtKey } from './at-key.js';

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
  const view = openAtKey('setAtKey', sequence, key);
  const index = view.$keys.indexOf(nameOf(key));
  if (index >= 0) return view.$set(index, value, 'setAtKey');
  if (view.$kind === 'struct' || (typeof key !== 'string' && typeof key !== 'number'))
    unknownKey('setAtKey', key);
  // Assigning would set the prototype for `__proto__`, but only an assignment is seen by a reactive proxy.
  const added =
    key in sequence
      ? Reflect.defineProperty(sequence, key, { value, writable: true, enumerable: true, configurable: true })
      : Reflect.set(sequence, key, value);
  if (!added) readOnly('setAtKey', key);
}
