// The usual `patch` and `setAtPath`: primitives, given to members that lie below plain properties. Nothing above them is
// replaced, and no setter above them must hear. Any other change is left to the engine, with nothing changed.

import { classify } from '../protocol/classify.js';
import { Adapted } from '../protocol/views/adapted.js';
import { resolved } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { depthLimit } from '../protocol/walk/depth.js';
import { isPlain } from '../protocol/walk/values.js';
import { isObject, type Properties, symbolsOf } from '../support/properties.js';
import { type Access, fieldsOf, property } from './access.js';
import { rolledBack } from './rollback.js';
import { newCursor, step } from './steps.js';
import { noted, openFrame } from './store.js';
import { byReference, newWrite, type Place } from './write.js';

/** An object on the way. It is also its place, and the first has no key. */
interface Met extends Place {
  readonly owner: object;
  readonly shape: Shape | undefined;
  readonly before: Met | undefined;
  olds: unknown[] | undefined;
}

interface Store {
  readonly met: Met;
  readonly access: Access;
  readonly key: PropertyKey;
  readonly old: unknown;
  readonly value: unknown;
  next: Store | undefined;
}

/** The objects last first, and the stores in their order. Lists cost less than arrays that grow. */
interface Plan {
  met: Met | undefined;
  count: number;
  first: Store | undefined;
  last: Store | undefined;
  hasSetter: boolean;
}

const newPlan = (): Plan => ({
  met: undefined,
  count: 0,
  first: undefined,
  last: undefined,
  hasSetter: false,
});

function meet(
  plan: Plan,
  owner: object,
  shape: Shape | undefined,
  above: Met | undefined,
  key: unknown,
): Met {
  return (plan.met = { above, key: key as PropertyKey, owner, shape, before: plan.met, olds: undefined });
}

/** Adds the store of a primitive, and tells whether it is a usual one. */
function planStore(
  plan: Plan,
  met: Met,
  access: Access,
  key: PropertyKey,
  old: unknown,
  value: unknown,
): boolean {
  const mode = access.modeOf(met.owner, key);
  if (access.nesting ?? access.vetTag ?? old === undefined) return false;
  if (mode !== 'property' && (mode !== 'setter' || isObject(old) || !met.shape)) return false;
  plan.hasSetter ||= mode === 'setter';
  const store = { met, access, key, old, value, next: undefined };
  plan.last = plan.last ? (plan.last.next = store) : (plan.first = store);
  return true;
}

/** Makes the stores. Where one is read-only, it takes them back and gives `false`, and the engine meets that itself. */
function commit(operation: string, plan: Plan): boolean {
  const { hasSetter } = plan;
  if (hasSetter)
    for (let { met } = plan; met; met = met.before)
      if (met.shape) met.olds = noted({ accesses: fieldsOf(met.shape), owner: met.owner, keys: met.shape.keys });
  let store = plan.first;
  try {
    for (; store; store = store.next) {
      const { met, access, key, value } = store;
      const now = hasSetter && store !== plan.first ? access.get(met.owner, key) : store.old;
      if (!Object.is(now, value) && !access.set(met.owner, key, value)) break;
    }
  } catch (error) {
    throw takenBack(operation, plan, error);
  }
  const thrown = store && takenBack(operation, plan, store);
  if (thrown !== store) throw thrown;
  return !store;
}

function takenBack(operation: string, plan: Plan, error: unknown): unknown {
  const write = newWrite(operation, byReference);
  const open = (
    met: Met,
    accesses: readonly Access[],
    keys: readonly PropertyKey[],
    olds: unknown[],
  ): void => {
    write.place = met;
    openFrame(write, accesses, met.owner, keys, false, olds).state = 'noted';
  };
  const mets: Met[] = [];
  for (let { met } = plan; met; met = met.before) mets.push(met);
  // The outer objects are put back last, since an inner setter may change them on the side.
  for (const met of mets.reverse())
    if (met.shape && met.olds) open(met, fieldsOf(met.shape), met.shape.keys, met.olds);
  for (let store = plan.first; store; store = store.next)
    if (!store.met.olds) open(store.met, [store.access], [store.key], [store.old]);
  return rolledBack(write, error);
}

/** Makes a usual patch, and tells whether it was one. */
export function patchDirectly(target: unknown, change: unknown): boolean {
  const plan = newPlan();
  const isStruct = target instanceof Adapted;
  const met = meet(
    plan,
    isStruct ? target.$source : (target as object),
    isStruct ? target.$shape() : undefined,
    undefined,
    undefined,
  );
  return planPatch(plan, met, change) && commit('patch', plan);
}

function planPatch(plan: Plan, met: Met, given: unknown): boolean {
  const { owner, shape } = met;
  if (classify(given) !== 'record' || (given as object).constructor !== Object || ++plan.count > 32)
    return false;
  for (let other = met.before; other; other = other.before) if (other.owner === owner) return false;
  const change = given as Properties;
  if (!shape) {
    if (classify(owner) !== 'record' || (met.above && symbolsOf(change).length)) return false;
    for (const key in change)
      if (
        !Object.prototype.hasOwnProperty.call(change, key) ||
        !planMember(plan, met, property, key, change[key])
      )
        return false;
    return true;
  }
  let named = 0;
  for (const field of fieldsOf(shape)) {
    const value = field.from(change);
    if (value !== undefined && ++named && !planMember(plan, met, field, field.key, value)) return false;
  }
  return named === Object.keys(change).length;
}

function planMember(plan: Plan, met: Met, access: Access, key: PropertyKey, value: unknown): boolean {
  if (!isObject(value))
    return value === undefined || planStore(plan, met, access, key, access.get(met.owner, key), value);
  // A setter that runs earlier may replace the child.
  if (plan.hasSetter || access.modeOf(met.owner, key) !== 'property') return false;
  const old = access.get(met.owner, key);
  const { nesting } = access;
  if (!isObject(old) || (nesting && (nesting.kind !== 'part' || !nesting.shape || Array.isArray(old))))
    return false;
  return planPatch(plan, meet(plan, old, nesting?.shape, met, key), value);
}

/** Makes a usual `setAtPath`, and tells whether it was one. */
export function setDirectly(target: unknown, path: readonly PropertyKey[], value: unknown): boolean {
  if (isObject(value) || path.length > depthLimit) return false;
  const plan = newPlan();
  const cursor = newCursor('setAtPath', target, false);
  for (let depth = 0, key; depth < path.length; depth++) {
    const { held } = cursor;
    if (!isObject(held)) break;
    const nesting = cursor.nesting && resolved(cursor.nesting, held);
    const isStruct = !nesting && held instanceof Adapted;
    const shape = isStruct ? held.$shape() : nesting?.shape;
    const isEntered = nesting
      ? nesting.kind === 'entity' || nesting.kind === 'collection' || (nesting.kind === 'part' && shape)
      : isStruct || (isPlain(held) && typeof classify(held) === 'string');
    if (!isEntered) break;
    const met = meet(plan, isStruct ? held.$source : held, shape, plan.met, key);
    key = step(cursor, path, depth);
    const access = cursor.fields ? cursor.fields[cursor.index] : property;
    if (nesting?.kind === 'entity' && cursor.index === nesting.idIndex) break;
    if (depth === path.length - 1)
      return (
        !cursor.nesting &&
        typeof cursor.held !== 'symbol' &&
        planStore(plan, met, access, key, cursor.held, value) &&
        commit('setAtPath', plan)
      );
    if (
      access.vetTag ??
      (!(nesting?.kind === 'collection' || cursor.size >= 0) && access.modeOf(met.owner, key) !== 'property')
    )
      break;
  }
  return false;
}
