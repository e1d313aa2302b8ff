// The types that follow from a layout's list of fields: its keys, its decoded value, and the properties of its overlay.

import type { asSequence } from '../../index.js';
import type { BinaryType, Infer, LiveOf } from '../codec/type.js';
import type { Bits } from './bits.js';
import type { Reserved } from './reserved.js';

/** One member of a {@link layout}: its key and its type. @category Layouts */
export type LayoutField = readonly [key: string, type: BinaryType | Bits<unknown> | Reserved];

/**
 * The fields that are part of the value, in order. A reserved field is dropped. One whose type is a union that may be
 * reserved becomes a rest element, since it may or may not be there.
 */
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

/** A field's key, or `never` if the field is reserved. */
type KeyOf<Field> = Field extends LayoutField ? (Field[1] extends Reserved ? never : Field[0]) : never;
export type KeysOf<Fields> = { readonly [Position in keyof Fields]: KeyOf<Fields[Position]> };

/**
 * The keys that every value has. It takes fields off both ends of the list, so those of a spread array are left out.
 */
type RequiredKeys<Fields, Found = never> = Fields extends readonly [
  infer Head extends LayoutField,
  ...infer Tail,
]
  ? RequiredKeys<Tail, Found | RequiredKey<Head>>
  : Fields extends readonly [...infer Rest, infer Last extends LayoutField]
    ? RequiredKeys<Rest, Found | RequiredKey<Last>>
    : Found;
/**
 * The field's key, if every value is sure to have it. That rules out a union of keys (`Field[0]` is then wider than
 * each `Name`), a type that may be reserved, and a key such as `string`, for which `Record` requires nothing.
 */
type RequiredKey<Field extends LayoutField, Name = Field[0]> = Name extends string
  ? [Field[0], Extract<Field[1], Reserved>] extends [Name, never]
    ? {} extends Record<Name, 0>
      ? never
      : Name
    : never
  : never;

type MemberValue<Type, Mode> = Mode extends 'live' ? LiveOf<Type> : Infer<Type>;

/**
 * An object with a property for each unreserved field, optional unless its key is one of `RequiredKeys`. `Mode` chooses
 * between decoded and live values. The last step flattens the two halves into one type, for hovers.
 */
type ObjectOf<Fields extends readonly LayoutField[], Mode> = Fields extends unknown
  ? {
      [Field in Fields[number] as Extract<KeyOf<Field>, RequiredKeys<Fields>>]: MemberValue<Field[1], Mode>;
    } & {
      [Field in Fields[number] as Exclude<KeyOf<Field>, RequiredKeys<Fields>>]?: MemberValue<Field[1], Mode>;
    } extends infer Both
    ? { [Name in keyof Both]: Both[Name] }
    : never
  : never;
export type LayoutValue<Fields extends readonly LayoutField[]> = ObjectOf<Fields, 'value'>;
export type LiveProperties<Fields extends readonly LayoutField[]> = ObjectOf<Fields, 'live'>;

/**
 * Marks a nested layout in an {@link Overlay}. It is a struct when it is read, and may be assigned a plain object.
 * A property has one type for both, so that type leaves open which it is.
 * @category Layouts
 */
export interface MaybeStruct {
  /** @hidden */
  readonly [asSequence]?: unknown;
}
