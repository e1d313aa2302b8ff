import { defaultRules } from '../codec/codec.js';
import { refuse } from '../codec/refusal.js';
import {
  type BinaryType,
  memoizedBySize,
  countOf,
  declareType,
  expectSafeOffset,
  type Infer,
  type IsFixed,
  type LiveOf,
  type Type,
  typeOf,
} from '../codec/type.js';
import { arrayOf, expectArray, itemsOf } from '../placement/items.js';

function declareArray({ under }: Type, count: number): unknown {
  expectSafeOffset('array', itemsOf(under(defaultRules)).codec.size * count);
  const checkLength = (value: unknown): void => {
    const { length } = arrayOf(value);
    if (length !== count) refuse(`expected ${count} elements, got ${length}`);
  };
  return declareType((rules) => {
    const items = itemsOf(under(rules));
    const item = items.codec;
    return {
      align: Math.min(item.align, rules.pack),
      size: item.size * count,
      fixed: item.fixed,
      read: (bytes, at) => items.read(bytes, at, count),
      write(output, at, value) {
        expectArray(output, value);
        checkLength(value);
        const end = items.write(output, at, value, count);
        if (!item.fixed) output.end = end;
      },
      checkLength,
      items: { codec: item, length: count },
    };
  });
}

/**
 * The cached array types, by item type and then by length. Only arrays of numbers are cached: if arrays of arrays were,
 * each cached type could start a cache of its own.
 */
const numberArrays = /* @__PURE__ */ new WeakMap<Type, (size: number) => unknown>();

/**
 * A tuple of `Length` items, built one item at a time in `Done`. Past 64, or for a length that is no literal, an array.
 */
type TupleOf<Item, Length, Done extends Item[] = []> = Done['length'] extends Length
  ? number extends Length
    ? Item[]
    : Done
  : Done['length'] extends 64
    ? Item[]
    : TupleOf<Item, Length, [...Done, Item]>;
/** Distributes over a union of lengths. A `bigint` length gives an array. */
type ArrayValue<Item, Length> = Length extends number ? TupleOf<Item, Length> : Item[];

/**
 * A C array of fixed length. Its value is a tuple up to 64 elements, and an array beyond that.
 * @example
 * ```ts
 * decode(array(u8, 2), new Uint8Array([1, 2])); // => [1, 2] as [number, number]
 * ```
 * @category Types
 */
export function array<Item extends BinaryType, const Length extends number | bigint>(
  type: Item,
  length: Length,
): BinaryType<ArrayValue<Infer<Item>, Length>, IsFixed<Item>, ArrayValue<LiveOf<Item>, Length>>;
export function array(type: unknown, length: number | bigint): unknown {
  const item = typeOf('array', type);
  const count = countOf('array', length);
  let declare = numberArrays.get(item);
  if (!declare && item.under(defaultRules).number)
    numberArrays.set(item, (declare = memoizedBySize((size) => declareArray(item, size))));
  return declare ? declare(count) : declareArray(item, count);
}
