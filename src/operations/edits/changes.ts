// A list of changes as the edits take it: from `diff`, or from `JSON.parse`.

import { described, shownPath, typeError } from '../../support/errors.js';
import { isKey, isKeyList } from '../../support/properties.js';
import type { Check } from '../../type-kit/check.js';
import type { List } from '../../type-kit/lists.js';

/** Any one change of a `diff`. JSON drops a `before` or `after` that is `undefined`. */
export interface AnyChange {
  readonly kind: 'changed' | 'added' | 'removed';
  readonly path: readonly PropertyKey[];
  readonly before?: unknown;
  readonly after?: unknown;
}

/**
 * A parameter that takes a list of changes. It checks, and does not constrain: inside a generic function, comparing
 * `Diff<T, T>` with a list of changes would go too deep for the compiler.
 */
export type ChangesArgument<Changes extends List, Problem = never> = Changes &
  Check<
    unknown extends Changes[number]
      ? never
      : Changes[number] extends AnyChange
        ? Problem
        : 'Pass the changes that diff() gives.'
  >;

export function isChange(value: unknown): value is AnyChange {
  const { kind, path } = Object(value) as Partial<AnyChange>;
  return (kind === 'changed' || kind === 'added' || kind === 'removed') && Array.isArray(path);
}

/** Checks the form of a list of changes, and gives it. */
export function expectChanges(operation: string, changes: unknown): readonly AnyChange[] {
  if (!Array.isArray(changes))
    typeError(operation, `expected the array that diff() gives, got ${described(changes)}`);
  // Unlike `every`, `findIndex` also visits a hole.
  const index = changes.findIndex((change) => !isChange(change) || !isKeyList(change.path));
  if (index < 0) return changes as AnyChange[];
  const { path } = Object(changes[index]) as { path?: unknown };
  const place = Array.isArray(path) ? `, at ${shownPath(path.filter(isKey))},` : '';
  return typeError(
    operation,
    `change ${index}${place} needs a kind of 'changed', 'added' or 'removed', and a path of keys`,
  );
}
