// Passing over the members that a snapshot leaves as they are.

import { linking, type Write, type Writes } from '../../engine/write.js';
import { type CollectionNesting, resolved } from '../../protocol/views/nesting.js';
import { isNullish, isObject } from '../../support/properties.js';
import type { Builder, Loads } from './builder.js';

/** A quick test that a member is exactly as a plain form has it. It may miss that, and never holds for an entity or a part. */
export function isAsGiven(write: Write, given: Builder, held: unknown, plain: unknown): boolean {
  if (isNullish(held)) return plain === null && held === null;
  try {
    const nesting = resolved(given, held);
    if (!isObject(plain))
      return (
        (nesting.kind === 'codec' || nesting.kind === 'reference') &&
        Object.is(nesting.show(held), plain) &&
        !linking.isStale?.(write, nesting, held)
      );
    if (differing.has(plain)) return false;
    const isList = nesting.kind === 'collection';
    if (isList ? itemsAreAsGiven(write, nesting, held, plain) : nesting.isAsGiven?.(write, held, plain))
      return true;
    // Only through a list or a `lazy` can values be nested without end.
    if (isList || given !== nesting) differing.add(plain);
  } catch {
    // The write itself meets the error.
  }
  return false;
}

/** The plain forms that have failed that test. Each level above a change asks, and must not go all the way down again. */
const differing = /* @__PURE__ */ new WeakSet<object>();

function itemsAreAsGiven(
  write: Write,
  { collection, first, item }: CollectionNesting<Writes & Loads>,
  held: unknown,
  plain: object,
): boolean {
  if (
    !collection.isArray ||
    first ||
    !Array.isArray(held) ||
    !Array.isArray(plain) ||
    held.length !== plain.length
  )
    return false;
  for (let index = 0; index < held.length; index++)
    if (!isAsGiven(write, item, held[index], plain[index])) return false;
  return true;
}
