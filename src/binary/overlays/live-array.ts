// An array in an overlay. It is a proxy, since defining an accessor for each element would cost more than decoding them
// all.

import { snapshot } from '../../index.js';
import { placeError } from '../../support/errors.js';
import type { Codec, Path } from '../codec/codec.js';
import { keysOf } from '../codec/location.js';
import { copyOf } from '../codec/buffers.js';
import { snapshotOf, expectInBuffer, inspect, printable, type ValueAt, write } from './access.js';

/**
 * The methods that change an array. Run in place, they would overwrite live elements that they have yet to move, or
 * fail halfway. So each runs on a copy, which is then written back whole.
 */
const mutators = ['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'];

export function liveArray(
  valueAt: ValueAt,
  array: Codec,
  bytes: Uint8Array,
  at: number,
  path: Path,
): unknown[] {
  const { codec, length } = array.items as NonNullable<Codec['items']>;
  const indexOf = (key: string | symbol): number =>
    typeof key === 'string' && String(Number(key) >>> 0) === key && Number(key) < length ? Number(key) : -1;
  const item = (index: number, from = bytes, start = at): unknown =>
    valueAt(codec, from, start + index * codec.size, { outer: path, key: index });
  const copy = (): unknown[] => {
    expectInBuffer(array, bytes, at, path);
    const copied = copyOf(bytes, at, array.size);
    return Array.from({ length }, (_, index) => item(index, copied, 0));
  };
  // Reads only the elements that Node will print, and the one more that it looks at. There may be billions.
  const print = (_depth: number, options?: { maxArrayLength: number | null }): unknown[] => {
    const count = Math.min(length, (options?.maxArrayLength ?? length) + 1);
    return Object.assign(
      Array.from({ length: count }, (_, index) => printable(() => item(index))),
      { length },
    );
  };
  // Node prints a proxy's target, so the hook goes there. Setting `length`, unlike `new Array(length)`, allocates
  // nothing.
  const target: unknown[] = Object.defineProperty([], inspect, { value: print, configurable: true });
  target.length = length;

  const proxy = new Proxy(target, {
    get(_, key): unknown {
      if (indexOf(key) >= 0) return item(indexOf(key));
      if (key === snapshot) return (value: unknown) => snapshotOf(valueAt, array, path, value);
      const found: unknown = Reflect.get(target, key);
      if (!mutators.includes(key as string)) return found;
      return (...args: unknown[]) => {
        const values = copy();
        const result = (found as (...args: unknown[]) => unknown).apply(values, args);
        write(array, bytes, at, path, values);
        return result === values ? proxy : result;
      };
    },
    set(_, key, value) {
      const index = indexOf(key);
      if (index < 0)
        throw placeError(
          RangeError,
          'overlay',
          keysOf(path),
          `has ${length} elements, and no element ${String(key)}`,
        );
      write(codec, bytes, at + index * codec.size, { outer: path, key: index }, value);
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
  return proxy;
}
