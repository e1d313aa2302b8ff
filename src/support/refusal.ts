// Errors with a path, at no cost to a call that succeeds. Nothing keeps track of the path on the way down. A refusal
// gathers it on the way out, and becomes the user's error at the top.

import { placeError } from './errors.js';

/** An error on its way out of nested data. It never reaches the user. Its message is a reason for `placeError`. */
export class Refusal extends Error {
  declare readonly path: PropertyKey[];
  /** The class of the error that the user gets. */
  declare readonly kind: ErrorConstructor;
  declare readonly options: ErrorOptions | undefined;

  constructor(kind: ErrorConstructor, reason: string, options?: ErrorOptions) {
    super(reason);
    Object.assign(this, { kind, options, path: [] });
  }
}

/** For each rising error: how to make it again with a longer path. */
const remakes = /* @__PURE__ */ new WeakMap<object, (key: PropertyKey) => Error>();

/**
 * For a fault that reading a graph meets. Generated code and a struct's own methods have no top at which a refusal
 * could become the user's error. So this one is whole at each level, and is made again on its way out.
 */
export function rising(
  Class: ErrorConstructor,
  operation: string,
  reason: string,
  options?: ErrorOptions,
  path: PropertyKey[] = [],
): Error {
  const error = placeError(Class, operation, path, `: ${reason}`, options);
  remakes.set(error, (key) => rising(Class, operation, reason, options, [key, ...path]));
  return error;
}

/** Puts `key` at the front of a rising error's path, and gives the error back to be thrown again. */
export function risen(key: PropertyKey | undefined, error: unknown): unknown {
  return (key !== undefined && remakes.get(error as object)?.(key)) || error;
}

/** The same for a refusal too. */
export function inside(key: PropertyKey, error: unknown): unknown {
  if (error instanceof Refusal) error.path.unshift(key);
  return risen(key, error);
}

/** The user's error for a refusal that arose below `base`. Any other error is given back as it is. */
export function explained(operation: string, error: unknown, base: readonly PropertyKey[] = []): unknown {
  return error instanceof Refusal
    ? placeError(error.kind, operation, [...base, ...error.path], error.message, error.options)
    : error;
}
