import { finishWrite } from '../codec/output.js';
import { reading } from '../codec/reading.js';
import { refuse } from '../codec/refusal.js';
import { type BinaryType, declarePlainType } from '../codec/type.js';
import { expectNoZero, readText, writeText } from '../codec/utf8.js';

/**
 * UTF-8 of any length, up to and including a zero byte.
 * @example
 * ```ts
 * [...encode(cstring, 'hi')]; // => [104, 105, 0]
 * ```
 * @category Types
 */
export const cstring: BinaryType<string, false> = /* @__PURE__ */ declarePlainType({
  align: 1,
  size: 1,
  fixed: false,
  read(bytes, at) {
    let stop = at;
    while (stop < bytes.length && bytes[stop] !== 0) stop++;
    if (stop === bytes.length) refuse('too few bytes: they end before the zero that ends the text');
    reading.end = stop + 1;
    return readText(bytes, at, stop);
  },
  write(output, at, value) {
    expectNoZero(value);
    const count = writeText(output, at, value, Infinity);
    finishWrite(output, at, count + 1, 1);
    output.bytes[at + count] = 0;
  },
});
