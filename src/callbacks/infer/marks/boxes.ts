import type { Same } from '../../../type-kit/basics.js';

export type Boxed = [unknown];

/** A tuple written in place would be lazy, and so be another type for each element, even where it holds the same. */
export type Box<Type> = [Type] extends [unknown] ? [Type] : never;

export type BoxEach<Type> = Type extends unknown ? [Type] : never;

/** The types that the elements have under one key. */
export type BoxesAt<Types extends Boxed, Name> = Types extends unknown ? BoxAt<Types[0] & {}, Name> : never;

type BoxAt<Owner, Name> = Box<Owner[Name & keyof Owner]>;

/** Whether there is just one type. A union is never the same as a tuple, so this compares no members. */
export type IsUniform<Types extends Boxed> = Same<NoInfer<Types>, NoInfer<Box<Types[0]>>>;

/** Those of `null` and `undefined` that every one of the types admits. */
export type SharedNullish<Types extends Boxed> = [Types[0]] extends [{}]
  ? never
  : Exclude<
      Extract<Types[0], null | undefined>,
      Types extends unknown ? Exclude<null | undefined, Types[0]> : never
    >;
