// The forms of a change. It is a new value or a partial one, `whole(value)`, or `Edits`. Every verb spells one of those.

import { classify } from '../protocol/classify.js';
import { enter, leave, type Walk } from '../protocol/walk/depth.js';
import { isPlain } from '../protocol/walk/values.js';
import { isObject, type Properties, put } from '../support/properties.js';

/** Stands for a member that the change does not name. To remove one, a change has `absent`. */
export const unnamed: unique symbol = /* @__PURE__ */ Symbol();

/** The first test spares V8 a general comparison. */
export function isNamed(change: unknown): boolean {
  return typeof change !== 'symbol' || change !== unnamed;
}

/** What `whole` gives. Having a method, it is no sequence, so it cannot pass for a record. */
export class Whole {
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  toJSON(): unknown {
    return this.value;
  }
}

/** Changes under some keys of a value, as `setAtPath` and `applyDiff` spell them. No other key is read or written. */
export abstract class Edits {
  /** Names, or the indexes of a list. */
  abstract readonly keys: readonly PropertyKey[];
  /** For each key: further edits, a new value, or `absent`. */
  abstract readonly changes: readonly unknown[];
  /** For a list: its length afterwards. */
  abstract readonly size: number;
  /** The plain form that the edits would give what is held. It changes nothing. */
  abstract outcome(): unknown;
}

/** A change without its `whole()`s. Only the records and arrays that lead to one are copied. */
export function unwrapped(walk: Walk, change: unknown, seen?: Map<object, unknown>): unknown {
  if (change instanceof Whole) return unwrapped(walk, change.value, seen);
  if (!isObject(change) || !isPlain(change) || typeof classify(change) !== 'string') return change;
  if (seen?.has(change)) return seen.get(change);
  enter(walk, change);
  let copy: Properties | undefined;
  for (const key of Reflect.ownKeys(change)) {
    const value = (change as Properties)[key];
    if (!isObject(value)) continue;
    const next = unwrapped(walk, value, (seen ??= new Map()).set(change, change));
    if (next !== value)
      put((copy ??= (Array.isArray(change) ? change.slice() : { ...change }) as Properties), key, next);
  }
  leave(walk);
  seen?.set(change, copy ?? change);
  return copy ?? change;
}
