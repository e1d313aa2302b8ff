import { finishWrite } from '../codec/output.js';
import { finishRead } from '../codec/reading.js';
import { refuseType } from '../codec/refusal.js';
import { type BinaryType, declareType } from '../codec/type.js';
import { readText, writeText } from '../codec/utf8.js';
import { uint32 } from '../codec/words.js';

/** UTF-8 of any length: `struct { uint32_t count; char items[count]; }`, padding included. @category Types */
export const text: BinaryType<string, false> = /* @__PURE__ */ declareType(({ little, pack }) => {
  const align = Math.min(4, pack);
  return {
    align,
    size: 4,
    fixed: false,
    read(bytes, at) {
      const count = uint32(bytes, at, little);
      finishRead(bytes, at, 4 + count, align);
      return readText(bytes, at + 4, at + 4 + count);
    },
    write(output, at, value) {
      if (typeof value !== 'string') refuseType('a string', value);
      const count = writeText(output, at + 4, value, 0xffffffff);
      finishWrite(output, at, 4 + count, align);
      output.view.setUint32(at, count, little);
    },
  };
});
