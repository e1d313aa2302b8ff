// Compile errors that say what to do. A "problem" is a sentence as a string literal type, or `never` if all is well.
// A parameter with a problem takes that sentence as its type, so the compiler refuses the argument and prints the
// sentence.
//
// Inside a generic function a problem cannot be worked out, and a deferred conditional type accepts no argument. A
// deferred indexed access accepts what its constraint does, which is why these types have the form `(… ? … :
// …)['is']`.

import type { IsWide } from './basics.js';

/**
 * `Accepted`, or the problem if there is one. Inside a generic function it accepts an `Accepted`, and the check is
 * left to run time. Intersect it with the type of an object parameter, or make it the type of `this` to check rest
 * parameters.
 */
export type Check<Problem, Accepted = unknown> = ([Problem] extends [never]
  ? { is: Accepted }
  : { is: OneProblem<Problem> })['is'];

/**
 * `Check` for a write, whose types cannot be checked at run time. Inside a generic function the index is deferred, so
 * an argument must suit both properties, and only an `AlwaysSafe` is accepted.
 */
export type WriteCheck<Problem, AlwaysSafe, Accepted = unknown> = {
  passed: Accepted;
  failed: Check<Problem, AlwaysSafe>;
}[[Problem] extends [never] ? 'passed' : 'failed'];

/**
 * The whole type of a parameter that takes a `Type` unless there is a problem. Use it where `Type & Check<…>` does
 * badly: a primitive intersected with a sentence is `never`, and a function's type would be printed three times.
 */
export type Checked<Type, Problem> = Check<Problem, Type> | Inferring<Type>;

/**
 * `Problem`, unless the argument breaks the constraint of `Type`. The compiler then puts the whole constraint in its
 * place, whose problem would hide the real mistake. `Given` is inferred from the same argument, with no constraint.
 */
export type IfFitting<Given, Type, Problem> = [Given] extends [Type] ? Problem : never;

/** Always `never`, but lets the compiler infer `Type` from the argument, which it cannot do through `Check`. */
export type Inferring<Type> = Type & WhenGeneric<Type, never, never>;

/** One of the problems, as `LastOf` picks it. A union of sentences would be long, or be printed by its alias. */
type OneProblem<Problem> = (Problem extends unknown ? (overload: () => Problem) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends (() => infer Last extends string | readonly string[])
    ? Last
    : never
  : never;

/**
 * `Resolved` once `Subject` is known. Inside a function that is generic in `Subject`, it also accepts a `Generic`.
 */
export type WhenGeneric<Subject, Generic, Resolved> = ([Subject] extends [unknown]
  ? { is: Resolved }
  : { is: Generic })['is'];

/**
 * A key or index as it reads in a message, after `Prefix`. One that is not known, such as the index of an array, reads
 * as `Wide`.
 */
export type Shown<Name, Prefix extends string = '', Wide extends string = 'an item'> = Name extends
  string | number
  ? IsWide<Name> extends true
    ? Wide
    : `${Prefix}${Name extends string ? `'${Name}'` : Name}`
  : 'a symbol key';

/** A type as it reads in a message, as nearly as a string can say it. */
export type TypeName<Type> = Type extends string
  ? 'string'
  : Type extends number
    ? 'number'
    : Type extends boolean
      ? 'boolean'
      : Type extends bigint
        ? 'bigint'
        : Type extends null | undefined
          ? `${Type}`
          : Type extends Date
            ? 'Date'
            : Type extends readonly unknown[]
              ? 'array'
              : Type extends object
                ? 'object'
                : 'value';
