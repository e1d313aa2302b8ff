// Whether a class test is sure to pass. `instanceof` goes by how a class was declared, while assignability goes by
// structure, so a `Feet` with the fields of `Metres` is assignable to it and still fails the test.

import type { IsAssignable, IsOne, Merged } from '../type-kit/basics.js';

/**
 * Whether `Input`, which has the structure of `Instance`, is also declared as one. It is if they are the same
 * declaration, or if `Instance` has private members, which a copy of its public ones lacks.
 */
export type IsInstance<Input, Instance> =
  true extends IsOne<Input | Instance>
    ? true
    : Merged<Instance> extends Instance
      ? IsClass<Instance> extends true
        ? IsSubclass<Input, Instance>
        : IsBuiltInInstance<Input, Instance>
      : true;

type IsSubclass<Input, Instance> = IsAssignable<
  [IsClass<Input>, IsOne<Reduced<Input, Instance> | Instance>],
  [true, true]
>;

/**
 * A built-in class is declared as an interface, so it is known by its keys. That fails for `TypeError` and its kin,
 * which have only those of `Error`.
 */
type IsBuiltInInstance<Input, Instance> = [Error, IsOne<Instance | Error>] extends [Instance, false]
  ? false
  : IsAssignable<keyof Instance, keyof Input>;

/** The union of two types, less one that is a subtype. Between two classes, the compiler goes by `extends` clauses. */
type Reduced<One, Other> = [One, Other] extends [infer Both, infer Both] ? Both : never;

/** Any object type is a subtype of `Unrelated`, unless it is a class. */
type IsClass<Type> = true extends IsOne<Reduced<Type, Unrelated>> ? false : true;
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it has to be a class, and empty
declare class Unrelated {}
