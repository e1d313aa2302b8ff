// Reading the plain form of one child.

import { classify, isKeyed } from '../../protocol/classify.js';
import { valuesOf } from '../../protocol/views/stored.js';
import { leafOf } from '../../protocol/walk/leaves.js';
import { described } from '../../support/errors.js';
import { isNullish, isObject, type Name, objectOf, type Properties } from '../../support/properties.js';
import { refuse } from './refusal.js';

/**
 * The fields of a child's plain form, as properties. It may also be given as a struct, or as an instance that has them.
 */
export function fieldsOf(plain: unknown): Properties {
  const storage = classify(plain);
  if (!isObject(plain) || (storage ? !isKeyed(storage) : leafOf(plain)))
    refuse(`takes an object, got ${described(plain)}`);
  return (
    typeof storage === 'object' ? objectOf(storage.$keys as Name[], valuesOf(storage)) : plain
  ) as Properties;
}

/** Whether the fields have a key. What every object inherits, such as `constructor`, is no field. */
export function hasFieldIn(fields: Properties, key: PropertyKey): boolean {
  return key in Object.prototype ? Object.hasOwn(fields, key) : key in fields;
}

export function fieldIn(fields: Properties, key: PropertyKey): unknown {
  return key in Object.prototype && !Object.hasOwn(fields, key) ? undefined : fields[key];
}

/** Checks the id in a plain form, and gives it. */
export function expectId(id: unknown, key: PropertyKey): unknown {
  if (isNullish(id)) refuse('is missing, and an entity needs its id', key);
  if (typeof id === 'object')
    refuse(`is an id, so it must be a primitive, not ${described(id)}; nest it with a codec`, key);
  return id;
}
