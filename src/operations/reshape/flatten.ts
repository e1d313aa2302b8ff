import { classifyPositional, isPlainArray } from '../../protocol/classify.js';
import { openPositional, viewOf } from '../../protocol/open.js';
import type {
  Described,
  NestedLiteral,
  NoPositions,
  Positional,
  Slot,
  TypedArray,
} from '../../protocol/types/kinds.js';
import type { LiveAs, Values } from '../../protocol/types/results.js';
import type { ListOf } from '../../protocol/types/slots.js';
import type { View } from '../../protocol/view.js';
import { gather, type Place } from '../../protocol/views/derived.js';
import { depthLimit, type Level, levelBelow, tooDeep, type Walk } from '../../protocol/walk/depth.js';
import type { ItemOf, Join, List, Several } from '../../type-kit/lists.js';
import type { Until } from '../../type-kit/until.js';

/** What `make` gives for each element, at any depth, that has no positions itself. */
function leavesOf<Leaf>(
  operation: string,
  root: unknown,
  make: (value: unknown, owner: View, index: number) => Leaf,
): Leaf[] {
  const leaves: Leaf[] = [];
  const walk: Walk = { operation, depth: 0 };
  const visit = (sequence: unknown, view: View, depth: number, above?: Level): void => {
    if (depth > depthLimit) tooDeep(walk);
    let level: Level | undefined;
    for (let index = 0, size = view.$size; index < size; index++) {
      const value = view.$get(index);
      const storage =
        typeof value === 'object' && (isPlainArray(value) ? 'tuple' : classifyPositional(value));
      // Only a sequence that holds another can be part of a cycle.
      if (storage)
        visit(value, viewOf(value, storage), depth + 1, (level ??= levelBelow(walk, depth, above, sequence)));
      else leaves.push(make(value, view, index));
    }
  };
  visit(root, openPositional(operation, root), 1);
  return leaves;
}

type Nested = List | TypedArray | Described;

/** The slots of the leaves. `Depth` stops the walk through a recursive type, which then widens. */
type Leaves<Items, Depth extends List = [], Front = [], Back = []> = Items extends readonly [
  infer Head,
  ...infer Tail,
]
  ? Leaves<Tail, Depth, Join<Front, LeavesOf<Head, Depth>>, Back>
  : Items extends readonly [...infer Rest, infer Last]
    ? Leaves<Rest, Depth, Front, Join<LeavesOf<Last, Depth>, Back>>
    : Join<Join<Front, Several<ItemOf<LeavesOf<ItemOf<Items>, Depth>>>>, Back>;

/** For a type parameter the walk must wait, or the compiler would follow its constraint through all ten levels. */
type LeavesOf<Item, Depth extends List> = Item extends Slot
  ? Until<Item[1], (readonly [number, unknown])[], LeavesIn<Item, Depth>>
  : never;
type LeavesIn<Item, Depth extends List> = Item extends Slot
  ? // `unknown`, `object` and the like may hold an array, and so any number of anything.
    true extends MayHideArray<Item[1]> | (Depth['length'] extends 10 ? true : false)
    ? (readonly [number, unknown])[]
    : [Extract<Item[1], Nested>] extends [never]
      ? [Item]
      : Unified<
          | Inner<Extract<Item[1], Nested>, Depth>
          | ([Exclude<Item[1], Nested>] extends [never]
              ? never
              : [readonly [number, Exclude<Item[1], Nested>]])
        >
  : never;
type Inner<Seq, Depth extends List> = Seq extends unknown ? Leaves<ListOf<Seq>, [...Depth, 0]> : never;
type MayHideArray<Value> = Value extends Nested
  ? false
  : never[] extends Value
    ? true
    : Described<never, never> extends Value
      ? {} extends Value
        ? false
        : true
      : false;
/** Several possible lists become one open list, or a few unions would multiply into thousands. */
type Unified<Lists, All = Lists> = Lists extends unknown
  ? [All] extends [Lists]
    ? Lists
    : Several<ItemOf<All>>
  : never;

/** The result of {@link flatten}. @category Result types */
export type Flatten<Seq> = Seq extends unknown ? Values<Leaves<ListOf<Seq>>> : never;

/**
 * A tuple of the elements of nested tuples and structs, at every depth. A record stays whole.
 * @example
 * ```ts
 * flatten([1, ['a', [true]]]); // => [1, 'a', true] as [number, string, boolean]
 * ```
 * @category Reshape
 */
export function flatten<Seq extends Positional | NestedLiteral>(sequence: Seq | NoPositions): Flatten<Seq>;
export function flatten(sequence: unknown): unknown {
  return leavesOf('flatten', sequence, (value) => value);
}

/** The result of {@link flattenView}. @category Result types */
export type FlattenView<Seq> = Seq extends unknown
  ? Leaves<ListOf<Seq>> extends infer Items
    ? LiveAs<'tuple', Items>
    : never
  : never;

/**
 * {@link flatten} as a view that writes through, to the nested sequences that were there when it was made.
 * @example
 * ```ts
 * const nested: [number, [string]] = [1, ['a']];
 * assign(flattenView(nested), [2, 'b']);
 * nested; // => [2, ['b']]
 * ```
 * @category Live views
 */
export function flattenView<Seq extends Positional | NestedLiteral>(
  sequence: Seq | NoPositions,
): FlattenView<Seq>;
export function flattenView(sequence: unknown): unknown {
  const places = leavesOf('flattenView', sequence, (_value, owner, index): Place => [owner, index]);
  return gather('tuple', undefined, places);
}
