import { memoizedByRules } from '../codec/type.js';
import type { LayoutField } from './field-list.js';
import { type Layout, LayoutType } from './layout.js';

/**
 * A nested struct that takes `endian` and `pack` from the layout around it, as one declared inside another does in C.
 * On its own it is a {@link layout} with no options, which is what its `size` and `align` describe.
 * @example
 * ```ts
 * const Point = group([['x', u16], ['y', u16]]);
 * [...encode(layout([['at', Point]], { endian: 'big' }), { at: { x: 1, y: 2 } })]; // => [0, 1, 0, 2]
 * ```
 * @category Layouts
 */
export function group<const Fields extends readonly LayoutField[]>(fields: Fields): Layout<Fields>;
export function group(fields: unknown): unknown {
  return new LayoutType('group', fields, memoizedByRules);
}
