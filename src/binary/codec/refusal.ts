// Errors that name the path of the field. A codec does not know where in a value it is, so it throws a `Refusal` with
// an empty path. Each struct or array on the way out catches the refusal and adds its key with `inside`. At the top,
// `publicError` turns it into the `RangeError` or `TypeError` that the user sees.

class Refusal extends Error {
  path = '';

  constructor(
    readonly kind: ErrorConstructor,
    message: string,
    readonly options?: ErrorOptions,
  ) {
    super(message);
  }
}

/** Refuses bad data. The user gets a `RangeError`. */
export function refuse(message: string): never {
  throw new Refusal(RangeError, message);
}

/** Refuses the member `key` of the struct that is being read or written. */
export function refuseAt(key: string, message: string): never {
  throw inside(key, new Refusal(RangeError, message));
}

/** Refuses because of what other code threw, and keeps that as the `cause`. */
export function refuseWithCause(cause: unknown): never {
  const message = Object(cause) === cause ? (cause as { message?: unknown }).message : String(cause);
  throw new Refusal(RangeError, typeof message === 'string' ? message : 'a function threw', { cause });
}

/**
 * Refuses a faulty list of fields from the function of an `extend`. The program is at fault, so the user gets a
 * `TypeError`.
 */
export function refuseDeclaration(message: string): never {
  throw new Refusal(TypeError, message);
}

/** Refuses a value of the wrong JavaScript type. The user gets a `TypeError`. */
export function refuseType(wanted: string, value: unknown): never {
  throw new Refusal(TypeError, `expected ${wanted}, got ${value === null ? 'null' : typeof value}`);
}

export function expectObject(value: unknown): asserts value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) refuseType('an object', value);
}

export function tooFewBytes(needed: number, there: number): never {
  return refuse(`too few bytes: ${needed} are needed in all, and ${Math.max(there, 0)} are there`);
}

/** One step of a path: `.name` or `[3]`. */
export function stepTo(key: string | number): string {
  return typeof key === 'number' ? `[${key}]` : `.${key}`;
}

/** Puts `key` at the front of a refusal's path, and gives the error back to be thrown again. */
export function inside(key: string | number, error: unknown): unknown {
  if (error instanceof Refusal) error.path = stepTo(key) + error.path;
  return error;
}

/**
 * Turns a refusal into the error that the user gets, with `base` before its path. Any other error, such as one from a
 * getter of the value, passes unchanged.
 */
export function publicError(operation: string, error: unknown, base = ''): unknown {
  if (!(error instanceof Refusal)) return error;
  const path = (base + error.path).replace(/^\./, '');
  return new error.kind(`${operation}: ${path && `${path}: `}${error.message}`, error.options);
}
