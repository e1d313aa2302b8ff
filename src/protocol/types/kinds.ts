import type { AnyFunction, IsSingle } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';
import { asSequence } from '../view.js';

/**
 * One element in the types: `[key, type]`. It is `readonly` if the element cannot be written, and has a third
 * item if the element is written as another type than it is read.
 * @category Sequences
 */
export type Slot = readonly [key: PropertyKey, value: unknown, write?: unknown];

/** The type that a slot is read as. */
export type ValueOf<Item> = Item extends Slot ? Item[1] : unknown extends Item ? unknown : never;

/**
 * The type of any one value, as iteration gives it. It is an indexed access and not a conditional type, so that the
 * compiler still sees a struct with narrower fields as a subtype.
 */
type Iterated<Items extends readonly unknown[]> = (Items[number] & { readonly 1: unknown })[1];

/** A slot's key. */
export type KeyOf<Item> = Item extends Slot ? Item[0] : unknown extends Item ? PropertyKey : never;

/** The values under their keys. Unless each position is sure to be there with one known key, any key may be missing. */
type FieldValues<Fields extends readonly unknown[]> = [
  number extends Fields['length']
    ? false
    : { [Position in keyof Fields]: IsSingle<KeyOf<Fields[Position]>> }[number],
] extends [true]
  ? Table<Fields[number]>
  : Partial<Table<Fields[number]>>;
type Table<Item> = { [Each in Item as KeyOf<Each>]: ValueOf<Each> } & {};

// The next three are declared as classes, and exported only as types, so that the compiler knows that a spread
// such as `{ ...struct }` leaves their members behind.

/** The methods that make an object a struct, such as an instance from {@link defineStruct}. @category Sequences */
export declare class AsStruct<Fields extends readonly unknown[]> {
  /** The struct that stands for this object. */
  [asSequence](): Struct<Fields>;
  /** The values, in order. */
  [Symbol.iterator](): Iterator<Iterated<Fields>>;
}

/**
 * A sequence with both positions and keys, described by one {@link Slot} for each field:
 * `Struct<[['name', string], readonly ['id', bigint]]>`.
 * @category Sequences
 */
export declare class Struct<Fields extends readonly unknown[] = readonly Slot[]> extends AsStruct<Fields> {
  get '~kind'(): 'struct';
  get '~slots'(): Fields;
  /**
   * The fields as a plain object, one level deep. `JSON.stringify` calls this, and typed HTTP clients read its type.
   */
  // The compiler erases a method's own type parameter when it relates two structs, so `Fields` stays covariant.
  toJSON<Own extends Fields = Fields>(): FieldValues<Own>;
}

/**
 * A live view without keys, described by one {@link Slot} for each element: `TupleView<[[0, Date], [1, string]]>`.
 * @category Sequences
 */
export declare class TupleView<Elements extends readonly unknown[] = readonly Slot[]> {
  get '~kind'(): 'tuple';
  get '~slots'(): Elements;
  /** A view stands for itself. */
  [asSequence](): TupleView<Elements>;
  /** The values as an array, one level deep. `JSON.stringify` calls this, and typed HTTP clients read its type. */
  toJSON<Own extends Elements = Elements>(): { -readonly [Position in keyof Own]: ValueOf<Own[Position]> };
  /** The values, in order. */
  [Symbol.iterator](): Iterator<Iterated<Elements>>;
}

/** Whatever describes itself by slots: structs, live views, and classes with an `asSequence` method. */
export interface Described<Slots = readonly unknown[], Kind = 'struct' | 'tuple'> {
  [asSequence](): { readonly '~kind': Kind; readonly '~slots': Slots };
}

export interface TypedArray {
  readonly [index: number]: number | bigint;
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
}

/**
 * Any sequence: a tuple, a record or a struct. Pass an instance with methods through its adapter. The second half of
 * the type makes the compiler take an array literal as a tuple.
 * @category Sequences
 */
export type Sequence = object | [unknown, ...unknown[]];

/** A sequence with positions: a tuple or a struct. @category Sequences */
export type Positional = readonly unknown[] | [unknown, ...unknown[]] | TypedArray | Described;

/** A sequence with keys: a record or a struct. It has nothing to do with {@link keyed}. @category Sequences */
export type Keyed = object & { readonly [Symbol.unscopables]?: never };

/** Added to a constraint, makes array literals tuples at every depth. */
export type NestedLiteral = [Inner, ...Inner[]];
type Inner = NestedLiteral | {} | null | undefined;

/** Added to the constraint of a `const` type parameter, keeps the literal's arrays mutable at every depth. */
export type MutableLiteral = MutablePart[] | { [key: string]: MutablePart };
type MutablePart = MutableLiteral | {} | null | undefined;

/**
 * Whether a type says nothing of its elements, as `any` and `object` do. `{}` is told from `object` by admitting a
 * string, and counts as an empty record.
 */
export type IsBare<Seq> = 0 extends 1 & Seq
  ? true
  : [keyof Seq] extends [never]
    ? '' extends Seq
      ? false
      : true
    : false;

/**
 * `'tuple'`, `'record'`, `'struct'`, or `'unknown'` for a bare type. The kind is also unknown where `asSequence` is
 * optional, as it is on an overlay's nested layout.
 */
export type KindOf<Seq> = Seq extends unknown
  ? IsBare<Seq> extends true
    ? 'unknown'
    : Seq extends Described<unknown, infer Kind>
      ? Kind
      : Seq extends readonly unknown[] | TypedArray
        ? 'tuple'
        : typeof asSequence extends keyof Seq
          ? symbol extends keyof Seq
            ? 'record'
            : 'unknown'
          : 'record'
  : never;

/**
 * The built-in classes that are known not to be records. Other classes cannot be recognised, since the compiler does
 * not tell a method from a property that holds a function.
 */
export type Builtin =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBuffer
  | DataView;

export type SequenceProblem<Seq> = unknown extends Seq
  ? never
  : Seq extends Positional
    ? never
    : Seq extends AnyFunction
      ? 'A function is not a sequence. If it is an adapter, call it on your object first.'
      : Seq extends Builtin
        ? 'An instance of a class with methods is not a sequence. List its fields with adapt() or structOf().'
        : never;

export type NoPositions = 'A record has no positions. List its fields in order with adapt() or structOf().';

/** A parameter that takes any sequence, and refuses anything else with advice. */
export type SequenceArgument<Seq> = Seq & Check<SequenceProblem<Seq>>;

/** A parameter that takes a record or a struct, and refuses a tuple with advice. */
export type KeyedArgument<Seq> = Seq & Check<'tuple' extends KindOf<Seq> ? NoKeys : SequenceProblem<Seq>>;
type NoKeys = 'A tuple has no keys. Use its positions, as in at() and select(), or name them with adapt().';
