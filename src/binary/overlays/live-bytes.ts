// Live bytes: a view of the overlay's own buffer.

import { snapshot } from '../../index.js';
import type { Codec } from '../codec/codec.js';
import { detach, expectBytes, type ValueAt } from './access.js';

export function liveBytes(
  valueAt: ValueAt,
  codec: Codec,
  bytes: Uint8Array,
  at: number,
  path: string,
): Uint8Array {
  expectBytes(codec, bytes, at, path);
  // Not `subarray`, which would keep the class of Node's `Buffer`.
  const view = codec.raw ? new Uint8Array(bytes.buffer, bytes.byteOffset + at, codec.raw) : new Uint8Array(0);
  return Object.defineProperty(view, snapshot, {
    value: (value: unknown) => detach(valueAt, codec, path, value),
  });
}
