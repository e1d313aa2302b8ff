// What every binary type comes down to at run time.

/** The options of the nearest layout. All types but layouts take theirs from it. */
export interface Rules {
  readonly little: boolean;
  /** The greatest alignment. `Infinity` without `pack`. */
  readonly pack: number;
}

export const defaultRules: Rules = { little: true, pack: Infinity };

/** Zeroed bytes to write into. A codec that is not `fixed` makes its own room, and leaves its end in `end`. */
export interface Output {
  bytes: Uint8Array;
  view: DataView;
  end: number;
  /** Subarrays of `bytes` from its start, by their length. */
  prefixes: Uint8Array[];
}

export function outputOf(size: number): Output {
  const bytes = new Uint8Array(size);
  return { bytes, view: new DataView(bytes.buffer), end: 0, prefixes: [] };
}

/** Where the last read by a codec that is not `fixed` ended. No user code runs during a read, so one is enough. */
export const reading = { end: 0 };

export type NumberName = `${'Int' | 'Uint'}${8 | 16 | 32}` | `Float${32 | 64}`;

/** Reads and writes one type under given rules. The caller has made sure of `size` bytes. */
export interface Codec {
  readonly align: number;
  /** The size in bytes; the least size, if it is not `fixed`. */
  readonly size: number;
  readonly fixed: boolean;
  read: (bytes: Uint8Array, at: number) => unknown;
  write: (output: Output, at: number, value: unknown) => void;
  /** Set on a number: how a `DataView` names it. Generated code then reads and writes it inline. */
  readonly number?: { readonly name: NumberName; readonly little: boolean } | undefined;
  /** Set on a hot, fixed layout: `read`, for a caller that has a view of the bytes at hand. */
  readViewed?: (bytes: Uint8Array, at: number, view: DataView) => unknown;
  /** Set on a hot layout of plain numbers: writes without staging, or gives `false` and writes nothing. */
  writeDirect?: ((bytes: Uint8Array, at: number, value: unknown) => boolean) | undefined;
  /** Set on a bit-field, which must leave the other bits of its bytes alone. */
  readonly sharesBytes?: true;
  /** Set on a fixed array. */
  readonly items?: { readonly codec: Codec; readonly length: number };
  /** Set on a fixed layout. */
  readonly members?: readonly Placed[];
  /** Makes a fixed layout's overlay. Set at first use. */
  window?: (bytes: Uint8Array, at: number, path: string) => object;
}

/** A member of a fixed layout, at its offset. */
export interface Placed {
  readonly key: string;
  readonly offset: number;
  readonly codec: Codec;
  readonly reserved: boolean;
}

export function alignUp(offset: number, align: number): number {
  // An alignment is a power of two, so the mask gives the padding, even where the offset needs more than 32 bits.
  return offset + (-offset & (align - 1));
}

/** Grows the output to at least `size` bytes. */
export function makeRoom(output: Output, size: number): void {
  if (size > output.bytes.length) grow(output, size);
}

function grow(output: Output, size: number): void {
  const larger = outputOf(Math.max(size, 2 * output.bytes.length));
  larger.bytes.set(output.bytes);
  Object.assign(output, larger, { end: output.end });
}
