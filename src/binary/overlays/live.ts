// Chooses how an overlay shows each value. Layouts, arrays and `bytes` are live: they read and write the buffer in
// place. Any other value is decoded into a frozen copy.

import type { Codec, Path } from '../codec/codec.js';
import { read } from './access.js';
import { liveArray } from './live-array.js';
import { liveBytes } from './live-bytes.js';
import { overlayFactory } from './live-struct.js';

export function liveStruct(codec: Codec, bytes: Uint8Array, at: number, path: Path): object {
  return (codec.createOverlay ??= overlayFactory(valueAt, codec))(bytes, at, path);
}

function valueAt(codec: Codec, bytes: Uint8Array, at: number, path: Path): unknown {
  if (codec.members) return liveStruct(codec, bytes, at, path);
  if (codec.items) return liveArray(valueAt, codec, bytes, at, path);
  if (codec.rawSize !== undefined) return liveBytes(valueAt, codec, bytes, at, path);
  return read(codec, bytes, at, path);
}
