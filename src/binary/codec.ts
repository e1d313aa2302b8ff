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
}

/** Where the last read by a codec that is not `fixed` ended. No user code runs during a read, so one is enough. */
export const reading = { end: 0 };

/** Reads and writes one type under given rules. The caller has made sure of `size` bytes. */
export interface Codec {
  readonly align: number;
  /** The size in bytes; the least size, if it is not `fixed`. */
  readonly size: number;
  readonly fixed: boolean;
  read: (bytes: Uint8Array, at: number) => unknown;
  write: (output: Output, at: number, value: unknown) => void;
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
  return Math.ceil(offset / align) * align;
}

/** Grows the output to at least `size` bytes. */
export function makeRoom(output: Output, size: number): void {
  if (size <= output.bytes.length) return;
  const bytes = new Uint8Array(alignUp(Math.max(size, 2 * output.bytes.length), 4));
  bytes.set(output.bytes);
  output.bytes = bytes;
  output.view = new DataView(bytes.buffer);
}
