import { alignUp, type Codec, type LayoutRules } from '../codec/codec.js';
import { finishWrite } from '../codec/output.js';
import { finishRead } from '../codec/reading.js';
import { recordOf } from '../codec/records.js';
import { expectSafeOffset } from '../codec/type.js';
import { warmUpCounter } from '../generation/warm-up.js';
import { generateStruct } from '../generation/struct.js';
import { Fields } from './fields.js';

export interface StructCodec extends Codec {
  /**
   * What an `extend` needs to continue the struct. `end` is the bit where the last member ends, if each has its least
   * size.
   */
  readonly declared: { keys: readonly string[]; codecs: readonly Codec[]; rules: LayoutRules; end: number };
}

/** The codec of a layout. Once it is hot, generated functions replace its `read` and `write`. */
export function structCodec(
  operation: string,
  keys: readonly string[],
  codecs: readonly Codec[],
  rules: LayoutRules,
): StructCodec {
  const fields = new Fields(keys, rules.pack);
  const align = fields.align(codecs, 1);
  const [placed, end] = fields.place(operation, codecs);
  const fixed = codecs.every((codec) => codec.fixed);
  // For a struct of varying size this is the least size, which must not count padding: a value may need none.
  const size = alignUp(Math.ceil(end / 8), fixed ? align : 1);
  expectSafeOffset(operation, size);

  const isHot = warmUpCounter();
  const warm = (): void => {
    if (isHot()) Object.assign(struct, generateStruct(struct, placed, rules.pack));
  };

  const struct: StructCodec = {
    align,
    size,
    fixed,
    read(bytes, at) {
      warm();
      const value = {};
      const bit = fields.read(codecs, bytes, at, 0, value);
      if (!fixed) finishRead(bytes, at, Math.ceil(bit / 8), align);
      return value;
    },
    write(output, at, value) {
      warm();
      const bit = fields.write(codecs, output, at, 0, recordOf(value, output));
      if (!fixed) finishWrite(output, at, Math.ceil(bit / 8), align);
    },
    members: fixed ? placed : undefined,
    declared: { keys, codecs, rules, end },
  };
  return struct;
}
