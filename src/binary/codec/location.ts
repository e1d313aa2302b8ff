// How an overlay holds on to its bytes.
//
// A property would go into a spread, a clone or a deep freeze, and a `#private` field cannot be read through a proxy.
// So it holds a function, which answers only to a symbol that never leaves the package. That property is enumerable,
// so that two overlays differ to `deepStrictEqual`, which cannot see through their getters.

export const locationKey: unique symbol = /* @__PURE__ */ Symbol('location');
const token = /* @__PURE__ */ Symbol();
/** The same, for others. V8 reads an exported constant more slowly than a local one. */
export const accessToken: symbol = token;

export interface ByteLocation {
  readonly bytes: Uint8Array;
  readonly at: number;
  readonly path: string;
}

export type LocationGetter = (given: symbol) => ByteLocation;

export function locationGetter(location: ByteLocation): LocationGetter {
  return (given) => (given === token ? location : undefined) as ByteLocation;
}
