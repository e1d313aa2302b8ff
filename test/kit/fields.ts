// What the tests of `readFields` share.

import { expect } from 'vitest';
import { js } from './kinds.js';

/** The error that `readFields` throws. */
export function failure(texts: unknown, readers: unknown) {
  try {
    js.readFields(texts, readers);
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    return error as RangeError & { issues: { path: unknown[]; message: string }[] };
  }
  throw new Error('it did not fail');
}

/** Its issues, each as one line. */
export const issuesOf = (texts: unknown, readers: unknown) =>
  failure(texts, readers).issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
