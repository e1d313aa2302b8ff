// A codec is what a binary type comes down to at run time: a size, an alignment, and functions to read and write a
// value. Each file in `types` makes the codec of one type. All other code works on codecs alone, and never asks which
// type one came from.

/**
 * The `endian` and `pack` of the nearest enclosing layout, with the defaults filled in. A type has one codec for each
 * set of rules: `u32` is read differently in a big-endian layout.
 */
export interface LayoutRules {
  readonly little: boolean;
  /** The greatest alignment. `Infinity` without `pack`. */
  readonly pack: number;
  /** A small number that is unique to this pair of `little` and `pack`. Types cache their codecs by it. */
  readonly index: number;
}

export function rulesOf(little: boolean, pack: number): LayoutRules {
  return { little, pack, index: 2 * (pack === Infinity ? 0 : 1 + Math.log2(pack)) + (little ? 0 : 1) };
}

/** The rules for a type that stands outside any layout. */
export const defaultRules: LayoutRules = { little: true, pack: Infinity, index: 0 };

/**
 * How a `number` is stored. Generated code uses this to read and write the number inline, without calling its codec.
 */
export interface NumberFormat {
  readonly kind: 'unsigned' | 'signed' | 'float';
  readonly size: number;
  readonly little: boolean;
}

/** Where a bit-field goes. Offsets are in bits, from the start of its struct. */
export interface BitPlacement {
  readonly width: number;
  /** Where the bit-field starts, if the member before it ends at `bit`. */
  start(bit: number): number;
  /** The codec for the bit-field when it starts `firstBit` bits into a byte. */
  from(firstBit: number): Codec;
}

/** The staging buffer that codecs write into (see `output.ts`). It starts as all zeros, and grows as needed. */
export interface Output {
  bytes: Uint8Array;
  view: DataView;
  /** Where the last write by a codec that is not `fixed` ended. */
  end: number;
  /**
   * Where an `until` without a test ended, or -1 if none was written. A reader takes all remaining bytes as the items
   * of such an `until`, so nothing may be written after it, not even padding.
   */
  limit: number;
  /**
   * How many of the values written may read back as something else: a rounded `f32`, a converted value, a typed array
   * in place of an array, or a record with keys that hold `undefined`. The functions of `until` and `extend` must decide
   * as they will on reading, so if this count has risen, they are given what the bytes read back as.
   */
  inexact: number;
  /** A cache of `bytes.subarray(0, length)`, indexed by length. */
  prefixes: Uint8Array[];
}

/**
 * Reads and writes one type under one set of rules. Before calling `read` or `write`, the caller makes sure that `size`
 * bytes are there.
 */
export interface Codec {
  readonly align: number;
  /** The size in bytes. For a codec that is not `fixed`, the least size. */
  readonly size: number;
  /**
   * Whether every value takes exactly `size` bytes. If not, the codec itself checks or makes room for the rest, and
   * reports where the value ended in `reading.end` or `output.end`.
   */
  readonly fixed: boolean;
  read: (bytes: Uint8Array, at: number) => unknown;
  /** Sets every bit that carries meaning, and leaves padding alone. */
  write: (output: Output, at: number, value: unknown) => void;
  /** Set on `bytes` and `array`: refuses a value of the wrong length, as `write` would, but needs no room to do so. */
  readonly checkLength?: (value: unknown) => void;
  /** Set on `optional`, so that an optional of an optional can be refused. */
  readonly optional?: true | undefined;

  // How a struct or an array places the type.
  /** Set on a bit-field, which must leave the other bits of its bytes alone. */
  readonly bits?: BitPlacement | undefined;
  /** Set on a member that is left out of its struct's value. */
  readonly reserved?: true | undefined;
  /** Set if the size may not be a multiple of the alignment. In an array, each item must then be padded. */
  readonly needsItemPadding?: boolean | undefined;

  // How an overlay shows the value. It is live if one of the first three is set, and otherwise a decoded copy.
  /** Set on a fixed array. */
  readonly items?: { readonly codec: Codec; readonly length: number } | undefined;
  /** Set on a fixed layout. */
  readonly members?: readonly PlacedMember[] | undefined;
  /** Set on `bytes`: how many there are. It differs from `size` for an `aligned` item that an array has padded. */
  readonly rawSize?: number | undefined;
  /** Makes a fixed layout's overlay. Set at first use. */
  createOverlay?: (bytes: Uint8Array, at: number, path: Path) => object;

  // Faster ways to the same results.
  /** Set on an integer of up to 32 bits or a float. */
  readonly number?: NumberFormat | undefined;
  /** Set on a hot, fixed layout: the same as `read`, for a caller that already has a `DataView` of the bytes. */
  readViewed?: (bytes: Uint8Array, at: number, view: DataView) => unknown;
  /**
   * Set on a hot layout of plain numbers: checks the whole value, and then writes it straight into the caller's bytes
   * with no staging buffer. Gives `false`, having written nothing, if there is no room.
   */
  writeDirect?: ((bytes: Uint8Array, at: number, value: unknown) => boolean) | undefined;
}

/** The way from the outermost overlay to a value, for errors. It is a chain, so that a step copies nothing. */
export type Path = { readonly outer: Path; readonly key: PropertyKey } | undefined;

/** A member of a struct, at its offset. */
export interface PlacedMember {
  readonly key: string;
  readonly offset: number;
  readonly codec: Codec;
}

/**
 * A codec with the size and placement of `codec`, and the `read` and `write` that `access` makes from it. A bit-field
 * has a codec for each starting bit, and each of those is wrapped in turn.
 */
export function wrapped(
  codec: Codec,
  access: (inner: Codec) => Pick<Codec, 'read' | 'write' | 'reserved'>,
): Codec {
  const { align, size, fixed, needsItemPadding, bits } = codec;
  const { read, write, reserved } = access(codec);
  const shifted: Codec[] = [];
  return {
    align,
    size,
    fixed,
    read,
    write,
    reserved,
    needsItemPadding,
    bits: bits && {
      ...bits,
      from: (firstBit) => (shifted[firstBit] ??= wrapped(bits.from(firstBit), access)),
    },
  };
}

/**
 * A copy of `codec` whose size or alignment the caller will change. It calls through to `codec` each time, since a
 * layout replaces its own `read` and `write` with generated ones when it gets hot.
 */
export function alias(codec: Codec): Codec {
  const { align, size, fixed, optional, items, members, rawSize, number } = codec;
  return {
    ...{ align, size, fixed, optional, items, members, rawSize, number },
    read: (bytes, at) => codec.read(bytes, at),
    write: (output, at, value) => codec.write(output, at, value),
  };
}

/** Rounds `offset` up to a multiple of `align`. */
export function alignUp(offset: number, align: number): number {
  // An alignment is a power of two, so the mask gives the padding, even where the offset needs more than 32 bits.
  return offset + (-offset & (align - 1));
}
