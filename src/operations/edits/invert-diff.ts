import type { Known } from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';
import { type AnyChange, type ChangesArgument, expectChanges } from './changes.js';

/** The result of {@link invertDiff}. @category Result types */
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
 * The changes that undo those of a `diff`, last first. Keys that were removed from one record come back in their order.
 * The values are the same objects, not copies.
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
  const all = expectChanges('invertDiff', changes);
  const order = [...all.keys()];
  for (const siblings of siblingsOf(all))
    siblings.forEach((index, turn) => (order[index] = siblings.at(~turn) as number));
  return order.reverse().map((index) => {
    const { kind, path, before, after } = all[index];
    return { kind: opposite[kind], path: [...path], before: after, after: before };
  });
}

/** A place that some changes lead to or through, with their number. */
interface Place {
  readonly below: Map<unknown, Place>;
  ends: number;
  readonly siblings: Partial<Record<AnyChange['kind'], number[]>>;
}

const newPlace = (): Place => ({ below: new Map(), ends: 0, siblings: {} });

/**
 * The positions of the changes that add keys to one record, or remove them. One that overlaps another change is left
 * out, since their order matters.
 */
function siblingsOf(changes: readonly AnyChange[]): Set<number[]> {
  const root = newPlace();
  const trails = changes.map(({ path }) => {
    const trail = [root];
    for (const key of path) {
      const { below } = trail[trail.length - 1];
      trail.push(below.get(key) ?? (below.set(key, newPlace()).get(key) as Place));
    }
    trail[path.length].ends++;
    return trail;
  });
  const groups = new Set<number[]>();
  changes.forEach(({ kind, path }, index) => {
    const trail = trails[index];
    const isAlone = trail.reduce((sum, { ends }) => sum + ends, trail[path.length].below.size) === 1;
    if (kind === 'changed' || typeof path.at(-1) !== 'string' || !isAlone) return;
    const siblings = (trail[path.length - 1].siblings[kind] ??= []);
    groups.add(siblings);
    siblings.push(index);
  });
  return groups;
}
