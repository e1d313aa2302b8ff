import { alignUp, type Codec, type LayoutRules } from '../codec/codec.js';
import { inside } from '../../support/refusal.js';
import { recordOf } from '../codec/records.js';
import { declaring, refuse, within } from '../codec/refusal.js';
import {
  type BinaryType,
  declareType,
  expectFixed,
  type Infer,
  type NotFixed,
  pairsOf,
} from '../codec/type.js';
import { uint32 } from '../codec/words.js';

type Variant<Entry> = Entry extends readonly [infer Name, infer Item]
  ? { tag: Name; value: Infer<Item> }
  : never;

/**
 * One of several named types: `struct { uint32_t tag; union { … }; }`. The tag is the type's index in the list. The
 * types must have a fixed size.
 * @example
 * ```ts
 * const Cell = tagged([['count', u32], ['label', chars(4)]]);
 * decode(Cell, new Uint8Array([1, 0, 0, 0, 104, 105, 0, 0])); // => { tag: 'label', value: 'hi' }
 * ```
 * @category Types
 */
export function tagged<
  const Variants extends readonly (readonly [string, BinaryType<unknown, true, unknown> | NotFixed])[],
>(variants: Variants): BinaryType<Variant<Variants[number]>, true> & { readonly '~copy': true } {
  const pairs = declaring('tagged', () => pairsOf(variants, expectFixed));
  if (!pairs.length) throw new RangeError('tagged: there must be at least one variant');
  return declareType((rules) =>
    unionCodec(
      pairs.map(([name]) => name),
      pairs.map(([name, type]) => within(name, () => type.under(rules))),
      rules,
    ),
  );
}

function unionCodec(names: string[], items: Codec[], { little, pack }: LayoutRules): Codec {
  const align = Math.min(
    items.reduce((most, item) => Math.max(most, item.align), 4),
    pack,
  );
  const header = alignUp(4, align);
  return {
    align,
    size: alignUp(header + items.reduce((most, item) => Math.max(most, item.size), 0), align),
    fixed: true,
    read(bytes, at) {
      const index = uint32(bytes, at, little);
      if (index >= items.length) refuse(`the tag ${index} is unknown`);
      try {
        return { tag: names[index], value: items[index].read(bytes, at + header) };
      } catch (error) {
        throw inside('value', error);
      }
    },
    write(output, at, variant) {
      const { tag, value } = recordOf(variant, output, '{ tag, value }') as { tag: string; value: unknown };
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
