import { expectFunction } from '../../support/visitor.js';

/** The result of {@link field}. @category Result types */
export interface Field<Name extends PropertyKey = PropertyKey, Value = unknown> {
  /** The field's key. */
  readonly key: Name;
  /** Makes the value of a field that is not given one. */
  readonly makeDefault: () => Value;
}

/**
 * A field of {@link defineStruct}. Its default is made anew for each instance, and gives it its type.
 * @example
 * ```ts
 * class Post extends defineStruct(field('title', String), field('tags', (): string[] => [])) {}
 * new Post('Hello').tags; // => [] as string[]
 * ```
 * @category Adapters
 */
export function field<const Name extends PropertyKey, Value>(
  key: Name,
  makeDefault: () => Value,
): Field<Name, Value> {
  expectFunction(`field ${String(key)}`, makeDefault);
  return { key, makeDefault };
}

/** The result of {@link constant}. @category Result types */
export interface Constant<Name extends PropertyKey = PropertyKey, Value = unknown> {
  /** The field's key. */
  readonly key: Name;
  /** Its value in every instance. */
  readonly value: Value;
}

/**
 * A field of {@link defineStruct} that always holds one value, and cannot be written.
 * @example
 * ```ts
 * class Header extends defineStruct(constant('version', 2), field('size', Number)) {}
 * toTuple(new Header(10)); // => [2, 10] as [2, number]
 * ```
 * @category Adapters
 */
export function constant<const Name extends PropertyKey, const Value>(
  key: Name,
  value: Value,
): Constant<Name, Value> {
  return { key, value };
}
