// Which values of an overlay are live.

import type { Codec } from '../codec/codec.js';
import { read } from './access.js';
import { arrayWindow } from './array-window.js';
import { bytesWindow } from './bytes-window.js';
import { windowMaker } from './struct-window.js';

export function structWindow(codec: Codec, bytes: Uint8Array, at: number, path: string): object {
  return (codec.window ??= windowMaker(valueAt, codec))(bytes, at, path);
}

function valueAt(codec: Codec, bytes: Uint8Array, at: number, path: string): unknown {
  if (codec.members) return structWindow(codec, bytes, at, path);
  if (codec.items) return arrayWindow(valueAt, codec, bytes, at, path);
  if (codec.raw !== undefined) return bytesWindow(valueAt, codec, bytes, at, path);
  return read(codec, bytes, at, path);
}
