// Windows. A window is a value that a getter makes anew at each read, and that shows its owner's storage live, as a
// struct or an overlay does. A write changes what a window shows, so a window cannot serve as the old value of a
// rollback or a swap. This file finds windows, and makes detached copies of them.

import { classifyPositional, type Storage } from '../protocol/classify.js';
import { viewOf } from '../protocol/open.js';
import type { View } from '../protocol/view.js';
import { elementsOf, Handle } from '../protocol/views/handle.js';
import { Owned } from '../protocol/views/owned.js';
import { snapshot } from '../protocol/views/snapshot.js';
import { type Level, levelBelow } from '../protocol/walk/depth.js';
import { Memo } from '../protocol/walk/memo.js';
import { isObject } from '../support/properties.js';

interface Window {
  [snapshot]: (value: unknown) => unknown;
}

/**
 * Whether a value has a `[snapshot]` method. This reads the property, since a window may be a proxy that has only a
 * `get` trap. The `catch` is for a strict proxy, which throws on an unknown key.
 */
function hasSnapshot(value: unknown): boolean {
  try {
    return typeof (value as Window)[snapshot] === 'function';
  } catch {
    return false;
  }
}

/** Whether a value is a struct or a live view, from this copy of the package or another. A strict proxy throws. */
function isHandle(value: unknown): value is View {
  try {
    return (
      value instanceof Handle ||
      (typeof (value as View).$get === 'function' && classifyPositional(value) === value)
    );
  } catch {
    return false;
  }
}

/** Whether a value may show storage that is not its own. An array is judged by its first element. */
export function mayBeLive(value: unknown, inArray?: boolean): boolean {
  if (typeof value !== 'object' || !value) return false;
  if (isHandle(value) || hasSnapshot(value)) return true;
  return (
    !inArray &&
    Array.isArray(value) &&
    mayBeLive(
      value.find((item) => item !== null && item !== undefined),
      true,
    )
  );
}

/**
 * Whether `value`, just read from an element, is a window. It reads the element again: a struct that is the same on
 * both reads is merely stored there, and can be put back as it is.
 */
export function isWindow(view: View, index: number, value: unknown): boolean {
  return mayBeLive(value) && view.$get(index) !== value;
}

/**
 * A copy of `value` that no later write can change, in a form that suits the setter of the element where `window` was
 * read.
 */
export function detach(operation: string, window: unknown, value: unknown): unknown {
  const copies = new Memo<unknown>();
  const detached = (window: unknown, value: unknown, depth: number, above?: Level): unknown => {
    if (hasSnapshot(window)) return (window as Window)[snapshot](value);
    const isList = Array.isArray(value);
    if (!isList && !(isObject(value) && isHandle(value))) return value;
    const known = copies.get(value);
    if (known) return known;
    const level = levelBelow({ operation, depth }, depth, above, value);
    const view = viewOf(value, classifyPositional(value) as Storage);
    const values = elementsOf(view).map((inner, index) =>
      (isList ? isObject(inner) && isHandle(inner) : isWindow(view, index, inner))
        ? detached(inner, inner, depth + 1, level)
        : inner,
    );
    return copies.set(value, view.$keys ? new Owned(view.$keys, values) : values);
  };
  return detached(window, value, 1);
}
