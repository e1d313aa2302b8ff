// Reading what a container holds, one level deep. A container is an array, a typed array, a record or a known leaf.

import { isObject } from '../../support/properties.js';
import { classify, classifyPositional } from '../classify.js';
import { type Nesting, resolved } from '../views/shape.js';
import { leafOf } from './leaves.js';
import { isPlain } from './values.js';

/** Whether `collectionLike` can make another such object. */
export function isContainer(value: unknown): value is object {
  return (
    isObject(value) &&
    (Array.isArray(value) || (isPlain(value) && classify(value) === 'record') || !!leafOf(value)?.refill)
  );
}

/** A shallow copy of what a container holds: the items of an array, the entries of a record, or a leaf's content. */
export function contentOf(container: object): ArrayLike<unknown> {
  const content = classifyPositional(container) ? container : leafOf(container)?.content(container);
  if (!content) return Object.entries(container);
  // `Buffer` has a `slice` of its own, which does not copy.
  return ArrayBuffer.isView(content)
    ? Uint8Array.prototype.slice.call(content)
    : Array.from(content as unknown[]);
}

/** Whether a container holds the very values of `content`, in that order. */
export function hasContent(container: object, content: ArrayLike<unknown>): boolean {
  const hasItems = !!classifyPositional(container);
  const now = hasItems ? (container as unknown[]) : contentOf(container);
  // The content of a record or a collection is a list of rows, each made anew.
  return (
    now.length === content.length &&
    Array.prototype.findIndex.call(
      content,
      (item, index) => !(hasItems ? Object.is : hasSameItems)(item, now[index]),
    ) < 0
  );
}

/** A new array, record or leaf with this content, whichever `like` is. An array keeps its subclass. */
export function collectionLike(like: object, content: ArrayLike<unknown>): object {
  if (Array.isArray(like)) return Object.assign((like as unknown[]).slice(0, 0), content);
  return leafOf(like)?.create?.(content as never, like) ?? Object.fromEntries(content as [string, unknown][]);
}

/** Whether a value is a collection of a member's children: an array, or what `mapOf` or `recordOf` is given. */
export function isCollection(held: unknown, nesting: Nesting | undefined): held is object {
  return Array.isArray(held) || (isObject(held) && !!nesting && !!resolved(nesting, held).isKeyed);
}

/** The children in a collection that a nested member holds: an array, a `Map` or a dictionary. */
export function itemsIn(collection: object): Iterable<unknown> {
  if (Array.isArray(collection)) return collection as unknown[];
  return leafOf(collection) ? (collection as Map<unknown, unknown>).values() : Object.values(collection);
}

/** Whether two values are identical, or are arrays of identical items. */
export function hasSameItems(left: unknown, right: unknown): boolean {
  return (
    Object.is(left, right) ||
    (Array.isArray(left) &&
      Array.isArray(right) &&
      left.length === right.length &&
      left.findIndex((item, index) => !Object.is(item, right[index])) < 0)
  );
}
