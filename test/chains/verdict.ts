// Whether a type admits a value, as `describe` gives it. Generated programs import a copy of this file.

import type { asSequence } from 'fusion-seq';

/** `true`, or what is wrong with the type. */
export type Verdict<Type, Description> = 0 extends 1 & Type
  ? ['any', Type]
  : [Type] extends [never]
    ? ['never', Type]
    : Admits<Type, Description> extends true
      ? true
      : ['lie', Type];

type Admits<Type, Description> = unknown extends Type
  ? 0 extends 1 & Type
    ? false
    : true
  : true extends MemberAdmits<Type, Description>
    ? true
    : false;

type MemberAdmits<Type, Description> = Type extends unknown
  ? Description extends [infer Tag, infer Held, ...infer More]
    ? IsBare<Type> extends true
      ? true
      : Tagged<Type, Held, More[0], Tag>
    : Description extends Type
      ? true
      : Type extends { readonly brand: 'id' }
        ? Description extends string
          ? true
          : false
        : false
  : never;

/** Whether a type, such as `object` or `{}`, takes every object. */
type IsBare<Type> = [keyof Type] extends [keyof typeof Object.prototype]
  ? object extends Type
    ? true
    : false
  : false;

interface Slotted<Kind, Slots> {
  [asSequence](): { readonly '~kind': Kind; readonly '~slots': Slots };
}

type Tagged<Type, Held, More, Tag> = Tag extends 'array'
  ? Type extends readonly unknown[]
    ? List<Type, Held>
    : never[] extends Type
      ? true
      : false
  : Tag extends 'slot'
    ? Type extends readonly [infer Key, infer Item, ...unknown[]]
      ? Held extends Key
        ? Admits<Item, More>
        : false
      : false
    : Tag extends 'struct' | 'tuple'
      ? Type extends Slotted<Tag, infer Slots>
        ? List<Slots, Held>
        : false
      : Tag extends 'record'
        ? Type extends readonly unknown[] | Slotted<unknown, unknown>
          ? false
          : Type extends object
            ? Fields<Type, Held>
            : false
        : Tag extends 'set'
          ? Type extends ReadonlySet<infer Item>
            ? List<Item[], Held>
            : Set<never> extends Type
              ? true
              : false
          : Tag extends 'map'
            ? Type extends ReadonlyMap<unknown, infer Item>
              ? List<Item[], Held>
              : false
            : Tag extends 'promise'
              ? Type extends PromiseLike<infer Item>
                ? Admits<Item, Held>
                : false
              : Tag extends 'cell'
                ? Type extends { value?: unknown }
                  ? [keyof Type] extends [More]
                    ? Admits<Type['value'], Held>
                    : false
                  : false
                : Tag extends 'function'
                  ? Called<Type, Held>
                  : Held extends Type
                    ? true
                    : false;

/** A generic function's result is read with `unknown` for its type parameters. */
type Called<Type, Result> = Type extends (...all: any) => infer Item
  ? Admits<Item, Result>
  : Type extends (...all: never) => infer Item
    ? Admits<Item, Result>
    : typeof Function.prototype extends Type
      ? true
      : false;

type List<Type, Descriptions> = Type extends readonly [infer Head, ...infer Tail]
  ? Descriptions extends [infer First, ...infer Rest]
    ? Admits<Head, First> extends true
      ? List<Tail, Rest>
      : false
    : false
  : Type extends readonly [...infer Lead, infer End]
    ? Descriptions extends [...infer Rest, infer Last]
      ? Admits<End, Last> extends true
        ? List<Lead, Rest>
        : false
      : false
    : Descriptions extends [infer First, ...infer Rest]
      ? Type extends readonly []
        ? false
        : Type extends readonly [unknown?, ...infer Tail]
          ? Admits<Type[0 & keyof Type], First> extends true
            ? List<Tail, Rest>
            : false
          : false
      : true;

/** With `exactOptionalPropertyTypes`, a key that is there does not hold `undefined`. */
type Present<Type> = [undefined] extends [never?] ? Type : Required<Type>;

type Fields<Type, Slots> = Slots extends ['slot', PropertyKey, unknown][]
  ? { [Key in Slots[number][1]]: never } extends Type
    ? false extends Field<Present<Type>, Slots[number]>
      ? false
      : true
    : false
  : false;

type Field<Type, Slot> = Slot extends ['slot', infer Key, infer Held]
  ? Key extends keyof Type
    ? Admits<Type[Key], Held>
    : Key extends `${infer Index extends number}`
      ? Index extends keyof Type
        ? Admits<Type[Index], Held>
        : false
      : false
  : never;
