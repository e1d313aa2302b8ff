// The properties that must go without a mark, although their types differ between the elements.
//
// A test such as `shape.kind === 'disc'` narrows `shape` only if `kind` has no generic type, and a mark makes it
// generic. So a property is either exact for each element or a discriminant, and these rules choose. docs/callbacks.md
// gives them to users.
//
// The alternative is one more member in the element's union, which reduces to `never` and lets a marked property
// narrow its owner. But a type guard that no element is known to pass would then narrow to that member alone.

import type { KeysOfAny, Same } from '../../../type-kit/basics.js';
import type { BoxEach, Boxed, BoxesAt, IsUniform } from './boxes.js';

/**
 * Whether `Name` is treated as a discriminant. `All` is the union of the elements.
 *
 * To the compiler, a property is one as soon as any member has only literals there. That takes in the `value` of a
 * `Signal<boolean>`, which users want exact, so this asks for more. Either the property tells apart the members of
 * one element's own union, or two of three conditions hold.
 */
export type IsDiscriminant<Types extends Boxed, All, Name> =
  true extends HasLiterals<All, Name>
    ? true extends SplitsElement<Types, Name>
      ? true
      : [
            // Every element has only literals there.
            HasLiterals<All, Name> extends true ? 1 : 0,
            // Some element has a single literal there.
            true extends HasConstant<All, Name> ? 1 : 0,
            // The elements also differ in their keys, or in another property with a single literal.
            true extends KeysDiffer<All> | HasConstant<All, Exclude<keyof All, Name | 'length'>> ? 1 : 0,
          ] extends [1, 1, 0 | 1] | [1, 0, 1] | [0, 1, 1]
        ? true
        : false
    : false;

/** Has `true` in it if some element is itself a union whose members differ in this property, with literals in one. */
type SplitsElement<Types extends Boxed, Name> = Types extends unknown
  ? IsUniform<BoxesAt<BoxEach<NonNullable<Types[0]>>, Name>> extends true
    ? false
    : HasLiterals<NonNullable<Types[0]>, Name>
  : never;

/** For each member of `Owner`, whether the property has only literal types. */
type HasLiterals<Owner, Name> = Owner extends unknown
  ? IsUnitType<Owner[Name & keyof Owner]> extends true
    ? true
    : false
  : never;

/** Has `true` in it if the members differ under one of these keys, and one has a single literal there. */
type HasConstant<All, Name> = Name extends unknown
  ? IsUniform<BoxesAt<BoxEach<All>, Name>> extends true
    ? false
    : IsConstant<BoxesAt<BoxEach<All>, Name>>
  : never;

/** For each box, whether it holds exactly one literal. */
type IsConstant<Types extends Boxed> = Types extends unknown
  ? IsUnitType<Types[0]> extends true
    ? Same<BoxEach<Types[0]>, Types>
    : false
  : never;

/** Whether some member has a key that another lacks. */
type KeysDiffer<All> = [KeysOfAny<All>] extends [keyof All] ? false : true;

/**
 * Whether the values differ only in their literals, or in `null` and `undefined`, and no one of them includes all the
 * others: `'s' | 'm'` and `'red' | 'blue'`. For `unwrap(cell)` the compiler infers the union of such values, but only
 * if they have no marks. With marks the call would not compile.
 */
export type DiffersOnlyInLiterals<Values extends Boxed, All = Values[0]> = true extends (
  Values extends unknown ? ([All] extends Values ? true : false) : never
)
  ? false
  : Values extends unknown
    ? [NonNullable<All>] extends [BaseOf<Values[0]>]
      ? true
      : false
    : never;

/** `string` for `'a'`, `number` for `1`, and so on. Any other type stays as it is. */
type BaseOf<Type> = Type extends { valueOf(): infer Base }
  ? IsUnitType<Type> extends true
    ? Base
    : Type
  : Type;

/**
 * Whether `Name` is a tuple position at which some element has a single literal, such as `null`. In a row of a table
 * that is a value like any other, so `DiffersOnlyInLiterals` does not apply. In an object, `error: null` may well be
 * a discriminant.
 */
export type IsConstantInTuple<All, Name> = Name extends `${number}` ? HasConstant<All, Name> : false;

/**
 * For each member of `Type`, whether it is a literal, an enum member, `null` or `undefined`. A template literal type
 * also counts, as it does when the compiler looks for a discriminant.
 */
type IsUnitType<Type> = Type extends boolean | null | undefined
  ? true
  : Type extends string | number | bigint | symbol
    ? string extends Type
      ? false
      : number extends Type
        ? false
        : bigint extends Type
          ? false
          : symbol extends Type
            ? false
            : [keyof Type] extends [keyof string | keyof number | keyof bigint | keyof symbol]
              ? true
              : false // A branded type.
    : false;
