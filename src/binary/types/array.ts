import { alignUp, makeRoom, reading } from '../codec/codec.js';
import { Items } from '../placement/items.js';
import { mistyped, need, refuse } from '../codec/refusal.js';
import { uint32 } from './integers.js';
import {
  type BinaryType,
  declareType,
  expectCount,
  type Infer,
  type IsFixed,
  type LiveOf,
  typeOf,
} from '../codec/type.js';

function expectArray(value: unknown): asserts value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) mistyped('an array', value);
}

/** A tuple up to 64 elements, and past that or for an unknown length an array. */
type Repeated<Item, Length, Done extends Item[] = []> = Done['length'] extends Length
  ? number extends Length
    ? Item[]
    : Done
  : Done['length'] extends 64
    ? Item[]
    : Repeated<Item, Length, [...Done, Item]>;
type Repeat<Item, Length> = Length extends unknown ? Repeated<Item, Length> : never;

/**
 * A C array of fixed length. Its value is a tuple up to 64 elements, and an array beyond that.
 *
 * @example
 * ```ts
 * decode(array(u8, 2), new Uint8Array([1, 2])); // => [1, 2] as [number, number]
 * ```
 * @category Types
 */
export function array<Item extends BinaryType, const Length extends number>(
  type: Item,
  length: Length,
): BinaryType<Repeat<Infer<Item>, Length>, IsFixed<Item>, Repeat<LiveOf<Item>, Length>> {
  const { under } = typeOf('array', type);
  expectCount('array', length);
  return declareType((rules) => {
    const item = under(rules);
    const items = new Items(item);
    return {
      align: Math.min(item.align, rules.pack),
      size: item.size * length,
      fixed: item.fixed,
      items: { codec: item, length },
      read: (bytes, at) => items.read(bytes, at, length),
      write(output, at, value) {
        expectArray(value);
        if (value.length !== length) refuse(`expected ${length} elements, got ${value.length}`);
        const end = items.write(output, at, value, length);
        if (!item.fixed) output.end = end;
      },
    };
  });
}

/**
 * An array of any length: `struct { uint32_t count; T items[count]; }`, padding included.
 *
 * @example
 * ```ts
 * [...encode(list(u16), [7])]; // => [1, 0, 0, 0, 7, 0, 0, 0]
 * ```
 * @category Types
 */
export function list<Item extends BinaryType>(type: Item): BinaryType<Infer<Item>[], false> {
  const { under, codec } = typeOf('list', type);
  // Four bytes could otherwise ask for four billion elements.
  if (codec.size === 0) throw new RangeError('list: the elements must take at least one byte');
  return declareType((rules) => {
    const item = under(rules);
    const align = Math.min(Math.max(4, item.align), rules.pack);
    const header = alignUp(4, align);
    const items = new Items(item);
    const readCount = uint32(rules.little);
    return {
      align,
      size: header,
      fixed: false,
      read(bytes, at) {
        const count = readCount(bytes, at);
        need(bytes, at, header + count * item.size);
        const values = items.read(bytes, at + header, count);
        const size = alignUp(reading.end - at, align);
        need(bytes, at, size);
        reading.end = at + size;
        return values;
      },
      write(output, at, value) {
        expectArray(value);
        const count = value.length;
        output.view.setUint32(at, count, rules.little);
        const end = items.write(output, at + header, value, count);
        makeRoom(output, (output.end = at + alignUp(end - at, align)));
      },
    };
  });
}
