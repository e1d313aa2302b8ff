import type { Codec } from '../codec/codec.js';
import { mistyped } from '../codec/refusal.js';
import { type IntegerType, misfit, Scalar } from './integers.js';

/**
 * The result of {@link bits}.
 *
 * @category Types
 */
export interface Bits<Value> {
  /** @hidden */
  readonly '~bits': Value;
}

/** The part of a bit-field that lies in one byte: `mask << shift` there, and `mask << place` in the value. */
interface Piece {
  mask: number;
  shift: number;
  place: number;
}

function piecesOf(firstBit: number, width: number, little: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let done = 0, start = firstBit; done < width; start = 0) {
    const count = Math.min(8 - start, width - done);
    // Big-endian fields fill each byte from its top bit, and start with the value's top bits.
    pieces.push({
      mask: (1 << count) - 1,
      shift: little ? start : 8 - start - count,
      place: little ? done : width - done - count,
    });
    done += count;
  }
  return pieces;
}

export class BitField {
  constructor(
    readonly base: Scalar,
    readonly width: number,
  ) {}

  /** The codec for a field that starts `firstBit` bits into its first byte. */
  codecAt(firstBit: number, little: boolean): Codec {
    const {
      base: { sort, codec },
      width,
    } = this;
    const pieces = piecesOf(firstBit, width, little);
    const load = (bytes: Uint8Array, at: number, { mask, shift }: Piece): number =>
      (bytes[at] >> shift) & mask;
    const store = (bytes: Uint8Array, at: number, { mask, shift }: Piece, part: number): void => {
      bytes[at] = (bytes[at] & ~(mask << shift)) | ((part & mask) << shift);
    };
    const common = { align: 1, size: pieces.length, fixed: true, sharesBytes: true } as const;

    if (codec.size === 8) {
      const wrap = (value: bigint): bigint =>
        sort === 'signed' ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
      return {
        ...common,
        read: (bytes, at) =>
          wrap(
            pieces.reduce(
              (sum, piece, index) => sum | (BigInt(load(bytes, at + index, piece)) << BigInt(piece.place)),
              0n,
            ),
          ),
        write({ bytes }, at, value) {
          if (typeof value !== 'bigint' || wrap(value) !== value) misfit(value, sort, width, 'bigint');
          pieces.forEach((piece, index) =>
            store(bytes, at + index, piece, Number((value >> BigInt(piece.place)) & 0xffn)),
          );
        },
      };
    }

    const spare = 32 - width;
    const wrap = (value: number): number =>
      sort === 'signed' ? (value << spare) >> spare : (value << spare) >>> spare;
    return {
      ...common,
      read(bytes, at) {
        let sum = 0;
        for (let index = 0; index < pieces.length; index++)
          sum |= load(bytes, at + index, pieces[index]) << pieces[index].place;
        return sort === 'bool' ? sum === 1 : wrap(sum);
      },
      write({ bytes }, at, given) {
        const value =
          sort !== 'bool' ? given : typeof given === 'boolean' ? +given : mistyped('a boolean', given);
        if (typeof value !== 'number' || wrap(value) !== value) misfit(value, sort, width);
        for (let index = 0; index < pieces.length; index++)
          store(bytes, at + index, pieces[index], value >> pieces[index].place);
      },
    };
  }
}

/**
 * A C bit-field, for use as a member of a {@link layout}.
 *
 * @example
 * ```ts
 * const Flags = layout([['mode', bits(u8, 3)], ['ready', bits(bool, 1)]]);
 * [...encode(Flags, { mode: 5, ready: true })]; // => [0b1101]
 * ```
 * @category Types
 */
export function bits<Value>(type: IntegerType<Value>, width: number): Bits<Value>;
export function bits(type: unknown, width: number): unknown {
  if (!(type instanceof Scalar) || type.sort === 'float')
    throw new TypeError('bits: the type must be an integer or bool');
  const widest = type.sort === 'bool' ? 1 : 8 * type.codec.size;
  if (!Number.isInteger(width) || width < 1 || width > widest)
    throw new RangeError(`bits: the width must be from 1 to ${widest}, not ${String(width)}`);
  return new BitField(type, width);
}
