// Reading integers of 32 and 64 bits from a `Uint8Array`. These index the bytes, since making a `DataView` of the
// caller's buffer costs more than reading a whole record. (Writes need no such help: the staging buffer has a
// `DataView`.) Each function is small enough for V8 to inline into generated code.

/** Eight bytes for reinterpreting: store one or two integers here, and read them back as a float or a `bigint`. */
export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function int32(bytes: Uint8Array, at: number, little: boolean): number {
  return little
    ? bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
    : (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

export function uint32(bytes: Uint8Array, at: number, little: boolean): number {
  return int32(bytes, at, little) >>> 0;
}

/** Copies eight bytes into `scratch` in little-endian order, and gives `scratch`. */
export function scratchWith(bytes: Uint8Array, at: number, little: boolean): DataView {
  scratch.setInt32(little ? 0 : 4, int32(bytes, at, little), true);
  scratch.setInt32(little ? 4 : 0, int32(bytes, at + 4, little), true);
  return scratch;
}
