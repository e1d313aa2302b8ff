// The plain form that a patch would give a part inside a value. The value is never written into, so its successor is
// loaded from this. It follows the rules of `patch`: keys merge, and a list is replaced, but for its entities.

import { fieldsOf } from '../../engine/access.js';
import { isUsual, itemsOf, propertiesOf } from '../../engine/plain-forms.js';
import type { Pool, Writer } from '../../engine/write.js';
import { isAbsent } from '../../protocol/view.js';
import { itemAt, resolved } from '../../protocol/views/nesting.js';
import { isNullish, isObject } from '../../support/properties.js';
import { idOf, MemberPool } from './ids.js';

export function merged(given: Writer | undefined, old: unknown, change: unknown, outer?: Pool): unknown {
  let held = isAbsent(old) ? undefined : old;
  let nesting = given;
  while (nesting?.kind === 'choice')
    nesting =
      (isObject(change) ? nesting.chooseFor(change) : undefined) ??
      (isNullish(held) ? undefined : nesting.choose(held));
  const list = nesting?.kind === 'collection' ? nesting : undefined;
  const pool = outer ?? (list && new MemberPool(list, held));
  const items = list && itemsOf(change);
  if (items) return items.map((item, index) => merged(itemAt(list, index), undefined, item, pool));
  if (!isObject(change) || !isUsual(change)) return change;
  // With another tag or id, a child is another child.
  if (given && !isNullish(held) && resolved(given, held) !== nesting) held = undefined;
  if (nesting?.kind === 'entity') {
    const id = fieldsOf(nesting.shape)[nesting.idIndex].from(change);
    if (id !== undefined && (isNullish(held) || id !== idOf(nesting, held))) held = pool?.find(nesting, id);
  }
  const olds = propertiesOf(nesting ? nesting.show(held) : held);
  if (!olds) return change;
  const named = Object.entries(change).filter(([, value]) => value !== undefined);
  const fields = nesting?.shape && fieldsOf(nesting.shape);
  const childOf = ([key, value]: [string, unknown]): [string, unknown] => {
    const field = fields?.find((each) => each.key === key);
    if (field) return [key, merged(field.nesting, field.get(held as object, key), value)];
    if (list) return [key, merged(list.item, list.collection.get?.(held as object, key), value, pool)];
    return [key, merged(undefined, Object.hasOwn(olds, key) ? olds[key] : undefined, value)];
  };
  return { ...olds, ...Object.fromEntries(named.map(childOf)) };
}
