/**
 * Carries the text of a compile error. No value has this type, so an argument that must be one is refused,
 * and the compiler prints the message.
 *
 * @category Errors
 */
export interface Hint<Message> {
  /** @hidden */
  readonly '~hint': Message;
}

/**
 * Intersected with a parameter's type, refuses the argument with the sentence `Problem`, unless that is `never`.
 *
 * A bare conditional type would refuse everything inside a generic function, where it cannot be resolved. An
 * indexed one is compared through its constraint, here `unknown`, which leaves that check to the runtime.
 */
export type Check<Problem> = ([Problem] extends [never] ? { is: unknown } : { is: Hint<Problem> })['is'];

/**
 * `Check` for writes, whose types the runtime cannot check. Inside a generic function it accepts only
 * `AlwaysSafe`: an unresolved index means both properties at once, and the second then yields its constraint.
 */
export type StrictCheck<Problem, AlwaysSafe = never> = {
  passed: unknown;
  failed: ([Problem] extends [never] ? { is: AlwaysSafe } : { is: Hint<Problem> })['is'];
}[[Problem] extends [never] ? 'passed' : 'failed'];

/** A key or index as it reads in a message. */
export type Shown<Name> = Name extends string
  ? `'${Name}'`
  : Name extends number
    ? `${Name}`
    : 'a symbol key';
