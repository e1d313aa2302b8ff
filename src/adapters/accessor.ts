import { described, shown, typeError } from '../support/errors.js';

/**
 * The result of {@link accessor}. `Get` and `Set` are each a method's name or a function; `Set` is `undefined`
 * if there is none.
 * @category Result types
 */
export interface Accessor<Name, Get, Set> {
  /** The field's key. */
  readonly key: Name;
  /** The getter. */
  readonly get: Get;
  /** The setter. */
  readonly set: Set;
}

export type MethodResult<Source, Name> = Source[Name & keyof Source] extends () => infer Result
  ? Result
  : unknown;

/**
 * A member that is read by a getter and, if it has one, written by a setter. Each is a method's name or a function.
 * With the key alone, `accessor('price')` means `getPrice` and, if the type has it, `setPrice`.
 * @throws A `TypeError` when the field is read, if the source has no such getter.
 * @example
 * ```ts
 * const Day = adapt<Date>()(
 *   accessor('year', 'getUTCFullYear', 'setUTCFullYear'),
 *   accessor('time'),
 *   accessor('iso', (date) => date.toISOString().slice(0, 10)),
 * );
 * toTuple(Day(new Date(0))); // => [1970, 0, '1970-01-01'] as [number, number, string]
 * ```
 * @category Adapters
 */
export function accessor<const Name extends string>(
  key: Name,
): Accessor<Name, `get${Capitalize<Name>}`, `set${Capitalize<Name>}`>;
/** A getter and a setter given by name. */
export function accessor<
  const Name extends PropertyKey,
  const Get extends PropertyKey,
  const Set extends PropertyKey | undefined = undefined,
>(key: Name, get: Get, set?: Set): Accessor<Name, Get, NoInfer<Set>>;
/** A getter given as a function, and a setter by name or none. */
export function accessor<
  Source,
  const Name extends PropertyKey,
  Value,
  const Set extends PropertyKey | undefined = undefined,
>(
  key: Name,
  get: (source: Source) => Value,
  set?: Set,
): Accessor<Name, (source: Source) => Value, NoInfer<Set>>;
/** A getter and a setter given as functions. The setter's parameter is the field's write type. */
export function accessor<Source, const Name extends PropertyKey, Value, Write = Value>(
  key: Name,
  get: (source: Source) => Value,
  set: (source: Source, value: Write) => unknown,
): Accessor<Name, (source: Source) => Value, (source: Source, value: NoInfer<Write>) => unknown>;
/** A getter given by name, and a setter as a function. */
export function accessor<
  Source,
  const Name extends PropertyKey,
  const Get extends PropertyKey,
  Write = MethodResult<Source, Get>,
>(
  key: Name,
  get: Get,
  set: (source: Source, value: Write) => unknown,
): Accessor<Name, Get, (source: Source, value: NoInfer<Write>) => unknown>;
export function accessor(key: unknown, get?: unknown, set?: unknown): unknown {
  if (get === undefined && typeof key === 'string') {
    const name = key.charAt(0).toUpperCase() + key.slice(1);
    return { key, get: `get${name}`, set: set ?? `set${name}` };
  }
  for (const part of set === undefined ? [get] : [get, set]) {
    if (!['string', 'symbol', 'number', 'function'].includes(typeof part)) {
      typeError('accessor', `${shown(key)} needs a method name or a function, got ${described(part)}`);
    }
  }
  return { key, get, set };
}
