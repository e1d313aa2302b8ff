// The usual `patch`: primitives, given to members that lie below plain properties. Nothing above them is replaced, and no
// setter above them must hear.

import { classify } from '../../protocol/classify.js';
import { Adapted } from '../../protocol/views/adapted.js';
import type { Shape } from '../../protocol/views/shape.js';
import { isObject, type Properties, symbolsOf } from '../../support/properties.js';
import { fieldsOf, property } from '../access.js';
import { commit, newPlan, type Plan, planStore, planVisit, type Visit } from './plan.js';

/** Makes a usual patch, and tells whether it was one. */
export function patchDirectly(target: unknown, change: unknown): boolean {
  const plan = newPlan('patch');
  const isStruct = target instanceof Adapted;
  const owner = isStruct ? target.$source : (target as object);
  return planPatch(plan, owner, isStruct ? target.$shape() : undefined, change as Properties) && commit(plan);
}

function planPatch(
  plan: Plan,
  owner: object,
  shape: Shape | undefined,
  change: Properties,
  above?: Visit,
  under?: PropertyKey,
): boolean {
  if (classify(change) !== 'record' || change.constructor !== Object) return false;
  if (!shape && (classify(owner) !== 'record' || (above && symbolsOf(change).length))) return false;
  for (let other = plan.visit, count = 0; other; other = other.before)
    if (other.owner === owner || ++count > 32) return false;
  const names = Object.keys(change);
  const fields = shape && fieldsOf(shape);
  const keys = shape?.keys ?? names;
  const visit = planVisit(plan, fields, owner, keys, above, under);
  let left = names.length;
  for (let index = 0; left && index < keys.length; index++) {
    const key = keys[index];
    const value = fields ? fields[index].from(change) : change[key];
    if (value === undefined) continue;
    left--;
    const access = fields ? fields[index] : property;
    const { nesting } = access;
    const mode = access.modeOf(owner, key);
    // A getter with no setter may throw before its turn.
    const old = mode === 'getter' ? undefined : access.get(owner, key);
    const isPlanned = isObject(value)
      ? // A setter that runs earlier may replace the child.
        !plan.hasSetter &&
        isObject(old) &&
        (!nesting || (nesting.kind === 'part' && nesting.shape && !Array.isArray(old))) &&
        mode === 'property' &&
        planPatch(plan, old, nesting?.shape, value as Properties, visit, key)
      : !nesting && planStore(plan, visit, access, index, mode, old, value);
    if (!isPlanned) return false;
  }
  return !left;
}
