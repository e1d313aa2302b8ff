// From slots back to a sequence of the right kind: a copy for an algorithm, or a live view.

import type { IsWide, Merged } from '../../type-kit/basics.js';
import type { IndexOf, ItemOf, List, Several } from '../../type-kit/lists.js';
import type { KindOf, Slot, Struct, TupleView, ValueOf } from './kinds.js';

/**
 * The values in a list or object of slots. The condition is always true. It makes a hover show the result, and not this
 * alias.
 */
export type Values<Items> = Items extends unknown
  ? { -readonly [Position in keyof Items]: ValueOf<Items[Position]> }
  : never;

export type OwnedSlot<Item> = Item extends Slot ? [Item[0], Item[1]] : never;

/** A new, mutable sequence of the given kind. */
export type CopyAs<Kind, Items> = Kind extends 'struct'
  ? Items extends List
    ? Struct<{ -readonly [Position in keyof Items]: OwnedSlot<Items[Position]> }>
    : never
  : Kind extends 'unknown'
    ? object
    : Values<Items>;

export type Copy<Seq, Items> = CopyAs<KindOf<Seq>, Items>;

type Renamed<Item, Name> = Item extends [unknown, ...infer Rest]
  ? [Name, ...Rest]
  : Item extends Slot
    ? readonly [Name, Item[1]]
    : never;

/** A live view of the given kind. That of a record is an object with a getter and setter for each key. */
export type LiveAs<Kind, Items> = Kind extends 'unknown'
  ? object
  : Items extends List
    ? Kind extends 'struct'
      ? Struct<Items>
      : TupleView<{ -readonly [Position in keyof Items]: Renamed<Items[Position], IndexOf<Position>> }>
    : Merged<
        {
          [Name in keyof Items as IsPlainlyWritable<Items[Name]> extends true ? Name : never]: ValueOf<
            Items[Name]
          >;
        } & {
          readonly [
            Name in keyof Items as IsPlainlyWritable<Items[Name]> extends true ? never : Name
          ]: ValueOf<Items[Name]>;
        }
      >;

/**
 * Whether a slot can be a writable property. A property is read and written as one type, so everything that the slot
 * gives must also be accepted by it.
 */
type IsPlainlyWritable<Item> = Item extends undefined
  ? never
  : Item extends [unknown, infer Value, ...infer Rest]
    ? Rest extends [infer Write]
      ? [Value] extends [Write]
        ? true
        : false
      : true
    : false;

export type Live<Seq, Items> = LiveAs<KindOf<Seq>, Items>;

/**
 * Removes the unwanted slots from a list or object of choices. A choice is the slot itself if the element stays, `null`
 * if the element goes, and the union of the two where the compiler cannot tell.
 */
export type Compacted<Choices> = Choices extends List
  ? CompactedList<Choices>
  : Merged<
      {
        [Name in keyof Choices as Fate<Choices[Name], Name> extends 'stays' ? Name : never]: Exclude<
          Choices[Name],
          null
        >;
      } & {
        [Name in keyof Choices as Fate<Choices[Name], Name> extends 'unsure' ? Name : never]?: Exclude<
          Choices[Name],
          null
        >;
      }
    >;

/**
 * Whether an element stays, goes, or may do either. Under an index signature an unsure one counts as staying, since the
 * signature already says that any key may be missing.
 */
type Fate<Choice, Name> = [Choice] extends [null | undefined]
  ? 'goes'
  : null extends Choice
    ? IsWide<Name> extends true
      ? 'stays'
      : 'unsure'
    : 'stays';

type CompactedList<Choices, Front extends List = [], Back extends List = []> = Choices extends readonly [
  infer Head,
  ...infer Tail,
]
  ? CompactedList<Tail, [...Front, ...Outcome<Head>], Back>
  : Choices extends readonly [...infer Rest, infer Last]
    ? CompactedList<Rest, Front, [...Outcome<Last>, ...Back]>
    : [...Front, ...Several<Exclude<ItemOf<Choices>, null>>, ...Back];

type Outcome<Choice> = null extends Choice ? Several<Exclude<Choice, null>> : [Choice];
