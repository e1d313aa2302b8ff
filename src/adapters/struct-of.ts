import type { HotShape } from '../codegen/hot-shape.js';
import type { Check } from '../type-kit/check.js';
import { expectObject } from './adapt.js';
import { type Member, type MembersProblem, shapeOf } from './members.js';
import type { StructOf } from './types.js';

/** The last few member lists, so that a call in a loop or in an `asSequence` method finds its shape again. */
const recent: { members: unknown[]; shape: HotShape }[] = [];
const remembered = 8;

function recall(members: unknown[]): HotShape {
  search: for (const entry of recent) {
    if (entry.members.length !== members.length) continue;
    for (let index = 0; index < members.length; index++)
      if (entry.members[index] !== members[index]) continue search;
    return entry.shape;
  }
  const shape = shapeOf('structOf', members);
  // An accessor is usually made anew for each call, and its functions may hold on to much.
  if (
    members.every((member) => typeof member !== 'object') &&
    recent.unshift({ members, shape }) > remembered
  )
    recent.pop();
  return shape;
}

/**
 * {@link adapt} and the call in one step, for a value met once.
 * @example
 * ```ts
 * const point = { y: 2, x: 1, label: 'origin' };
 * toTuple(structOf(point, 'x', 'y')); // => [1, 2] as [number, number]
 * ```
 * @category Adapters
 */
export function structOf<Source extends object, const Members extends readonly Member<Source>[]>(
  this: Check<MembersProblem<Source, Members>>,
  source: Source,
  ...members: Members | readonly Member<NoInfer<Source>>[]
): StructOf<Source, Members>;
export function structOf(source: unknown, ...members: unknown[]): unknown {
  expectObject('structOf', source);
  return recall(members).create(source);
}
