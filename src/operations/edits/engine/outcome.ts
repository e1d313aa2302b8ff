// What edits make of a value, worked out without changing that value. `editing.ts` says when this serves.

import type { Storage } from '../../../protocol/classify.js';
import { viewOf } from '../../../protocol/open.js';
import { absent, isAbsent, keyAt } from '../../../protocol/view.js';
import { valuesOf } from '../../../protocol/views/stored.js';
import { enter, leave, type Walk } from '../../../protocol/walk/depth.js';
import { rangeError, shownPath } from '../../../support/errors.js';
import { indexOfKey } from '../../../support/key-index.js';
import type { Name } from '../../../support/properties.js';
import { times } from '../../../support/times.js';
import { keyOfStep, noElement, type Stepping, storageAt } from './steps.js';

/** One change, whatever it came from. */
export interface Edit {
  readonly path: readonly PropertyKey[];
  /** Whether it adds an item to a list, or takes one away. */
  readonly resizes: boolean;
  /** Gives the new value for the one that is there. Either may be `absent`. */
  apply(there: unknown): unknown;
}

/** The edits by their key at this depth, each group in its own order. A struct's fields come in their listed order. */
export function grouped(
  { operation }: Walk,
  storage: Storage,
  edits: readonly Edit[],
  depth: number,
): [PropertyKey, Edit[]][] {
  const groups = new Map<PropertyKey, Edit[]>();
  for (const edit of edits) {
    const key = keyOfStep({ operation, path: edit.path, depth }, storage);
    const group = groups.get(key);
    if (group) group.push(edit);
    else groups.set(key, [edit]);
  }
  const keys = typeof storage === 'object' && storage.$kind === 'struct' ? (storage.$keys as Name[]) : [];
  return [...groups].sort(
    ([left], [right]) => indexOfKey(keys, left as Name) - indexOfKey(keys, right as Name),
  );
}

/** The items that come to a list or go from it, by index. One that goes is `absent`. */
export type Ends = Map<number, unknown>;

export const stepOf = ({ operation }: Walk, edits: readonly Edit[], depth: number): Stepping => ({
  operation,
  path: edits[0].path,
  depth,
});

/** How long a list is once these items have come or gone. They must be at its end, or they would leave a hole. */
export function sizeAfter(size: number, ends: Ends, { operation, path, depth }: Stepping): number {
  let next = size;
  ends.forEach((value, index) => (next += +!isAbsent(value) - +(index < size)));
  ends.forEach((value, index) => {
    if (isAbsent(value) === index < next)
      rangeError(
        operation,
        `${shownPath([...path.slice(0, depth), index])} is not at the end of its list, and would leave a hole`,
      );
  });
  return next;
}

/**
 * What the edits make of `value`, to which their first `depth` keys lead. It copies each level that they go through.
 */
export function edited(walk: Walk, value: unknown, edits: readonly Edit[], depth: number): unknown {
  for (let start = 0, end = 0; start < edits.length; start = end) {
    while (end < edits.length && edits[end].path.length > depth) end++;
    value = end > start ? rebuilt(walk, value, edits.slice(start, end), depth) : edits[end++].apply(value);
  }
  return value;
}

/** `edited`, for edits that all go further in. */
function rebuilt(walk: Walk, value: unknown, edits: readonly Edit[], depth: number): unknown {
  const stepping = stepOf(walk, edits, depth);
  const storage = storageAt(stepping, value);
  const view = viewOf(value, storage);
  const elements = new Map(valuesOf(view).map((held, index) => [keyAt(view, index), held]));
  const ends: Ends = new Map();
  enter(walk, edits, undefined, depth);
  for (const [key, group] of grouped(walk, storage, edits, depth)) {
    const isThere = elements.has(key);
    if (!isThere && !view.$keys && !group[0].resizes) noElement(stepOf(walk, group, depth));
    const next = edited(walk, isThere ? elements.get(key) : absent, group, depth + 1);
    if (!isThere || isAbsent(next)) ends.set(key as number, next);
    if (isAbsent(next)) elements.delete(key);
    else elements.set(key, next);
  }
  leave(walk);
  if (view.$keys) return Object.fromEntries(elements);
  const items = times(sizeAfter(view.$size, ends, stepping), (index) => elements.get(index));
  return ArrayBuffer.isView(value) ? (value.constructor as ArrayConstructor).from(items) : items;
}
