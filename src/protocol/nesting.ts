import { rangeError } from './errors.js';

/** The deepest nesting that an operation follows. It leaves room on the smallest stack of a common engine. */
const depthLimit = 500;

/** The sequences that a walk is inside of, outermost first. */
export type Trail = unknown[];

/** Notes that a walk goes into `sequence`. The caller pops the trail on the way out. */
export function enter(operation: string, trail: Trail, sequence: unknown): void {
  if (trail.includes(sequence) || trail.push(sequence) > depthLimit) {
    rangeError(operation, `the input is cyclic, or nested more than ${depthLimit} deep`);
  }
}
