// How an overlay holds on to its bytes without exposing them.
//
// A property that held the bytes would be copied by a spread or a clone, and entered by a deep freeze. A `#private`
// field cannot be read through a proxy such as Vue's. So the overlay's one property holds a closure, which returns the
// location only when called with `accessToken`, a symbol that never leaves the package.
//
// The property is enumerable on purpose. `deepStrictEqual` does not read inherited getters, so it would find any two
// overlays equal; each has a different closure, so it finds them unequal.

import type { Path } from './codec.js';

export const locationKey: unique symbol = /* @__PURE__ */ Symbol('location');
const token = /* @__PURE__ */ Symbol();
/** `token`, for other modules. This module uses the local name, since V8 reads an exported constant more slowly. */
export const accessToken: symbol = token;

/** Where an overlay's struct starts. */
export interface ByteLocation {
  readonly bytes: Uint8Array;
  readonly at: number;
  readonly path: Path;
}

export type LocationGetter = (given: symbol) => ByteLocation;

export function locationGetter(location: ByteLocation): LocationGetter {
  return (given) => (given === token ? location : undefined) as ByteLocation;
}

export function keysOf(path: Path): PropertyKey[] {
  return path ? [...keysOf(path.outer), path.key] : [];
}
