// Live values over bytes: an object with accessors for a layout, and a proxy for an array.

import { adapt, asSequence, snapshot, toObject } from '../../index.js';
import type { Codec, Placed } from '../codec/codec.js';
import { heatGauge } from '../generation/compile.js';
import { type Create, generateOverlay } from '../generation/overlay.js';
import { need } from '../codec/reading.js';
import { reported, stepTo } from '../codec/refusal.js';
import { deliver, stage } from '../codec/output.js';

// Symbols, because every string may be a field's key. They are enumerable, so that overlays of different bytes
// differ to `deepStrictEqual`.
const bytesKey = /* @__PURE__ */ Symbol('bytes');
const atKey = /* @__PURE__ */ Symbol('offset');
const pathKey = /* @__PURE__ */ Symbol('path');
const inspect = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

interface Window {
  [bytesKey]: Uint8Array;
  [atKey]: number;
  [pathKey]: string;
}

function read(codec: Codec, bytes: Uint8Array, at: number, path: string): unknown {
  try {
    // The buffer may have been detached or shrunk since the overlay was made.
    need(bytes, at, codec.size);
    return codec.read(bytes, at);
  } catch (error) {
    throw reported('overlay', error, path);
  }
}

function write(codec: Codec, bytes: Uint8Array, at: number, path: string, value: unknown): void {
  try {
    need(bytes, at, codec.size);
    deliver(stage(codec, value, codec.bits && bytes.subarray(at, at + codec.size)), bytes, at);
  } catch (error) {
    throw reported('overlay', error, path);
  }
}

/** What `snapshot` asks for: the value over bytes of its own, where later writes cannot reach it. */
function detach(codec: Codec, path: string, value: unknown): unknown {
  const bytes = new Uint8Array(codec.size);
  write(codec, bytes, 0, path, value);
  return valueAt(codec, bytes, 0, path);
}

/** Layouts and arrays are live. All else is a copy. */
function valueAt(codec: Codec, bytes: Uint8Array, at: number, path: string): unknown {
  if (codec.members) return structWindow(codec, bytes, at, path);
  return codec.items ? arrayWindow(codec, codec.items, bytes, at, path) : read(codec, bytes, at, path);
}

export function structWindow(codec: Codec, bytes: Uint8Array, at: number, path: string): object {
  return (codec.window ??= windowMaker(codec, codec.members as Placed[]))(bytes, at, path);
}

function windowMaker(struct: Codec, members: readonly Placed[]): Create {
  const fields = members.filter(({ codec }) => !codec.reserved);
  const adapter = adapt<object>()(...(fields.map(({ key }) => key) as never[]));

  class Overlay implements Window {
    [bytesKey]: Uint8Array;
    [atKey]: number;
    [pathKey]: string;

    constructor(bytes: Uint8Array, at: number, path: string) {
      this[bytesKey] = bytes;
      this[atKey] = at;
      this[pathKey] = path;
    }
    [asSequence](): Iterable<unknown> {
      return adapter(this);
    }
    [Symbol.iterator](): Iterator<unknown> {
      return this[asSequence]()[Symbol.iterator]();
    }
    [snapshot](value: unknown): unknown {
      return detach(struct, this[pathKey], value);
    }
    [inspect](): object {
      return toObject(adapter(this));
    }
    toJSON(): object {
      return this[inspect]();
    }
  }

  const isHot = heatGauge();
  const leaves = fields.filter(({ codec }) => !codec.members && !codec.items);
  let generated: Create | undefined;
  const warm = (): void => {
    generated ??= isHot()
      ? generateOverlay(Overlay.prototype, leaves, { bytesKey, atKey, pathKey })
      : undefined;
    if (generated) struct.window = generated;
  };

  for (const { key, codec, offset } of fields) {
    const step = stepTo(key);
    Object.defineProperty(Overlay.prototype, key, {
      enumerable: true,
      configurable: true,
      get(this: Window) {
        warm();
        return valueAt(codec, this[bytesKey], this[atKey] + offset, this[pathKey] + step);
      },
      set(this: Window, value: unknown) {
        write(codec, this[bytesKey], this[atKey] + offset, this[pathKey] + step, value);
      },
    });
  }

  return (bytes, at, path) => {
    warm();
    return new Overlay(bytes, at, path);
  };
}

/** In place, these would move live elements over each other, or stop halfway. They run on a copy that is then written. */
const mutators = ['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'];

function arrayWindow(
  array: Codec,
  { codec, length }: NonNullable<Codec['items']>,
  bytes: Uint8Array,
  at: number,
  path: string,
): unknown[] {
  const indexOf = (key: string | symbol): number =>
    typeof key === 'string' && String(Number(key) >>> 0) === key && Number(key) < length ? Number(key) : -1;
  const item = (index: number, from = bytes, start = at): unknown =>
    valueAt(codec, from, start + index * codec.size, path + stepTo(index));
  const copy = (): unknown[] => {
    const detached = new Uint8Array(bytes.subarray(at, at + array.size));
    return Array.from({ length }, (_, index) => item(index, detached, 0));
  };
  // Node prints a proxy's target. Setting the length, unlike passing it, allocates nothing for a long array.
  const target: unknown[] = Object.defineProperty([], inspect, { value: copy, configurable: true });
  target.length = length;

  const window = new Proxy(target, {
    get(_, key): unknown {
      if (indexOf(key) >= 0) return item(indexOf(key));
      if (key === snapshot) return (value: unknown) => detach(array, path, value);
      const found: unknown = Reflect.get(target, key);
      if (!mutators.includes(key as string)) return found;
      return (...args: unknown[]) => {
        const values = copy();
        const result = (found as (...args: unknown[]) => unknown).apply(values, args);
        write(array, bytes, at, path, values);
        return result === values ? window : result;
      };
    },
    set(_, key, value) {
      const index = indexOf(key);
      if (index < 0)
        throw new RangeError(
          `overlay: ${path.slice(1)}: there is no element ${String(key)} in an array of ${length}`,
        );
      write(codec, bytes, at + index * codec.size, path + stepTo(index), value);
      return true;
    },
    has: (_, key) => indexOf(key) >= 0 || key in target,
    ownKeys: () => [...Array.from({ length }, (_, index) => String(index)), 'length'],
    getOwnPropertyDescriptor: (_, key) =>
      indexOf(key) >= 0
        ? { value: item(indexOf(key)), writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
    defineProperty: () => false,
    deleteProperty: () => false,
    preventExtensions: () => false,
  });
  return window;
}
