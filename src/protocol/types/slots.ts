// The protocol in the types: every sequence is read as slots, a list of them if it has positions and an
// object of them if it has not. One mapped type can walk either.

import type {
  IsReadonly,
  IsSingle,
  IsWide,
  KeyName,
  KeySpelling,
  Known,
  MayLack,
  Merged,
  Or,
  Present,
  Same,
} from '../../type-kit/basics.js';
import type { Shown, WhenGeneric } from '../../type-kit/check.js';
import type { IndexOf, IsLiteral, ItemAt, ItemOf, List, PlainList } from '../../type-kit/lists.js';
import type { Unless } from '../../type-kit/until.js';
import type { Described, IsBare, KeyOf, Slot, TypedArray, ValueOf } from './kinds.js';

/** The slots of one sequence (not of a union). */
export type Slots<Seq> =
  IsBare<Seq> extends true
    ? Record<string, [PropertyKey, unknown]>
    : Seq extends Described<infer SlotList>
      ? unknown[] extends SlotList
        ? [PropertyKey, unknown][]
        : SlotList
      : Seq extends List
        ? PlainList<Seq> extends infer Items extends List
          ? TupleSlots<Items, Seq extends unknown[] ? true : false>
          : never
        : Seq extends TypedArray
          ? [number, Seq[number]][]
          : RecordSlots<Merged<Seq>>;

type TupleSlots<Values, Writable> = {
  [Position in keyof Values]: PlainSlot<IndexOf<Position>, HeldAt<Values, Position>, Writable>;
};

type RecordSlots<Seq> = {
  -readonly [Name in keyof Seq as Exclude<Name, symbol>]: PlainSlot<
    KeyName<Name>,
    Held<Seq, Name>,
    IsReadonly<Seq, Name> extends true ? false : true
  >;
};

/** What a member holds when it is there. */
export type Held<Container, Name> = Present<Container>[Name & keyof Container];

/**
 * What an item of a list holds when it is there. `Held` does not serve: on a tuple, `Required` also strips an
 * `undefined` that is really held, and treats a rest element as optional.
 */
export type HeldAt<Items, Position extends keyof Items> = [undefined] extends [never?]
  ? Items[Position]
  : Position extends string & keyof Items
    ? | Required<Items>[Position]
      | (Record<Position, undefined> extends Pick<Items, Position> ? undefined : never)
    : Items[Position];

/**
 * What any one item of a list holds. The index 999,999 lies past every fixed position, and so gives the type of the
 * rest element.
 */
type HeldIn<Items extends List> = [undefined] extends [never?]
  ? Items[number]
  : '0' extends keyof Items
    ? undefined extends Items[number]
      ? HeldAt<Items, keyof Items & `${number}`> | (number extends Items['length'] ? Items[999_999] : never)
      : Items[number]
    : Items[number];

/**
 * One slot. Use this alias, not an inline `[Name, Value]`. The compiler defers an inline tuple, keeps the enclosing
 * type arguments with it, and visits them again at each use.
 */
export type PlainSlot<Name, Value, Writable = true> = Writable extends true
  ? [Name, Value]
  : readonly [Name, Value];

/** The shortest slot that says how an element is read and written. */
export type MakeSlot<Name, Value, Write> = [Write] extends [never]
  ? readonly [Name, Value]
  : Same<Value, Write> extends true
    ? [Name, Value]
    : [Name, Value, Write];

/** The slots of a sequence that has positions. */
export type ListOf<Seq> = Seq extends unknown
  ? Slots<Seq> extends infer SlotList extends List
    ? SlotList
    : [PropertyKey, unknown][]
  : never;

/** Any one slot out of a list or object of them. */
export type AnyOf<Items> = Items extends List ? ItemOf<Items> : Exclude<Items[keyof Items], undefined>;

/**
 * `AnyOf`, and also the slots of named keys that stand beside an index signature, which `AnyOf` loses. A write must
 * suit those too.
 */
export type EveryOf<Items> =
  | AnyOf<Items>
  | (Items extends List
      ? never
      : [WideKeys<keyof Items>] extends [never]
        ? never
        : NamedIn<Items, PropertyKey>);

/** What may be written to a slot; to a union of slots, what suits them all. `never` if it is read-only. */
export type WriteOf<Item> = (
  Item extends [unknown, infer Value, ...infer Rest]
    ? (value: Rest extends [infer Write] ? Write : Value) => void
    : (value: never) => void
) extends (value: infer Write) => void
  ? Write
  : never;

/** `WriteOf` as a parameter's type: where no value suits every slot, it says why. */
export type Writable<Item> = Or<
  WriteOf<Item>,
  'This may be any of several elements, and no value suits them all. Narrow the key or index first.'
>;

/** In a generic function, what was read from one place may be written to that place, as with `Type[Key]`. */
export type ReadBack<Place, Read> = WhenGeneric<Place, Read, IsSingle<Place> extends true ? Read : never>;

/** The keys that a list of slots is sure to have. */
type SureKeys<Items, Found = never> = Items extends readonly [infer Head, ...infer Tail]
  ? SureKeys<Tail, Found | SureKey<KeyOf<Head>>>
  : Items extends readonly [...infer Rest, infer Last]
    ? SureKeys<Rest, Found | SureKey<KeyOf<Last>>>
    : Found;
export type SureKey<Name> = IsSingle<Name> extends true ? Name : never;

/** The slots of a keyed sequence under their keys. A key that may be missing is optional. */
export type ByKey<Seq> =
  Slots<Seq> extends infer Items
    ? Items extends List
      ? SlotTable<ItemOf<Items>, SureKeys<Items>>
      : Merged<{ [Name in keyof Items as KeyName<Name>]: Items[Name] }>
    : never;

type SlotTable<Item, Sure> = Merged<
  { [Each in Item as Extract<KeyOf<Each>, Sure>]: Each } & {
    [Each in Item as LiteralKeys<Exclude<KeyOf<Each>, Sure>>]?: Each;
  } & { [Name in WideKeys<KeyOf<Item>>]: Item }
>;
export type LiteralKeys<Name> = Name extends PropertyKey ? (IsWide<Name> extends true ? never : Name) : never;
type WideKeys<Name> = Name extends PropertyKey ? (IsWide<Name> extends true ? Name : never) : never;

/** The slots that can stand under `Name`, and `null` if there may be none. */
export type SlotAtKey<Seq, Name> = Seq extends unknown ? Lookup<ByKey<Seq>, KeyName<Name>> : never;
type Lookup<Table, Name> = Name extends keyof Table
  ? | Exclude<Table[Name], undefined>
    | (IsWide<Name> extends true ? NamedIn<Table, Name> : never)
    | (true extends MayLack<Table, Name> | FromSignature<Table, Name> ? null : never)
  : Exclude<Table[keyof Table & Name], undefined> | null;
/** The members that have a name of their own, among those that `Name` may mean. */
type NamedIn<Table, Name> = AnyOf<{ [Each in keyof Table as LiteralKeys<Each> & Name]: Table[Each] }>;
/** Whether only an index signature answers to this key. */
type FromSignature<Table, Name> = Name extends keyof { [Each in keyof Table as LiteralKeys<Each>]: unknown }
  ? false
  : true;

/** The slots that can stand at `Index`. */
export type SlotAt<Seq, Index extends number> = Seq extends unknown ? ItemAt<ListOf<Seq>, Index> : never;

/** The type of any one element of a sequence, as a callback receives it. @category Sequences */
export type Value<Seq> =
  Seq extends Described<infer SlotList>
    ? Known<ValueOf<ItemOf<SlotList>>>
    : Seq extends List
      ? KnownAs<HeldIn<Seq>>
      : Seq extends TypedArray
        ? Seq[number]
        : Known<Or<Present<Seq>[Exclude<keyof Seq, symbol>], unknown>>;

/** `Known`, in a form that still acts as `T` for a `T[]` inside a generic function. */
type KnownAs<Type> = Unless<unknown extends Type ? true : false, Type, unknown>;

/**
 * The key of any one element of a sequence, as a callback receives it. For a tuple that is the index.
 * @category Sequences
 */
export type Key<Seq> =
  Seq extends Described<infer SlotList>
    ? KeyOf<ItemOf<SlotList>>
    : Seq extends List | TypedArray
      ? number extends Seq['length']
        ? number
        : IndexOf<keyof Seq & `${number}`>
      : IsBare<Seq> extends true
        ? PropertyKey
        : Or<(keyof Seq & string) | `${keyof Seq & number}`, string>;

/**
 * The keys that `atKey` and its kin accept. For a union of sequences, those that all of them have.
 * @category Sequences
 */
export type KnownKey<Seq> = WhenGeneric<Seq, PropertyKey, CommonKey<Seq>>;
export type CommonKey<Seq> = (Seq extends unknown ? (key: KeySpelling<Key<Seq>>) => void : never) extends (
  key: infer Name extends PropertyKey,
) => void
  ? Name
  : never;

export type IndexProblem<Seq, Index extends number> = Seq extends unknown
  ? Index extends unknown
    ? IsLiteral<Index> extends false
      ? never
      : [SlotAt<Seq, Index>] extends [never]
        ? `Index ${Index} is out of range: the size is ${Shown<Required<ListOf<Seq>>['length'], '', 'a whole number'>}.`
        : never
    : never
  : never;

export type EmptyProblem<Seq> = Seq extends unknown
  ? ListOf<Seq> extends readonly []
    ? 'The sequence is empty. This needs at least one element.'
    : never
  : never;

export type ReadonlyProblem<Item> = Item extends unknown[]
  ? never
  : Item extends Slot
    ? `${Capitalize<Shown<Item[0]>>} is read-only. Give it a setter, or write to a copy.`
    : never;
