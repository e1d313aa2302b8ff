// What every binary type comes down to at run time. A type's file makes a codec, and nothing else knows the type.

/** The options of the nearest layout. All types but layouts take theirs from it. */
export interface LayoutRules {
  readonly little: boolean;
  /** The greatest alignment. `Infinity` without `pack`. */
  readonly pack: number;
  /** A small number that tells these rules from all others, under which a type keeps its codec. */
  readonly index: number;
}

export function rulesOf(little: boolean, pack: number): LayoutRules {
  return { little, pack, index: 2 * (pack === Infinity ? 0 : 1 + Math.log2(pack)) + (little ? 0 : 1) };
}

export const defaultRules: LayoutRules = { little: true, pack: Infinity, index: 0 };

/** All there is to know about a `number` in bytes. Its plain functions and its generated text both follow from it. */
export interface NumberFormat {
  readonly kind: 'unsigned' | 'signed' | 'float';
  readonly size: number;
  readonly little: boolean;
}

/** Where a bit-field goes. Offsets are in bits, from the start of its struct. */
export interface BitPlacement {
  readonly width: number;
  /** Where it starts, if the member before it ends at `bit`. */
  start(bit: number): number;
  /** The codec for when it starts `firstBit` bits into a byte. */
  from(firstBit: number): Codec;
}

/** Zeroed bytes to write into. */
export interface Output {
  bytes: Uint8Array;
  view: DataView;
  /** Where the last write by a codec that is not `fixed` ended. */
  end: number;
  /** The end of a value that will be read to the end of the bytes, or -1. Nothing may follow it, not even padding. */
  limit: number;
  /**
   * How many of the values written may read back as something else: a rounded `f32`, a converted value, a typed array
   * in place of an array, or a record with keys that were left out. The functions of `until` and `extend` must decide
   * as they will on reading, so if this count has risen, they are given what the bytes read back as.
   */
  inexact: number;
  /** Subarrays of `bytes` from its start, by their length. */
  prefixes: Uint8Array[];
}

/** Reads and writes one type under given rules. The caller has made sure of `size` bytes. */
export interface Codec {
  readonly align: number;
  /** The size in bytes; the least size, if it is not `fixed`. */
  readonly size: number;
  /** A codec that is not fixed checks or makes its own room, and leaves its end in `reading` or the output. */
  readonly fixed: boolean;
  read: (bytes: Uint8Array, at: number) => unknown;
  /** Sets every bit that carries meaning, and leaves padding alone. */
  write: (output: Output, at: number, value: unknown) => void;
  /** Set if it was declared with a length: refuses a value of another, as `write` would. */
  readonly checkLength?: (value: unknown) => void;
  /** Set if it has a value for `undefined`. */
  readonly optional?: true | undefined;

  // How it is placed.
  /** Set on a bit-field, which must leave the other bits of its bytes alone. */
  readonly bits?: BitPlacement | undefined;
  /** Set on a member that is left out of its struct's value. */
  readonly reserved?: true | undefined;
  /** Set if its size may not be a multiple of its alignment, so that a run of them needs padding. */
  readonly needsItemPadding?: boolean | undefined;

  // How an overlay shows it. With none of these, it shows a copy.
  /** Set on a fixed array. */
  readonly items?: { readonly codec: Codec; readonly length: number } | undefined;
  /** Set on a fixed layout. */
  readonly members?: readonly PlacedMember[] | undefined;
  /** Set on plain bytes: how many. */
  readonly rawSize?: number | undefined;
  /** Makes a fixed layout's overlay. Set at first use. */
  createOverlay?: (bytes: Uint8Array, at: number, path: string) => object;

  // Faster ways to the same results.
  /** Set on a number. Generated code then reads and writes it inline. */
  readonly number?: NumberFormat | undefined;
  /** Set on a hot, fixed layout: `read`, for a caller that has a view of the bytes at hand. */
  readViewed?: (bytes: Uint8Array, at: number, view: DataView) => unknown;
  /** Set on a hot layout of plain numbers: writes without staging. It gives `false` if there is no room. */
  writeDirect?: ((bytes: Uint8Array, at: number, value: unknown) => boolean) | undefined;
}

/** A member of a struct, at its offset. */
export interface PlacedMember {
  readonly key: string;
  readonly offset: number;
  readonly codec: Codec;
}

/** A codec that is placed like `codec`, and reads and writes as `access` says. It may be a bit-field. */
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

/** A codec with the same bytes and value as `codec`, to be placed in another way. It follows `codec` when that grows hot. */
export function alias(codec: Codec): Codec {
  const { align, size, fixed, optional, items, members, rawSize, number } = codec;
  return {
    ...{ align, size, fixed, optional, items, members, rawSize, number },
    read: (bytes, at) => codec.read(bytes, at),
    write: (output, at, value) => codec.write(output, at, value),
  };
}

export function alignUp(offset: number, align: number): number {
  // An alignment is a power of two, so the mask gives the padding, even where the offset needs more than 32 bits.
  return offset + (-offset & (align - 1));
}
