import { type BinaryType, memoizedBySize, countOf, declarePlainType } from '../codec/type.js';
import { expectNoZero, readText, writeText } from '../codec/utf8.js';

const charsOf = /* @__PURE__ */ memoizedBySize((size): BinaryType<string, true> =>
  declarePlainType({
    align: 1,
    size,
    fixed: true,
    read(bytes, at) {
      let stop = at;
      while (stop < at + size && bytes[stop] !== 0) stop++;
      return readText(bytes, at, stop);
    },
    write(output, at, value) {
      expectNoZero(value);
      const count = writeText(output, at, value, size);
      if (count < size) output.bytes.fill(0, at + count, at + size);
    },
  }),
);

/**
 * `char[size]`, as UTF-8 padded with zeros. It may be exactly full. Reading stops at the first zero.
 * @example
 * ```ts
 * [...encode(chars(4), 'hi')]; // => [104, 105, 0, 0]
 * ```
 * @category Types
 */
export function chars(size: number | bigint): BinaryType<string, true> {
  return charsOf(countOf('chars', size));
}
