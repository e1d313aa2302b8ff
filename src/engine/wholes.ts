// Taking the `whole()`s out of a change that is about to be stored.

import { classify } from '../protocol/classify.js';
import { enter, leave, type Walk } from '../protocol/walk/depth.js';
import { isPlain } from '../protocol/walk/values.js';
import { isObject, type Properties, put } from '../support/properties.js';
import { Whole } from './change.js';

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
