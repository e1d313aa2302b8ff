// Whether `patch` writes a new value into the old one, or replaces the old one. docs/nested.md has these rules as a
// table.

import { isKeyed } from '../../protocol/classify.js';
import { viewOf } from '../../protocol/open.js';
import type { Transaction, View } from '../../protocol/view.js';
import { RecordView } from '../../protocol/views/stored.js';
import { leafOf } from '../../protocol/walk/leaves.js';
import { isPlain, storageOfValue } from '../../protocol/walk/values.js';
import { indexOfKey } from '../../support/key-index.js';
import { descriptorOf, type Name } from '../../support/properties.js';
import { symbolsOf } from './copying.js';

/** The fields of `value`, if they are to be written into `old`. It gives `undefined` if `value` replaces `old`. */
export function changesFor({ merge }: Transaction, old: object, value: object): View | undefined {
  const given = storageOfValue(value);
  if (!given || !isKeyed(given)) return undefined;
  const storage = storageOfValue(old);
  if (storage ? !isKeyed(storage) : leafOf(old)) return undefined;
  // In a value that is written whole, a record is replaced. Only plain data that would cost an instance its class goes
  // in.
  if (!merge && (storage === 'record' || given !== 'record')) return undefined;

  const changes = viewOf(value, given);
  let keys = changes.$keys as readonly Name[];
  if (!storage && !isPartOfOpaque(old, value, keys)) return undefined;
  const isWithGetters = given instanceof RecordView;
  if (
    storage &&
    (isWithGetters || (storage instanceof RecordView && given === 'record' && !isPlain(value)))
  ) {
    const taken = keysFromInstance(old, viewOf(old, storage), value, keys);
    if (!taken) return undefined;
    keys = taken;
  }
  if (given !== 'record' && !isWithGetters) return changes;
  return new RecordView(value, storage === 'record' ? [...keys, ...symbolsOf(value)] : keys);
}

/**
 * Which fields of an instance are written into `old`, or `undefined` if the instance replaces `old` and loses nothing.
 */
function keysFromInstance(
  old: object,
  target: View,
  instance: object,
  keys: readonly Name[],
): readonly Name[] | undefined {
  const fields = target.$keys as Name[];
  // An instance may have more fields than the type of the old value, and the compiler cannot refuse those.
  const shared = keys.filter((key) => indexOfKey(fields, key) >= 0);
  if (target.$kind === 'struct') return shared;
  // It replaces another instance, which may be of another class or immutable, unless it is a mere part of that one.
  if (!isPlain(old)) return shared.length === keys.length && keys.length < fields.length ? keys : undefined;
  if (fields.every((key) => Object.hasOwn(instance, key))) return undefined;
  return shared.length ? keys.filter((key) => Object.hasOwn(instance, key) || Object.hasOwn(old, key)) : keys;
}

/**
 * Whether a value is a mere part of an opaque instance: the instance has each of its keys, own or inherited, and the
 * value brings no method of its own. The types ask for a whole value there, but parsed JSON has no types.
 */
function isPartOfOpaque(instance: object, value: object, keys: readonly Name[]): boolean {
  const isMethod = (owner: object, key: Name): boolean =>
    typeof descriptorOf(owner, key)?.value === 'function';
  return keys.every((key) => key in instance && !(isMethod(instance, key) && isMethod(value, key)));
}
