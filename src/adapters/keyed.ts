/** The result of {@link keyed}. @category Result types */
export interface KeyedMember<Name, Property> {
  /** The field's key. */
  readonly key: Name;
  /** The property that holds it. */
  readonly property: Property;
}

/**
 * A member that shows a property under another key, which may be a symbol.
 * @example
 * ```ts
 * const row = structOf({ user_name: 'Ada' }, keyed('name', 'user_name'));
 * toObject(row); // => { name: 'Ada' } as { name: string }
 * ```
 * @category Adapters
 */
export function keyed<const Name extends PropertyKey, const Property extends PropertyKey>(
  key: Name,
  property: Property,
): KeyedMember<Name, Property> {
  return { key, property };
}
