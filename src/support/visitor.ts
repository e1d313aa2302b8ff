import { described, typeError } from './errors.js';

/** A callback as the implementations see it. */
export type Visitor = (value: unknown, key: PropertyKey) => unknown;

export function expectFunction(operation: string, value: unknown): asserts value is Visitor {
  if (typeof value !== 'function') typeError(operation, `expected a function, got ${described(value)}`);
}
