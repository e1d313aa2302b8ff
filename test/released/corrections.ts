// The released assertions that no longer hold as they were written. Anything else in the release must still pass.

export interface Correction {
  /** A path in the released commit, such as `type-tests/callbacks.test-d.ts`. */
  file: string;
  /** Text that occurs exactly once in that file. */
  was: string;
  now: string;
  reason: string;
  /** Set if `now` holds only with the self-substituting type variable. Without it, `was` must still hold. */
  needsVariable?: true;
}

export const corrections: Correction[] = [];
