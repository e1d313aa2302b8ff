// The usual write at a path: a primitive, given to a member that lies below plain properties, or to a field of a value that
// such a member holds.

import { isAbsent } from '../../protocol/view.js';
import { depthLimit } from '../../protocol/walk/depth.js';
import { isObject } from '../../support/properties.js';
import { fieldsOf, property } from '../access.js';
import { type Plan, planStore, planVisit, type Visit } from './plan.js';
import { type Cursor, step } from '../paths/steps.js';

const none: never[] = [];

/**
 * Plans the store, and tells whether it is a usual one. The cursor then stands at the end of the path. `visits` gets
 * the objects on the way, by depth, and a struct that it has already is not visited again. A collection has no keys there.
 */
export function planPath(
  plan: Plan,
  cursor: Cursor,
  path: readonly PropertyKey[],
  value: unknown,
  visits?: Visit[],
): boolean {
  const last = path.length - 1;
  if (isObject(value) || last >= depthLimit) return false;
  let visit: Visit | undefined;
  for (let depth = 0, above; depth <= last; depth++) {
    const key = step(cursor, path, depth);
    const { outer, owner, shape, held: old } = cursor;
    // A value is replaced, and so is an array that cannot change.
    if (
      !owner ||
      (outer
        ? outer.kind !== 'collection' && (outer.kind === 'value' || !outer.shape)
        : !shape && !Object.isExtensible(owner))
    )
      break;
    const fields = shape && fieldsOf(shape);
    const keys = shape?.keys ?? (outer ? none : [key]);
    visit = (shape && visits?.[depth]) ?? planVisit(plan, fields, owner, keys, visit, above);
    if (visits) visits[depth] = visit;
    above = key;
    if (isAbsent(old)) break;
    if (keys === none) continue;
    const index = fields ? cursor.index : 0;
    const access = fields ? fields[index] : property;
    if (outer?.isWholeAt?.(key)) break;
    const mode = access.modeOf(owner, key);
    if (depth === last) return !cursor.nesting && planStore(plan, visit, access, index, mode, old, value);
    const renew =
      depth === last - 1 && value !== undefined && isObject(old) && cursor.nesting?.renewer?.(path[last]);
    if (renew) {
      step(cursor, path, last);
      return planStore(plan, visit, access, index, mode, old, value, renew);
    }
    if (mode !== 'property') break;
  }
  return false;
}
