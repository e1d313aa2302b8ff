import { adapt, type Adapter, type asSequence } from '../../index.js';
import type { Bits } from './bits.js';
import { memberOf } from '../placement/fields.js';
import type { Reserved } from './reserved.js';
import { structCodec } from '../placement/struct.js';
import { type BinaryType, type Infer, type IsFixed, type LiveOf, pairsOf, Type } from '../codec/type.js';

/**
 * One member of a {@link layout}: its key and its type.
 *
 * @category Layouts
 */
export type LayoutField = readonly [key: string, type: BinaryType | Bits<unknown> | Reserved];

/**
 * The options of a {@link layout}. They also govern the types inside it, except other layouts.
 *
 * @category Layouts
 */
export interface LayoutOptions {
  /** The byte order. The default is `'little'`. */
  readonly endian?: 'little' | 'big' | undefined;
  /** The greatest alignment of a member, as with `#pragma pack`. */
  readonly pack?: 1 | 2 | 4 | 8 | 16 | undefined;
}

/** The fields that are part of the value. */
export type Unreserved<Fields, Done extends LayoutField[] = []> = Fields extends readonly [
  infer Head extends LayoutField,
  ...infer Tail,
]
  ? Unreserved<
      Tail,
      Head[1] extends Reserved
        ? Done
        : [Extract<Head[1], Reserved>] extends [never]
          ? [...Done, Head]
          : [...Done, ...Head[]]
    >
  : Fields extends readonly []
    ? Done
    : Fields extends readonly (infer Field)[]
      ? [...Done, ...Field[]]
      : never;

type KeyOf<Field> = Field extends LayoutField ? (Field[1] extends Reserved ? never : Field[0]) : never;
type KeysOf<Fields> = { readonly [Position in keyof Fields]: KeyOf<Fields[Position]> };

/** The keys that every value has: not those of a spread array, a member that may be reserved, or a union of keys. */
type SureKeys<Fields, Found = never> = Fields extends readonly [infer Head extends LayoutField, ...infer Tail]
  ? SureKeys<Tail, Found | SureKey<Head>>
  : Fields extends readonly [...infer Rest, infer Last extends LayoutField]
    ? SureKeys<Rest, Found | SureKey<Last>>
    : Found;
type SureKey<Field extends LayoutField, Name = Field[0]> = Name extends string
  ? [Field[0], Extract<Field[1], Reserved>] extends [Name, never]
    ? {} extends Record<Name, 0>
      ? never
      : Name
    : never
  : never;

type Shown<Type, As> = As extends 'live' ? LiveOf<Type> : Infer<Type>;

type ObjectOf<Fields extends readonly LayoutField[], As> = Fields extends unknown
  ? { [Field in Fields[number] as Extract<KeyOf<Field>, SureKeys<Fields>>]: Shown<Field[1], As> } & {
      [Field in Fields[number] as Exclude<KeyOf<Field>, SureKeys<Fields>>]?: Shown<Field[1], As>;
    } extends infer Both
    ? { [Name in keyof Both]: Both[Name] }
    : never
  : never;
type ValueOf<Fields extends readonly LayoutField[]> = ObjectOf<Fields, 'value'>;
export type PropertiesOf<Fields extends readonly LayoutField[]> = ObjectOf<Fields, 'live'>;

/**
 * Marks a nested layout in an {@link Overlay}. It is a struct when it is read, and may be assigned a plain object.
 * A property has one type for both, so that type leaves open which it is.
 *
 * @category Layouts
 */
export interface MaybeStruct {
  /** @hidden */
  readonly [asSequence]?: unknown;
}

/**
 * A layout that may hold `text` or a `list`, and so has no one size.
 *
 * @category Layouts
 */
export interface VariableLayout<
  Fields extends readonly LayoutField[],
  Fixed extends boolean = false,
> extends BinaryType<ValueOf<Fields>, Fixed, PropertiesOf<Fields> & MaybeStruct> {
  /** The alignment, in bytes. */
  readonly align: number;
  /** An adapter for the layout's values, with its fields in order. */
  readonly adapter: Adapter<ValueOf<Fields>, KeysOf<Unreserved<Fields>>>;
}

/**
 * A layout whose values all take the same number of bytes.
 *
 * @category Layouts
 */
export interface FixedLayout<Fields extends readonly LayoutField[]> extends VariableLayout<Fields, true> {
  /** The size in bytes, padding included. */
  readonly size: number;
}

/**
 * The result of {@link layout}.
 *
 * @category Layouts
 */
export type Layout<Fields extends readonly LayoutField[]> =
  false extends IsFixed<Fields[number][1]> ? VariableLayout<Fields> : FixedLayout<Fields>;

class LayoutType extends Type {
  declare readonly size?: number;
  declare readonly align: number;
  declare readonly adapter: (value: object) => unknown;

  constructor(fields: unknown, { endian = 'little', pack, ...others }: LayoutOptions) {
    for (const name of Object.keys(others)) throw new TypeError(`layout: there is no option '${name}'`);
    if (endian !== 'little' && endian !== 'big')
      throw new RangeError(`layout: endian is 'little' or 'big', not ${String(endian)}`);
    if (pack !== undefined && ![1, 2, 4, 8, 16].includes(pack))
      throw new RangeError(`layout: pack is 1, 2, 4, 8 or 16, not ${String(pack)}`);
    const rules = { little: endian === 'little', pack: pack ?? Infinity };
    const members = pairsOf('layout', fields).map(([key, type]) => memberOf(key, type, rules));
    const codec = structCodec(members);
    super(() => codec);
    if (codec.fixed) this.size = codec.size;
    this.align = codec.align;
    this.adapter = adapt<object>()(
      ...(members.flatMap(({ key, reserved }) => (reserved ? [] : [key])) as never[]),
    );
  }
}

/**
 * A C struct: members in order, with the padding that gcc gives them on x86-64. A layout is itself a type, and keeps
 * its own options inside another.
 *
 * @example
 * ```ts
 * const Sample = layout([['flag', u8], ['value', f64]]);
 * [Sample.size, Sample.align]; // => [16, 8]
 * layout([['flag', u8], ['value', f64]], { pack: 1 }).size; // => 9
 * ```
 * @category Layouts
 */
export function layout<const Fields extends readonly LayoutField[]>(
  fields: Fields,
  options?: LayoutOptions,
): Layout<Fields>;
export function layout(fields: unknown, options: LayoutOptions = {}): unknown {
  return new LayoutType(fields, options);
}
