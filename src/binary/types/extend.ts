import { defaultRules } from '../codec/codec.js';
import { type BinaryType, declareType, functionOf, type Infer, typeOf } from '../codec/type.js';
import { extensionCodec, type HeadCodec, isExtensible } from '../placement/extension.js';
import type { LayoutField, LayoutValue } from './field-list.js';
import type { Extensible } from './layout.js';

/**
 * Intersects each member of the union `Head` with each member of `Tail`, and flattens each result into one object type.
 */
type Joined<Head, Tail> = Head extends unknown
  ? Tail extends unknown
    ? Head & Tail extends infer Both
      ? { [Name in keyof Both]: Both[Name] }
      : never
    : never
  : never;

/**
 * The result of {@link extend}, given the value of its head and the lists of fields that may follow.
 * @category Result types
 */
export interface Extended<Head, Fields extends readonly LayoutField[]>
  extends BinaryType<Joined<Head, LayoutValue<Fields>>, false>, Extensible {}

type NotALayout = 'The head must be a layout(), a group() or another extend().';

/**
 * The fields of `head`, and then those that a function chooses from them, as one layout under the head's options. The
 * function gets the head's fields as `decode` gives them, on writing too. Different lists give a union.
 * `encode` refuses a key that the list for its record lacks, unless it holds `undefined`.
 * @example
 * ```ts
 * const Sized = extend(layout([['count', u8]]), (head) => [['items', array(u8, head.count)]]);
 * decode(Sized, new Uint8Array([2, 7, 8])); // => { count: 2, items: [7, 8] } as { count: number; items: number[] }
 * encode(Sized, { count: 3, items: [7] }); // throws: encode: 'items': expected 3 elements, got 1
 * ```
 * @category Layouts
 */
export function extend<Head extends Extensible, const Fields extends readonly LayoutField[]>(
  head: Head | NotALayout,
  fieldsAfter: (head: Infer<Head>) => Fields,
): Extended<Infer<Head>, Fields>;
export function extend(head: unknown, fieldsAfter: unknown): unknown {
  const { under } = typeOf('extend', head);
  if (!isExtensible(under(defaultRules)))
    throw new TypeError('extend: the head must be a layout(), a group() or another extend()');
  const choose = functionOf('extend', 'from the head to a list of fields', fieldsAfter);
  return declareType((rules) => extensionCodec(under(rules) as HeadCodec, choose));
}
