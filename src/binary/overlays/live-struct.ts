// A layout in an overlay: an object that inherits an accessor for each field, and is a struct to the core's operations.

import { adapt, asSequence, snapshot } from '../../index.js';
import type { Codec, PlacedMember, Path } from '../codec/codec.js';
import { type LocationGetter, locationGetter, accessToken, locationKey } from '../codec/location.js';
import { warmUpCounter } from '../generation/warm-up.js';
import { generateOverlay } from '../generation/overlay.js';
import { snapshotOf, inspect, printable, type ValueAt, write } from './access.js';

/** Declares the class for the overlays of one layout, and gives the function that makes one. */
export function overlayFactory(valueAt: ValueAt, struct: Codec): NonNullable<Codec['createOverlay']> {
  const fields = (struct.members as PlacedMember[]).filter(({ codec }) => !codec.reserved);
  const keys = fields.map(({ key }) => key);
  const adapter = adapt<object>()(...(keys as never[]));

  class Overlay {
    [locationKey]: LocationGetter;

    constructor(bytes: Uint8Array, at: number, path: Path) {
      this[locationKey] = locationGetter({ bytes, at, path });
    }
    [asSequence](): Iterable<unknown> {
      return adapter(this);
    }
    [Symbol.iterator](): Iterator<unknown> {
      return this[asSequence]()[Symbol.iterator]();
    }
    [snapshot](value: unknown): unknown {
      return snapshotOf(valueAt, struct, this[locationKey](accessToken).path, value);
    }
    [inspect](): object {
      return Object.fromEntries(keys.map((key) => [key, printable(() => Reflect.get(this, key))]));
    }
    toJSON(): object {
      return Object.fromEntries(keys.map((key) => [key, Reflect.get(this, key)]));
    }
  }

  const isHot = warmUpCounter();
  // Only the fields that are read as copies get generated getters. Live values keep the shared ones below.
  const copies = fields.filter(({ codec }) => !codec.members && !codec.items && codec.rawSize === undefined);
  let generated: Codec['createOverlay'];
  const warm = (): void => {
    generated ??= isHot() ? generateOverlay(Overlay.prototype, copies) : undefined;
    if (generated) struct.createOverlay = generated;
  };

  for (const { key, codec, offset } of fields) {
    Object.defineProperty(Overlay.prototype, key, {
      enumerable: true,
      configurable: true,
      get(this: Overlay) {
        warm();
        const { bytes, at, path } = this[locationKey](accessToken);
        return valueAt(codec, bytes, at + offset, { outer: path, key });
      },
      set(this: Overlay, value: unknown) {
        const { bytes, at, path } = this[locationKey](accessToken);
        write(codec, bytes, at + offset, { outer: path, key }, value);
      },
    });
  }

  return (bytes, at, path) => {
    warm();
    return new Overlay(bytes, at, path);
  };
}
