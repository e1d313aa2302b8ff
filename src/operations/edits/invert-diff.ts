import type { Known } from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';
import { type AnyChange, type ChangesArgument, expectChanges } from './changes.js';

/**
 * The result of {@link invertDiff}.
 *
 * @category Result types
 */
export type InvertDiff<Changes> = Changes extends List
  ? Inverted<unknown extends Changes[number] ? AnyChange : Changes[number]>[]
  : never;

type Inverted<Change> = Change extends AnyChange
  ? {
      kind: Opposite[Change['kind']];
      path: Change['path'];
      before: Known<Change['after']>;
      after: Known<Change['before']>;
    }
  : never;

const opposite = { changed: 'changed', added: 'removed', removed: 'added' } as const;
type Opposite = typeof opposite;

/**
 * The changes that undo these, last first. The values in them are the same objects, not copies.
 *
 * @param changes What `diff` gave, or a copy of that from JSON.
 * @throws A `TypeError` if that is no list of changes.
 * @example
 * ```ts
 * invertDiff(diff([1], [1, 2])); // => [{ kind: 'removed', path: [1], before: 2, after: undefined }]
 * ```
 * @category Edits
 */
export function invertDiff<const Changes extends List>(
  changes: ChangesArgument<Changes>,
): InvertDiff<Changes>;
export function invertDiff(changes: unknown): unknown {
  return expectChanges('invertDiff', changes)
    .map(({ kind, path, before, after }) => ({
      kind: opposite[kind],
      path: [...path],
      before: after,
      after: before,
    }))
    .reverse();
}
