// The usual `patch`: primitives, given to writable properties below other such properties. No setter or getter runs, so
// the rules have nothing to decide. Any other patch is left to the engine, with nothing changed.

import { classify } from '../protocol/classify.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Nesting } from '../protocol/views/nesting.js';
import type { Shape } from '../protocol/views/shape.js';
import { isObject, type Properties, symbolsOf } from '../support/properties.js';
import { fieldsOf } from './access.js';
import { rolledBack } from './rollback.js';
import { openFrame } from './store.js';
import { byReference, newWrite } from './write.js';

/** The stores that are to be made: owner, key, old value and new value, in turn. */
type Stores = unknown[];

/** Makes a usual patch, and tells whether it was one. */
export function patchDirectly(target: unknown, change: unknown): boolean {
  const stores: Stores = [];
  const isUsual =
    target instanceof Adapted
      ? plan(stores, [], target.$shape(), target.$source, change)
      : plan(stores, [], undefined, target as Properties, change);
  let at = 0;
  try {
    for (; isUsual && at < stores.length; at += 4)
      (stores[at] as Properties)[stores[at + 1] as PropertyKey] = stores[at + 3];
    return isUsual;
  } catch (error) {
    // Only a proxy can refuse. Once all is as it was, the engine meets that refusal itself.
    const write = newWrite('patch', byReference, []);
    for (let done = 0; done <= at; done += 4)
      openFrame(write, undefined, stores[done] as object, [stores[done + 1] as PropertyKey], false, [
        stores[done + 2],
      ]).state = 'touched';
    const thrown = rolledBack(write, error);
    if (thrown !== error) throw thrown;
    return false;
  }
}

function plan(
  stores: Stores,
  met: object[],
  shape: Shape | undefined,
  owner: Properties,
  given: unknown,
): boolean {
  if (classify(given) !== 'record' || (given as object).constructor !== Object) return false;
  if (met.includes(owner) || met.push(owner) > 32) return false;
  const change = given as Properties;
  if (!shape) {
    if (classify(owner) !== 'record' || (met.length > 1 && symbolsOf(change).length)) return false;
    for (const key in change)
      if (
        !Object.prototype.hasOwnProperty.call(change, key) ||
        !planOne(stores, met, undefined, owner, key, change[key])
      )
        return false;
    return true;
  }
  const fields = fieldsOf(shape);
  let named = 0;
  for (let index = 0; index < fields.length; index++) {
    const value = fields[index].from(change);
    if (value === undefined) continue;
    const route = shape.routes[index];
    const { property } = route.holder ?? route;
    if (
      property === undefined ||
      route.vetTag ||
      !planOne(stores, met, route.nesting, owner, property, value)
    )
      return false;
    named++;
  }
  return named === Object.keys(change).length;
}

function planOne(
  stores: Stores,
  met: object[],
  nesting: Nesting | undefined,
  owner: Properties,
  key: PropertyKey,
  value: unknown,
): boolean {
  if (!Object.getOwnPropertyDescriptor(owner, key)?.writable) return false;
  const old = owner[key];
  if (!isObject(value))
    return (
      !nesting && (value === undefined || Object.is(old, value) || !!stores.push(owner, key, old, value))
    );
  const shape = nesting?.kind === 'part' && !Array.isArray(old) ? nesting.shape : undefined;
  return isObject(old) && !nesting === !shape && plan(stores, met, shape, old as Properties, value);
}
