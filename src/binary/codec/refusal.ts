// The ways in which a codec refuses. It does not know where in a value it is, so it throws a `Refusal`, and each struct
// or array on the way out adds its key with `inside`.

import { explained, inside, Refusal } from '../../support/refusal.js';

/** Refuses bad data. The user gets a `RangeError`. */
export function refuse(message: string): never {
  throw new Refusal(RangeError, `: ${message}`);
}

/** Refuses because of what other code threw, and keeps that as the `cause`. */
export function refuseWithCause(cause: unknown): never {
  const message = Object(cause) === cause ? (cause as { message?: unknown }).message : String(cause);
  throw new Refusal(RangeError, `: ${typeof message === 'string' ? message : 'a function threw'}`, { cause });
}

/** Refuses a faulty declaration. The program is at fault, so the user gets a `TypeError`. */
export function refuseDeclaration(message: string): never {
  throw new Refusal(TypeError, `: ${message}`);
}

/** Refuses a value of the wrong JavaScript type. The user gets a `TypeError`. */
export function refuseType(wanted: string, value: unknown): never {
  throw new Refusal(TypeError, `: expected ${wanted}, got ${value === null ? 'null' : typeof value}`);
}

export function tooFewBytes(needed: number, there: number): never {
  return refuse(`too few bytes: ${needed} are needed in all, and ${Math.max(there, 0)} are there`);
}

/** Runs the checks of the member or item `key`. */
export function within<Result>(key: PropertyKey, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw inside(key, error);
  }
}

/** Runs the checks of a declaration, and turns a refusal into the user's error. */
export function declaring<Result>(operation: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw explained(operation, error);
  }
}
