import { storageOf } from '../../protocol/classify.js';
import type { Partner } from '../../protocol/pairing.js';
import type {
  Builtin,
  Described,
  KindOf,
  Sequence,
  SequenceArgument,
  Slot,
  TypedArray,
  ValueOf,
} from '../../protocol/types/kinds.js';
import type { AnyOf, SlotAtKey, Slots } from '../../protocol/types/slots.js';
import type {
  Callable,
  IsAmong,
  Known,
  LastOf,
  MayHaveMethods,
  Primitive,
  Same,
} from '../../type-kit/basics.js';
import type { List } from '../../type-kit/lists.js';
import { diffSequences } from './engine/diffing.js';

/**
 * The result of {@link diff}: a list of changes, typed as the union over the paths. Below a recursive type, an instance
 * with methods or the sixth level, any path may come.
 * @category Result types
 */
export type Diff<Before, After> = [Before, After] extends [unknown, unknown]
  ? (AtTop<Before, After> | Inside<Before, After, [], []>)[]
  : never;

type Change<Kind, Path, Before, After> = Kind extends unknown
  ? { kind: Kind; path: Path; before: Known<Before>; after: Known<After> }
  : never;
type Anywhere<Path extends List> = Path extends unknown
  ? Change<'changed' | 'added' | 'removed', [...Path, PropertyKey, ...PropertyKey[]], unknown, unknown>
  : never;

/** The two as a whole are one change only if they may not pair. */
type AtTop<Before, After> = [Before | After] extends [List | TypedArray | Described<unknown, 'tuple'>]
  ? unknown extends Before | After
    ? Change<'changed', [], Before, After>
    : never
  : [Extract<Before | After, Leaf>, Exclude<KindOf<Before | After>, 'record' | 'struct'>] extends [
        never,
        never,
      ]
    ? never
    : Change<'changed', [], Before, After>;

/** To TypeScript 5.6 a typed array is an `ArrayBuffer`. */
type Leaf = Primitive | Callable | (Builtin & { readonly BYTES_PER_ELEMENT?: never });

type Inside<Before, After, Path extends List, Above extends Level[]> = unknown extends Before
  ? [After] extends [Leaf]
    ? unknown extends After
      ? Anywhere<Path>
      : never
    : Anywhere<Path>
  : unknown extends After
    ? [Before] extends [Leaf]
      ? never
      : Anywhere<Path>
    : Before extends Leaf
      ? never
      : After extends Leaf
        ? never
        : true extends IsOpaque<Before, Path> | IsOpaque<After, Path> | Recurs<[Before, After], Above>
          ? Anywhere<Path>
          : 'tuple' extends KindOf<Before | After>
            ? KindOf<Before | After> extends 'tuple'
              ? Paired<Before, After, false, Path, Above>
              : never
            : Paired<Before, After, true, Path, Above>;

type IsOpaque<Held, Path extends List> = Path['length'] extends 6
  ? true
  : KindOf<Held> extends 'unknown'
    ? true
    : KindOf<Held> extends 'record'
      ? [keyof Held] extends [never]
        ? true
        : Path extends []
          ? false
          : MayHaveMethods<Held>
      : false;

/** A pair of types that lies above on the path, with the key by which the path left it and the pair under that key. */
type Level = { pair: Sides; key: unknown; held: Sides };
type Sides = [before: unknown, after: unknown];
type Recurs<Pair, Above extends Level[]> = {
  [Depth in keyof Above]: Same<Above[Depth]['pair'], Pair>;
}[number];

/**
 * `Inside`, for an element. `Inside` goes into each pair of the two unions' members with an `Above` of that pair's own,
 * so its cost is exponential where many members lead back to their union in the same way. Such pairs are
 * interchangeable. Forgetting which of them lies above lets the compiler share one result among them all.
 */
type InElement<Before, After, Path extends List, Above extends Level[]> =
  true extends IsOneOfMany<Above[number], Before, After>
    ? Anywhere<Path> | Inside<Before, After, Path, Forgetting<Above, Before, After>>
    : Inside<Before, After, Path, Above>;
type Forgetting<Above extends Level[], Before, After> = {
  [Depth in keyof Above]: IsOneOfMany<Above[Depth], Before, After> extends true ? Level : Above[Depth];
};

/** Whether a level's pair is among these unions, each of which has three members that hold the same under its key. */
type IsOneOfMany<Each extends Level, Before, After> = Each extends unknown
  ? [IsAmong<Each['pair'][0], Before>, IsAmong<Each['pair'][1], After>] extends [true, true]
    ? [
        HasThree<Holding<Before, Each['key'], Each['held'][0]>>,
        HasThree<Holding<After, Each['key'], Each['held'][1]>>,
      ] extends [true, true]
      ? true
      : false
    : false
  : never;
type Holding<Union, Name, Held> = Union extends Leaf
  ? never
  : Same<ValueOf<SlotAtKey<Union, Name>>, Held> extends true
    ? Union
    : never;
type HasThree<Union> = [WithoutOne<WithoutOne<Union>>] extends [never] ? false : true;
type WithoutOne<Union> = Exclude<Union, LastOf<Union>>;

/** The test keeps this name out of hovers. */
type Paired<Before, After, Keyed, Path extends List, Above extends Level[]> = Path extends unknown
  ? | AnyOf<FromBefore<Slots<Before>, [Before, After], Keyed, Path, Above>>
    | AnyOf<FromAfter<Slots<After>, Before, Keyed, Path>>
  : never;
type FromBefore<Items, Pair extends Sides, Keyed, Path extends List, Above extends Level[]> = {
  [Position in keyof Items]: Meeting<
    Items[Position],
    Partner<Pair[1], Keyed, Items[Position], Position>,
    Pair,
    Path,
    Above
  >;
};
type Meeting<Item, Other, Pair extends Sides, Path extends List, Above extends Level[]> = Item extends Slot
  ? Other extends Slot
    ? | Change<'changed', [...Path, Item[0]], Item[1], Other[1]>
      | ([Item[1]] extends [Leaf]
          ? Inside<Item[1], Other[1], [...Path, Item[0]], []>
          : InElement<
              Item[1],
              Other[1],
              [...Path, Item[0]],
              [...Above, { pair: Pair; key: Item[0]; held: [Item[1], Other[1]] }]
            >)
    : Change<'removed', [...Path, Item[0]], Item[1], undefined>
  : never;
type FromAfter<Items, Before, Keyed, Path extends List> = {
  [Position in keyof Items]: Added<Items[Position], Partner<Before, Keyed, Items[Position], Position>, Path>;
};
type Added<Item, Other, Path extends List> = Item extends Slot
  ? null extends Other
    ? Change<'added', [...Path, Item[0]], undefined, Item[1]>
    : never
  : never;

/**
 * The changes that lead from one sequence to another, in the order of `before` and then what was added. It descends
 * where both sides have keys or both are tuples, and compares all else as {@link equal} does.
 * @returns A list of `{ kind, path, before, after }` for {@link applyDiff}. `kind` is `'changed'`, `'added'` or
 *   `'removed'`. `before` and `after` are the values themselves, not copies.
 * @throws A `RangeError` for a cycle, or for over 500 levels.
 * @example
 * ```ts
 * diff({ at: { x: 1 } }, { at: { x: 2 } }); // => [{ kind: 'changed', path: ['at', 'x'], before: 1, after: 2 }]
 * diff([1], [1, 2]); // => [{ kind: 'added', path: [1], before: undefined, after: 2 }]
 * ```
 * @category Compare
 */
export function diff<Before extends Sequence, After extends Sequence>(
  before: SequenceArgument<Before>,
  after: SequenceArgument<After>,
): Diff<Before, After>;
export function diff(before: unknown, after: unknown): unknown {
  return diffSequences(before, storageOf('diff', before), after, storageOf('diff', after));
}
