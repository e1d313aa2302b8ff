// The usual write, in which each store is of a primitive, or goes to a plain property. It is planned first, which only
// reads, and so any other change can still be left to the engine. It costs no journal unless something throws.

import { isObject } from '../../support/properties.js';
import type { Access, Mode } from '../access.js';
import { rolledBack } from '../rollback.js';
import { noted, openFrame } from '../store.js';
import { byReference, type Members, newWrite, type Place, refuseAt, type Renew } from '../write.js';

/** An object on the way. It is also its place, and the first has no key. */
export interface Visit extends Place, Members {
  readonly above: Visit | undefined;
  readonly before: Visit | undefined;
  olds: unknown[] | undefined;
}

export interface Store {
  readonly visit: Visit;
  readonly access: Access;
  readonly index: number;
  readonly old: unknown;
  readonly value: unknown;
  /** Set where `value` is for a field of the value that the member holds. */
  readonly renew: Renew | undefined;
  next: Store | undefined;
}

/** The visits last first, and the stores in their order. Lists cost less than arrays that grow. */
export interface Plan {
  readonly operation: string;
  visit: Visit | undefined;
  first: Store | undefined;
  last: Store | undefined;
  hasSetter: boolean;
}

export function newPlan(operation: string): Plan {
  return { operation, visit: undefined, first: undefined, last: undefined, hasSetter: false };
}

export function planVisit(
  plan: Plan,
  accesses: Members['accesses'],
  owner: object,
  keys: Members['keys'],
  above?: Visit,
  key?: PropertyKey,
): Visit {
  return (plan.visit = {
    above,
    key: key as PropertyKey,
    accesses,
    owner,
    keys,
    before: plan.visit,
    olds: undefined,
  });
}

/** Adds a store to a member that holds `old`, and tells whether it is a usual one. */
export function planStore(
  plan: Plan,
  visit: Visit,
  access: Access,
  index: number,
  mode: Mode,
  old: unknown,
  value: unknown,
  renew?: Renew,
): boolean {
  // A missing property cannot be told from one that holds `undefined`.
  if (old === undefined || access.vetTag?.(value, old)) return false;
  if (mode === 'setter' && !isObject(old)) plan.hasSetter = true;
  else if (mode !== 'property') return false;
  const store = { visit, access, index, old, value, renew, next: undefined };
  plan.last = plan.last ? (plan.last.next = store) : (plan.first = store);
  return true;
}

/** Makes the stores, all or nothing. */
export function commit(plan: Plan): true {
  if (plan.hasSetter)
    for (let { visit } = plan; visit; visit = visit.before) visit.olds = visit.accesses && noted(visit);
  try {
    for (let store = plan.first; store; store = store.next) {
      const { visit, access, index, renew } = store;
      const key = visit.keys[index];
      const now = store === plan.first ? store.old : access.get(visit.owner, key);
      const value = renew ? renew(plan.operation, { above: visit, key }, now, store.value) : store.value;
      if (!Object.is(now, value) && !access.set(visit.owner, key, value))
        refuseAt({ place: visit }, 'is read-only', key);
    }
  } catch (error) {
    const write = newWrite(plan.operation, byReference);
    for (let store = plan.first; store; store = store.next)
      (store.visit.olds ??= [])[store.index] = store.old;
    for (let { visit } = plan; visit; visit = visit.before) {
      write.place = visit;
      openFrame(write, visit.accesses, visit.owner, visit.keys, false, visit.olds).state = 'noted';
    }
    // The outer objects are put back last, since an inner setter may change them on the side.
    write.journal.reverse();
    throw rolledBack(write, error);
  }
  return true;
}
