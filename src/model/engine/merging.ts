// The plain form that a patch would give a part inside a value. The value is never written into, so its successor is
// loaded from this. It follows the rules of `patch`: keys merge, and a list is replaced, but for its entities.

import { fieldsOf } from '../../engine/access.js';
import { isUsual, itemsOf, propertiesOf } from '../../engine/plain-forms.js';
import type { Place, Pool, Writer } from '../../engine/write.js';
import { equalValues, leniently } from '../../equality/equal-values.js';
import { isAbsent } from '../../protocol/view.js';
import { itemAt, resolved } from '../../protocol/views/nesting.js';
import { isNullish, isObject } from '../../support/properties.js';
import { expectWhole } from './entities.js';
import { idOf, MemberPool } from './ids.js';

export function merged(
  place: Place,
  given: Writer | undefined,
  old: unknown,
  change: unknown,
  outer?: Pool,
): unknown {
  let held = isAbsent(old) ? undefined : old;
  let nesting = given;
  while (nesting?.kind === 'choice')
    nesting =
      (isObject(change) ? nesting.chooseFor(change) : undefined) ??
      (isNullish(held) ? undefined : nesting.choose(held));
  const list = nesting?.kind === 'collection' ? nesting : undefined;
  const pool = outer ?? (list && new MemberPool(list, held));
  const items = list && itemsOf(change);
  if (items)
    return items.map((item, index) =>
      merged({ above: place, key: index }, itemAt(list, index), undefined, item, pool),
    );
  if (!isObject(change) || !isUsual(change)) return change;
  // With another tag or id, a child is another child.
  if (given && !isNullish(held) && resolved(given, held) !== nesting) held = undefined;
  if (nesting?.kind === 'entity') {
    const id = fieldsOf(nesting.shape)[nesting.idIndex].from(change);
    if (id !== undefined && (isNullish(held) || id !== idOf(nesting, held))) {
      const other = pool?.find(nesting, id);
      if (isObject(held) && !other) expectWhole({ place }, nesting, held, change);
      held = other;
    }
  }
  const olds = propertiesOf(nesting ? nesting.show(held) : held);
  if (!olds) return change;
  const named = Object.entries(change).filter(([, value]) => value !== undefined);
  const fields = nesting?.shape && fieldsOf(nesting.shape);
  const childOf = ([key, value]: [string, unknown]): [string, unknown] => {
    const below = { above: place, key };
    const field = fields?.find((each) => each.key === key);
    if (field) return [key, merged(below, field.nesting, field.get(held as object, key), value)];
    if (list) return [key, merged(below, list.item, list.collection.get?.(held as object, key), value, pool)];
    return [key, merged(below, undefined, Object.hasOwn(olds, key) ? olds[key] : undefined, value)];
  };
  return { ...olds, ...Object.fromEntries(named.map(childOf)) };
}

/** A part's new plain form, without the getters that it merely carries over. The new part computes those itself. */
export function withoutComputed(nesting: Writer | undefined, held: unknown, plain: unknown): unknown {
  if (nesting?.kind !== 'part' || !isObject(held) || !isObject(plain)) return plain;
  if (Array.isArray(held))
    return itemsOf(plain)?.map((item, index) => withoutComputed(nesting, held[index], item)) ?? plain;
  if (!nesting.shape || !isUsual(plain)) return plain;
  const copy = { ...plain };
  for (const field of fieldsOf(nesting.shape)) {
    const [value, old] = [field.from(copy), field.get(held, field.key)];
    if (value === undefined) continue;
    if (field.nesting) field.to(copy, withoutComputed(field.nesting, old, value));
    else if (field.modeOf(held, field.key) === 'getter' && equalValues('patch', old, value, leniently))
      Reflect.deleteProperty(copy, field.key);
  }
  return copy;
}
