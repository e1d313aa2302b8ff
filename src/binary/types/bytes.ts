import type { Codec } from '../codec/codec.js';
import { refuseType, refuse } from '../codec/refusal.js';
import { copyOf } from '../codec/buffers.js';
import { type BinaryType, memoizedBySize, countOf, declarePlainType } from '../codec/type.js';

function expectUint8Array(value: unknown, size: number): asserts value is Uint8Array {
  // `instanceof` misses a `Uint8Array` from another realm, as Node's own are under Jest. The tag finds those.
  if (
    !(value instanceof Uint8Array) &&
    !(ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')
  )
    refuseType('a Uint8Array', value);
  if ((value as Uint8Array).length !== size)
    refuse(`expected ${size} bytes, got ${(value as Uint8Array).length}`);
}

function bytesCodec(size: number): Codec {
  return {
    align: 1,
    size,
    fixed: true,
    read: (source, at) => copyOf(source, at, size),
    write(output, at, value) {
      expectUint8Array(value, size);
      if (size > 0) output.bytes.set(value, at);
    },
    checkLength: (value) => expectUint8Array(value, size),
    rawSize: size,
  };
}

const bytesOfSize = /* @__PURE__ */ memoizedBySize((size): BinaryType<Uint8Array, true> =>
  declarePlainType(bytesCodec(size)),
);

/**
 * Plain bytes, as a `Uint8Array`. {@link decode} gives a copy, and an {@link overlay} a live view.
 * @example
 * ```ts
 * decode(bytes(2), new Uint8Array([1, 2, 3])); // => new Uint8Array([1, 2]) as Uint8Array
 * ```
 * @category Types
 */
export function bytes(size: number | bigint): BinaryType<Uint8Array, true> {
  return bytesOfSize(countOf('bytes', size));
}
