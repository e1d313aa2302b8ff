/** Whether two types are identical, which is stricter than each being assignable to the other. */
export type Same<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/** Whether `Source` as a whole is assignable to `Target`. */
export type IsAssignable<Source, Target> = [Source] extends [Target] ? true : false;

/** Whether a type is identical to one of a union's members. */
export type IsAmong<Member, Union> = true extends (Union extends unknown ? Same<Union, Member> : never)
  ? true
  : false;

/** Whether some member of a union is a `Sort`. */
export type HasMember<Union, Sort> = [Extract<Union, Sort>] extends [never] ? false : true;

/** For each member of a union, whether it is the only one. Two declarations differ even if their structure does not. */
export type IsOne<Type, All = Type> = Type extends unknown ? Same<Type, All> : never;

/** What the members of a union that have a key hold under it. */
export type Under<Owner, Name> = Owner extends unknown ? Owner[Name & keyof Owner] : never;

/** The keys that any member of a union has. `keyof` gives only those that all of them have. */
export type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

export type ParametersOf<Func> = Func extends (...args: infer Takes) => unknown ? Takes : never;

/** Turns `any` into `unknown`, and leaves every other type alone. */
export type Known<Type> = unknown extends Type ? unknown : Type;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an element or a result may well be `void`
export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

export type AnyFunction = (...args: never) => unknown;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the one type that all functions and classes have
export type Callable = Function;

/**
 * A function type with one overload for each member of a union, which returns that member. Inferring one parameter
 * type from a union of functions gives the intersection, and an intersection of functions is a list of overloads.
 *
 * `| {}` makes the test true at once. Without it the compiler would check the inferred type against each member, at a
 * cubic cost. The test on `[Union]` defers the inference until `Union` is known.
 */
export type AsOverloads<Union> = (
  [Union] extends [unknown] ? [Union extends unknown ? (overload: () => Union) => void : never] : never
) extends [(overloads: infer All) => void] | {}
  ? All
  : never;

/** One member of a union: `infer` takes the last of a function's overloads. Which is last is up to the compiler. */
export type LastOf<Union> = AsOverloads<Union> extends () => infer Last ? Last : never;

/** `Type`, unless it is `never`. */
export type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;

/**
 * One object type with the members of an intersection. The `& {}` keeps the name `Merged` out of hovers. It also
 * saves the compiler from listing the keys of a remapped type (`as`) again at each `keyof`.
 */
export type Merged<Type> = { [Name in keyof Type]: Type[Name] } & {};

/** Whether a key type stands for endlessly many keys, as `string` and `` `id-${string}` `` do. */
export type IsWide<Name> = {} extends { [Key in Name & PropertyKey]: unknown } ? true : false;

/** Whether a key or index type stands for exactly one value. */
export type IsSingle<Name, Whole = Name> = Name extends unknown
  ? [Whole] extends [Name]
    ? IsWide<Name> extends true
      ? false
      : true
    : false
  : never;

/** A key as JavaScript stores it: a number becomes a string. */
export type KeyName<Name> = Name extends number ? `${Name}` : Name;

/** A key as a caller may write it: `'10'` can also be given as `10`. */
export type KeySpelling<Name> = Name extends `${infer Index extends number}`
  ? Name | Index
  : string extends Name
    ? Name | number
    : Name;

export type IsReadonly<Type, Name extends keyof Type> = Same<Pick<Type, Name>, Readonly<Pick<Type, Name>>>;

/** Whether a property may be missing: it is optional, or comes from an index signature. */
export type MayLack<Type, Name extends keyof Type> =
  Pick<Type, Name> extends { [Key in Name]: unknown } ? IsWide<Name> : true;

/**
 * Indexing this gives what a member holds when it is there. An optional member can hold `undefined` only
 * if the user compiles without `exactOptionalPropertyTypes`, which the test detects.
 */
export type Present<Type> = [undefined] extends [never?] ? Type : Required<Type>;

/** Whether a type may be a class with methods. An object literal's type never counts, even if it holds functions. */
export type MayHaveMethods<Type> =
  Type extends Record<string, unknown>
    ? false
    : true extends { [Name in keyof Type]: IsFunction<Type[Name]> }[keyof Type]
      ? true
      : false;
type IsFunction<Type> = unknown extends Type ? false : [Type] extends [Callable] ? true : false;
