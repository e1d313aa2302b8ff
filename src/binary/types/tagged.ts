import { alignUp, type Codec, type Rules } from '../codec/codec.js';
import { inside, mistyped, refuse } from '../codec/refusal.js';
import { readFlag, uint32 } from './integers.js';
import {
  type BinaryType,
  declareType,
  fixedTypeOf,
  type Infer,
  type NotFixed,
  pairsOf,
  Type,
} from '../codec/type.js';

class Optional extends Type {}
type TwoAbsences = 'An optional of an optional has two ways to be absent. Use tagged().';

/**
 * A value that may be `undefined`: `struct { T value; bool has; }`. The type must have a fixed size.
 *
 * @example
 * ```ts
 * [...encode(optional(u8), 7)]; // => [7, 1]
 * decode(optional(u8), new Uint8Array(2)); // => undefined as number | undefined
 * ```
 * @category Types
 */
export function optional<Value>(
  this: undefined extends Value ? (unknown extends Value ? unknown : TwoAbsences) : unknown,
  type: BinaryType<Value, true, unknown> | NotFixed,
): BinaryType<Value | undefined, true>;
export function optional(type: unknown): unknown {
  const { under } = fixedTypeOf('optional', type);
  if (type instanceof Optional)
    throw new TypeError('optional: an optional of an optional has two ways to be absent; use tagged()');
  return new Optional((rules) => {
    const item = under(rules);
    const align = Math.min(item.align, rules.pack);
    return {
      align,
      size: alignUp(item.size + 1, align),
      fixed: true,
      read: (bytes, at) => (readFlag(bytes, at + item.size) ? item.read(bytes, at) : undefined),
      write(output, at, value) {
        if (value === undefined) return;
        item.write(output, at, value);
        output.bytes[at + item.size] = 1;
      },
    };
  });
}

type Variant<Entry> = Entry extends readonly [infer Name, infer Item]
  ? { tag: Name; value: Infer<Item> }
  : never;

/**
 * One of several named types: `struct { uint32_t tag; union { … }; }`. The tag is the type's index in the list. The
 * types must have a fixed size.
 *
 * @example
 * ```ts
 * const Cell = tagged([['count', u32], ['label', chars(4)]]);
 * decode(Cell, new Uint8Array([1, 0, 0, 0, 104, 105, 0, 0])); // => { tag: 'label', value: 'hi' }
 * ```
 * @category Types
 */
export function tagged<
  const Variants extends readonly (readonly [string, BinaryType<unknown, true, unknown> | NotFixed])[],
>(variants: Variants): BinaryType<Variant<Variants[number]>, true> {
  const pairs = pairsOf('tagged', variants);
  if (!pairs.length) throw new RangeError('tagged: there must be at least one variant');
  const types = pairs.map(([name, type]) => fixedTypeOf(`tagged: ${name}`, type));
  return declareType((rules) =>
    unionCodec(
      pairs.map(([name]) => name),
      types.map((type) => type.under(rules)),
      rules,
    ),
  );
}

function unionCodec(names: string[], items: Codec[], { little, pack }: Rules): Codec {
  const align = Math.min(
    items.reduce((most, item) => Math.max(most, item.align), 4),
    pack,
  );
  const header = alignUp(4, align);
  const readTag = uint32(little);
  return {
    align,
    size: alignUp(header + items.reduce((most, item) => Math.max(most, item.size), 0), align),
    fixed: true,
    read(bytes, at) {
      const index = readTag(bytes, at);
      if (index >= items.length) refuse(`the tag ${index} is unknown`);
      try {
        return { tag: names[index], value: items[index].read(bytes, at + header) };
      } catch (error) {
        throw inside('value', error);
      }
    },
    write(output, at, variant) {
      if (typeof variant !== 'object' || variant === null) mistyped('{ tag, value }', variant);
      const { tag, value } = variant as { tag: string; value: unknown };
      const index = names.indexOf(tag);
      if (index < 0) refuse(`the tag '${String(tag)}' is unknown`);
      output.view.setUint32(at, index, little);
      try {
        items[index].write(output, at + header, value);
      } catch (error) {
        throw inside('value', error);
      }
    },
  };
}
