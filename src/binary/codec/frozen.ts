// An overlay decodes optional, tagged and converted values into copies. A write into one would never reach the bytes,
// so they are frozen.

import type { Codec } from './codec.js';
import { isPlainData } from './plain-data.js';
import { startRead } from './reading.js';

/**
 * Freezes what `codec` has just read, and gives it back. A `convert` may give an object that is no copy, such as an
 * entry of the user's table. A second read tells: what both reads share is left alone.
 */
export function frozen(value: unknown, codec: Codec, bytes: Uint8Array, at: number): unknown {
  if (isPlainData(value) || value instanceof Uint8Array) {
    startRead();
    freeze(value, codec.read(bytes, at));
  }
  return value;
}

function freeze(value: unknown, twin: unknown): void {
  if (value === twin) return;
  if (value instanceof Uint8Array) {
    // JavaScript cannot freeze bytes. Their type refuses an assignment, and this refuses the methods that write.
    for (const name of ['copyWithin', 'fill', 'reverse', 'set', 'sort'])
      Reflect.defineProperty(value, name, { value: refuseWrite });
  } else if (isPlainData(value) && !Object.isFrozen(value)) {
    for (const key of Object.keys(Object.freeze(value)))
      freeze(value[key], (twin as typeof value | undefined)?.[key]);
  }
}

function refuseWrite(): never {
  throw new TypeError('overlay: these bytes are a copy; assign the field whole');
}
