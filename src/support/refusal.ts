// Errors with a path, at no cost to a call that succeeds. Nothing keeps track of the path on the way down. A refusal
// gathers it on the way out, and becomes the user's error at the top.

import { placeError } from './errors.js';

/** An error on its way out of nested data. It never reaches the user. Its message is a reason for `placeError`. */
export class Refusal extends Error {
  path: PropertyKey[] = [];

  constructor(
    /** The class of the error that the user gets. */
    readonly kind: ErrorConstructor,
    reason: string,
    readonly options?: ErrorOptions,
  ) {
    super(reason);
  }
}

/** Puts `key` at the front of a refusal's path, and gives the error back to be thrown again. */
export function inside(key: PropertyKey, error: unknown): unknown {
  if (error instanceof Refusal) error.path.unshift(key);
  return error;
}

/** The user's error for a refusal that arose below `base`. Any other error is given back as it is. */
export function explained(operation: string, error: unknown, base: readonly PropertyKey[] = []): unknown {
  return error instanceof Refusal
    ? placeError(error.kind, operation, [...base, ...error.path], error.message, error.options)
    : error;
}
