// Reading indexes the bytes, since making a `DataView` costs more than a whole record does. Writing goes to a
// buffer of ours that already has one. Each function is small enough for V8 to inline into a generated layout.

/** Turns the bits of two integers into a float or a `bigint`. */
export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function int32(bytes: Uint8Array, at: number, little: boolean): number {
  return little
    ? bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
    : (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

export function uint32(bytes: Uint8Array, at: number, little: boolean): number {
  return int32(bytes, at, little) >>> 0;
}

/** `scratch`, with eight bytes in it as a little-endian value. */
export function scratchWith(bytes: Uint8Array, at: number, little: boolean): DataView {
  scratch.setInt32(little ? 0 : 4, int32(bytes, at, little), true);
  scratch.setInt32(little ? 4 : 0, int32(bytes, at + 4, little), true);
  return scratch;
}
