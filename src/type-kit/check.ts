// Compile errors that say what to do. A "problem" is a sentence, or `never` if there is none. A parameter with a
// problem takes that sentence as its type, so the compiler refuses the argument and prints it.
//
// Inside a generic function a problem cannot be worked out, and an unresolved conditional type accepts nothing. An
// unresolved indexed access accepts what its constraint does, which is why these have the form `(… ? … : …)['is']`.

/**
 * `Accepted`, or the problem. Inside a generic function it is `Accepted`, and the runtime does the check. Intersect
 * it with the type of an object parameter, or make it the type of `this` to check rest parameters.
 */
export type Check<Problem, Accepted = unknown> = ([Problem] extends [never]
  ? { is: Accepted }
  : { is: OneProblem<Problem> })['is'];

/**
 * `Check` for writes, whose types the runtime cannot check. Inside a generic function it accepts only
 * `AlwaysSafe`: an unresolved index stands for both properties at once.
 */
export type WriteCheck<Problem, AlwaysSafe, Accepted = unknown> = {
  passed: Accepted;
  failed: Check<Problem, AlwaysSafe>;
}[[Problem] extends [never] ? 'passed' : 'failed'];

/** For a primitive, which an intersection would turn into `never`, and a function, which it would print thrice. */
export type Checked<Type, Problem> = Check<Problem, Type> | Inferring<Type>;

/** Always `never`, but the compiler infers `Type` from the argument, which it cannot do through `Check`. */
export type Inferring<Type> = Type & WhenGeneric<Type, never, never>;

/** One problem at a time: a union would be long, and be printed by its alias. Of overloads, `infer` takes the last. */
type OneProblem<Problem> = (Problem extends unknown ? (overload: () => Problem) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends (() => infer Last extends string | readonly string[])
    ? Last
    : never
  : never;

/** `Resolved`, and inside a function that is generic in `Subject`, also `Generic`. */
export type WhenGeneric<Subject, Generic, Resolved> = ([Subject] extends [unknown]
  ? { is: Resolved }
  : { is: Generic })['is'];

/** A key or index as it reads in a message. */
export type Shown<Name> = Name extends string
  ? `'${Name}'`
  : Name extends number
    ? `${Name}`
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
