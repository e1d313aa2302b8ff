// Tuple arithmetic. A list is "open" from its first optional or rest element on. Positions there are
// unknown, so each type is exact up to that point and widens after it. Recursion is in tail position, which
// the compiler allows a thousand steps.

export type List = readonly unknown[];

/**
 * Any one item of a list of slots or other non-`undefined` items. The `undefined` of an optional item is left out.
 */
export type ItemOf<Items> = Items extends List ? Exclude<Items[number], undefined> : never;

/** Whether a list has no optional item and no rest element. */
export type HasFixedLength<Items extends List> = number extends Items['length']
  ? false
  : Items['length'] extends Required<Items>['length']
    ? true
    : false;

/** `'2'`, as a mapped type sees a position, as `2`. A rest position gives `number`. */
export type IndexOf<Position> = Position extends `${infer Index extends number}` ? Index : number;

/** Any number of `Item`. */
export type Several<Item> = [Item] extends [never] ? [] : Item[];

/** The compiler makes an optional item required when something is spread after it, so make it a rest first. */
type WithoutOptional<Items extends List, Done extends List = []> = Items extends readonly [
  infer Head,
  ...infer Tail,
]
  ? WithoutOptional<Tail, [...Done, Head]>
  : Items extends readonly [...unknown[], unknown]
    ? [...Done, ...Items]
    : [...Done, ...Several<ItemOf<Items>>];

/** `[...Left, ...Right]`, which stays true where `Left` has optional items. */
export type Join<Left, Right> = Left extends List
  ? Right extends List
    ? [...(HasFixedLength<Left> extends true ? Left : WithoutOptional<Left>), ...Right]
    : never
  : never;

/** The items in reverse order. `Front` and `Back` collect the two ends of the result, around any rest element. */
export type Reversed<Items, Front extends List = [], Back extends List = []> = Items extends readonly [
  infer Head,
  ...infer Tail,
]
  ? Reversed<Tail, Front, [Head, ...Back]>
  : Items extends readonly [...infer Rest, infer Last]
    ? Reversed<Rest, [...Front, Last], Back>
    : [...Front, ...Several<ItemOf<Items>>, ...Back];

/** `[the first Count items, the others]`. Past a list's fixed part, both halves get an array of what remains. */
type Halves<Items, Count, Front extends List = []> = Front['length'] extends Count
  ? [Front, Items]
  : Items extends readonly [infer Head, ...infer Tail]
    ? Halves<Tail, Count, [...Front, Head]>
    : [[...Front, ...Several<ItemOf<Items>>], Several<ItemOf<Items>>];

/** The items before `Bound` and those from it on. A negative bound counts from the end. */
export type Split<Items, Bound extends number> = Bound extends unknown
  ? IsLiteral<Bound> extends false
    ? [Several<ItemOf<Items>>, Several<ItemOf<Items>>]
    : `${Bound}` extends `-${infer Count extends number}`
      ? Halves<Reversed<Items>, Count> extends [infer Back, infer Front]
        ? [Reversed<Front>, Reversed<Back>]
        : never
      : Halves<Items, Bound>
  : never;

/** False for `number`, and for a branded number. */
export type IsLiteral<Index extends number> = `${Index}` extends `${infer Parsed extends number}`
  ? number extends Parsed
    ? false
    : true
  : false;

/** The items that can stand at `Index`, or `never` if it is out of range. */
export type ItemAt<Items extends List, Index extends number> = Index extends unknown
  ? IsLiteral<Index> extends false
    ? ItemOf<Items>
    : `${Index}` extends `-${infer Count extends number}`
      ? FromEnd<Alternatives<Items>, Count>
      : `${Index}` extends keyof Items
        ? Exclude<Items[Index], undefined>
        : `${Index}` extends `${bigint}`
          ? number extends Items['length']
            ? ItemOf<PastFixed<Items>>
            : never
          : never
  : never;

type FromEnd<Items, Count extends number> = Items extends readonly [...unknown[], infer Last]
  ? Count extends 1
    ? Last
    : ItemAt<[never, ...Reversed<Items>], Count>
  : ItemAt<[never, ...Reversed<Items>], Count>;

/** A list without its leading required items. */
type PastFixed<Items> = Items extends readonly [unknown, ...infer Tail] ? PastFixed<Tail> : Items;

/** The position that `Index` means: itself, or counted from the end if it is negative. */
export type Absolute<Items extends List, Index extends number> = Index extends unknown
  ? `${Index}` extends `-${string}`
    ? (Split<Items, Index>[0] & List)['length']
    : Index
  : never;

/** A list of `Length` placeholders, for counting. */
type Tally<Length, Done extends List = []> = Done['length'] extends Length
  ? Done
  : Tally<Length, [...Done, 0]>;

/** Whether a whole number is below 900, and so can be counted up to within the compiler's recursion limit. */
export type IsSmall<Count extends number> = `${Count}` extends
  `${Digit}` | `${Digit}${Digit}` | `${Exclude<Digit, 9>}${Digit}${Digit}`
  ? true
  : false;
export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** `Left - Right`, for positions. */
export type Difference<Left extends number, Right extends number> = Left extends unknown
  ? Right extends unknown
    ? [IsSmall<Left>, IsSmall<Right>] extends [true, true]
      ? Tally<Left> extends [...Tally<Right>, ...infer Rest]
        ? Rest['length']
        : IndexOf<`-${Difference<Right, Left>}`>
      : number
    : never
  : never;

/** `Position + Steps`, where only the steps may be negative. */
export type Sum<Position extends number, Steps extends number> = Position extends unknown
  ? Steps extends unknown
    ? `${Steps}` extends `-${infer Back extends number}`
      ? Difference<Position, Back>
      : [IsSmall<Position>, IsSmall<Steps>] extends [true, true]
        ? [...Tally<Position>, ...Tally<Steps>]['length'] & number
        : number
    : never
  : never;

/** A mutable tuple or array with the same elements, also for a subclass or a branded tuple, which a spread blurs. */
export type PlainList<Items extends List> = '0' extends keyof Items
  ? '0' extends keyof [...Items]
    ? [...Items]
    : ByIndex<Items>
  : [...Items];
type ByIndex<Items extends List, Done extends List = []> = `${Done['length']}` extends keyof Items
  ? Items extends { [Position in `${Done['length']}`]: infer Item }
    ? ByIndex<Items, [...Done, Item]>
    : [...Done, ...Items[number][]]
  : [Items['length']] extends [Done['length']]
    ? Done
    : [...Done, ...Items[number][]];

/** A list with optional items as the union of the lists that it may be, where those are few. */
export type Alternatives<Items extends List> = Items extends unknown
  ? number extends Items['length']
    ? Items
    : HasFixedLength<Items> extends true
      ? Items
      : '12' extends keyof Items
        ? Items
        : Prefixes<Required<Items>, Items['length']>
  : never;
type Prefixes<Items, Length> = Length extends unknown ? Halves<Items, Length>[0] : never;
