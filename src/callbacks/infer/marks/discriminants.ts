import type { Same } from '../../../type-kit/basics.js';
import type { BoxEach, Boxed, BoxesAt, IsUniform } from './boxes.js';

/**
 * Testing a property narrows its owner only if the property has no mark, so a tag must go without. To the compiler,
 * any property is a tag if one owner has only literals there, even the `value` of a `Signal<boolean>`. Here it is
 * one if it tells apart the members of one element's type, or if it shows two of three signs.
 */
export type IsDiscriminant<Types extends Boxed, All, Name> =
  true extends HasLiterals<All, Name>
    ? true extends SplitsElement<Types, Name>
      ? true
      : [
            HasLiterals<All, Name> extends true ? 1 : 0,
            true extends HasConstant<All, Name> ? 1 : 0,
            true extends KeysDiffer<All> | HasConstant<All, Exclude<keyof All, Name | 'length'>> ? 1 : 0,
          ] extends [1, 1, 0 | 1] | [1, 0, 1] | [0, 1, 1]
        ? true
        : false
    : false;

type SplitsElement<Types extends Boxed, Name> = Types extends unknown
  ? IsUniform<BoxesAt<BoxEach<NonNullable<Types[0]>>, Name>> extends true
    ? false
    : HasLiterals<NonNullable<Types[0]>, Name>
  : never;

type HasLiterals<Owner, Name> = Owner extends unknown
  ? IsUnitType<Owner[Name & keyof Owner]> extends true
    ? true
    : false
  : never;

/** Whether an owner has exactly one value under one of these keys, which another does not share. */
type HasConstant<All, Name> = Name extends unknown
  ? IsUniform<BoxesAt<BoxEach<All>, Name>> extends true
    ? false
    : IsConstant<BoxesAt<BoxEach<All>, Name>>
  : never;

type IsConstant<Types extends Boxed> = Types extends unknown
  ? IsUnitType<Types[0]> extends true
    ? Same<BoxEach<Types[0]>, Types>
    : false
  : never;

type KeysDiffer<All> = [KeysOfAny<All>] extends [keyof All] ? false : true;

type KeysOfAny<All> = All extends unknown ? keyof All : never;

/**
 * Whether the values differ only in their literals, or in `null` and `undefined`, and none takes in all the others.
 * For `unwrap(cell)` the compiler then infers their union, which it does only if they have no marks.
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

type BaseOf<Type> = Type extends { valueOf(): infer Base }
  ? IsUnitType<Type> extends true
    ? Base
    : Type
  : Type;

/** A `null` in one row of a table is a value like any other. In an object, as `error: null`, it may well be a tag. */
export type IsConstantInTuple<All, Name> = Name extends `${number}` ? HasConstant<All, Name> : false;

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
