// `bytes` in an overlay: a `Uint8Array` over the overlay's own buffer.

import { snapshot } from '../../index.js';
import type { Codec, Path } from '../codec/codec.js';
import { snapshotOf, expectInBuffer, type ValueAt } from './access.js';

export function liveBytes(
  valueAt: ValueAt,
  codec: Codec,
  bytes: Uint8Array,
  at: number,
  path: Path,
): Uint8Array {
  expectInBuffer(codec, bytes, at, path);
  // Not `subarray`, which would keep the class of Node's `Buffer`.
  const view = codec.rawSize
    ? new Uint8Array(bytes.buffer, bytes.byteOffset + at, codec.rawSize)
    : new Uint8Array(0);
  return Object.defineProperty(view, snapshot, {
    value: (value: unknown) => snapshotOf(valueAt, codec, path, value),
  });
}
