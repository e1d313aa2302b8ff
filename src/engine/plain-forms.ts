// Lining up a plain form, or edits, with the members of their target.

import { classify, isKeyed, isPlainArray } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import { asSequence } from '../protocol/view.js';
import { elementsOf } from '../protocol/views/handle.js';
import { leafOf } from '../protocol/walk/leaves.js';
import { described } from '../support/errors.js';
import { indexOfKey } from '../support/key-index.js';
import { isObject, type Name, objectOf, type Properties } from '../support/properties.js';
import type { Access, Field } from './access.js';
import { Edits, isNamed, unnamed } from './change.js';
import { type How, lenient, merges, refuseAt, type Write } from './write.js';

/** Whether a value is a record as `JSON.parse` gives it. */
export function isUsual(value: object): value is Properties {
  return value.constructor === Object && (value as Properties)[asSequence] === undefined;
}

/** The fields of a plain form, as properties, or `undefined` if it has none. A struct or an instance serves too. */
export function propertiesOf(value: unknown): Properties | undefined {
  if (!isObject(value)) return undefined;
  if (isUsual(value)) return value;
  const storage = classify(value);
  if (storage ? !isKeyed(storage) : leafOf(value)) return undefined;
  return (
    typeof storage === 'object' ? objectOf(storage.$keys as Name[], elementsOf(storage)) : value
  ) as Properties;
}

export function expectProperties(at: Pick<Write, 'place'>, value: unknown): Properties {
  return propertiesOf(value) ?? refuseAt(at, `takes an object, got ${described(value)}`);
}

/** The items of a list's plain form, or `undefined` if it is no list. The caller does not change them. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (isPlainArray(value)) return value;
  const storage = classify(value);
  return storage && !isKeyed(storage) ? elementsOf(viewOf(value, storage)) : undefined;
}

export function expectItems(at: Pick<Write, 'place'>, value: unknown): readonly unknown[] {
  return itemsOf(value) ?? refuseAt(at, `takes an array, got ${described(value)}`);
}

/** Whether plain data has a key. What every object inherits, such as `constructor`, is none. */
export function hasKeyIn(plain: Properties, key: PropertyKey): boolean {
  return key in Object.prototype ? Object.hasOwn(plain, key) : key in plain;
}

export function noPlace(
  write: Write,
  key: PropertyKey,
  remedy = 'leave it out with pick(), or list it',
): never {
  return refuseAt(write, `has no place in the target; ${remedy}`, key, RangeError);
}

/** For each of these keys, what the change gives it, or `unnamed`. `fields` read them faster, if they are known. */
export function changesFor(
  write: Write,
  keys: readonly Name[],
  fields: readonly Field[] | undefined,
  change: unknown,
  how: How,
): unknown[] {
  if (change instanceof Edits) return change.linedUp(keys);
  const changes = new Array<unknown>(keys.length);
  const plain = expectProperties(write, change);
  for (let index = 0; index < changes.length; index++) {
    const key = keys[index];
    const given = fields ? fields[index].from(plain) : hasKeyIn(plain, key) ? plain[key] : undefined;
    changes[index] = given !== undefined || (!merges(how) && hasKeyIn(plain, key)) ? given : unnamed;
  }
  if (!(how & lenient) && (isUsual(plain) || classify(plain)))
    for (const key of Object.keys(plain)) if (indexOfKey(keys, key) < 0) noPlace(write, key);
  return changes;
}

/** Names each member that a whole change leaves out, so that nothing stays behind. It gets its default, or `undefined`. */
export function resetLeftOut(
  accesses: readonly Access[],
  owner: object,
  keys: readonly PropertyKey[],
  changes: unknown[],
  defaultOf?: (index: number) => unknown,
): void {
  for (let index = 0; index < changes.length; index++) {
    if (isNamed(changes[index]) || accesses[index].modeOf(owner, keys[index]) === 'getter') continue;
    const value = defaultOf?.(index);
    if (!Object.is(value, accesses[index].get(owner, keys[index]))) changes[index] = value;
  }
}
