// Errors that name the path of the field. A codec throws a refusal, each container that it passes adds a step, and
// the public function turns it into a `RangeError` or `TypeError`.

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

export function refuse(message: string): never {
  throw new Refusal(RangeError, message);
}

/** Refuses the member `key` of the value in hand. */
export function refuseAt(key: string, message: string): never {
  throw inside(key, new Refusal(RangeError, message));
}

/** Refuses because of what other code threw, and keeps that as the `cause`. */
export function refuseWithCause(cause: unknown): never {
  const message = Object(cause) === cause ? (cause as { message?: unknown }).message : String(cause);
  throw new Refusal(RangeError, typeof message === 'string' ? message : 'a function threw', { cause });
}

/** For a fault in a declaration that is only made while reading or writing. */
export function refuseDeclaration(message: string): never {
  throw new Refusal(TypeError, message);
}

export function refuseType(wanted: string, value: unknown): never {
  throw new Refusal(TypeError, `expected ${wanted}, got ${value === null ? 'null' : typeof value}`);
}

export function expectObject(value: unknown): asserts value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) refuseType('an object', value);
}

export function tooFewBytes(needed: number, there: number): never {
  return refuse(`too few bytes: ${needed} are needed in all, and ${Math.max(there, 0)} are there`);
}

export function stepTo(key: string | number): string {
  return typeof key === 'number' ? `[${key}]` : `.${key}`;
}

/** The error, with one more step at the front of its path. */
export function inside(key: string | number, error: unknown): unknown {
  if (error instanceof Refusal) error.path = stepTo(key) + error.path;
  return error;
}

/** The error as users get it. One that came from their own code passes unchanged. */
export function publicError(operation: string, error: unknown, base = ''): unknown {
  if (!(error instanceof Refusal)) return error;
  const path = (base + error.path).replace(/^\./, '');
  return new error.kind(`${operation}: ${path && `${path}: `}${error.message}`, error.options);
}
