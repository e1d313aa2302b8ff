import { alignUp, defaultRules } from '../codec/codec.js';
import { finishWrite } from '../codec/output.js';
import { finishRead, needBytes, reading } from '../codec/reading.js';
import { type BinaryType, declareType, type Infer, typeOf } from '../codec/type.js';
import { uint32 } from '../codec/words.js';
import { expectArray, itemsOf } from '../placement/items.js';

/**
 * An array of any length: `struct { uint32_t count; T items[count]; }`, padding included.
 * @example
 * ```ts
 * [...encode(list(u16), [7])]; // => [1, 0, 0, 0, 7, 0, 0, 0]
 * ```
 * @category Types
 */
export function list<Item extends BinaryType>(type: Item): BinaryType<Infer<Item>[], false> {
  const { under } = typeOf('list', type);
  // Four bytes could otherwise ask for four billion elements.
  if (under(defaultRules).size === 0) throw new RangeError('list: the elements must take at least one byte');
  return declareType((rules) => {
    const { little, pack } = rules;
    const items = itemsOf(under(rules));
    const item = items.codec;
    const align = Math.min(Math.max(4, item.align), pack);
    const header = alignUp(4, align);
    return {
      align,
      size: header,
      fixed: false,
      read(bytes, at) {
        const count = uint32(bytes, at, little);
        needBytes(bytes, at, header + count * item.size);
        const values = items.read(bytes, at + header, count);
        finishRead(bytes, at, reading.end - at, align);
        return values;
      },
      write(output, at, value) {
        expectArray(output, value);
        const count = value.length;
        output.view.setUint32(at, count, little);
        finishWrite(output, at, items.write(output, at + header, value, count) - at, align);
      },
    };
  });
}
