import { alignUp, type BitPlacement, type Codec } from '../codec/codec.js';
import { refuseType } from '../codec/refusal.js';
import { declareType, memberTypeOf } from '../codec/type.js';
import { boundsOf, Integer, type IntegerType, lowBits, refuseInteger, type IntegerKind } from './integers.js';

/** The result of {@link bits}. @category Result types */
export interface Bits<Value> {
  readonly '~bits': Value;
}

/** The part of a bit-field that lies in one byte: `mask << shift` there, and `mask << valueShift` in the value. */
interface Piece {
  mask: number;
  shift: number;
  valueShift: number;
}

/** Cuts a bit-field into one piece for each byte that it touches. */
function piecesOf(firstBit: number, width: number, little: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let done = 0, start = firstBit; done < width; start = 0) {
    const count = Math.min(8 - start, width - done);
    // Big-endian fields fill each byte from its top bit, and start with the value's top bits.
    pieces.push({
      mask: (1 << count) - 1,
      shift: little ? start : 8 - start - count,
      valueShift: little ? done : width - done - count,
    });
    done += count;
  }
  return pieces;
}

function load(bytes: Uint8Array, at: number, { mask, shift }: Piece): number {
  return (bytes[at] >> shift) & mask;
}

function store(bytes: Uint8Array, at: number, { mask, shift }: Piece, part: number): void {
  bytes[at] = (bytes[at] & ~(mask << shift)) | ((part & mask) << shift);
}

type Access = Pick<Codec, 'read' | 'write'>;

function bigintAccess(kind: IntegerKind, width: number, pieces: readonly Piece[]): Access {
  const [least, most] = boundsOf(kind, width);
  return {
    read(bytes, at) {
      let sum = 0n;
      for (let index = 0; index < pieces.length; index++)
        sum |= BigInt(load(bytes, at + index, pieces[index])) << BigInt(pieces[index].valueShift);
      return sum > most ? sum + 2n * least : sum;
    },
    write({ bytes }, at, value) {
      if (typeof value !== 'bigint' || value < least || value > most)
        refuseInteger(value, kind, width, 'bigint');
      pieces.forEach((piece, index) =>
        store(bytes, at + index, piece, Number((value >> BigInt(piece.valueShift)) & 0xffn)),
      );
    },
  };
}

function numberAccess(kind: IntegerKind, width: number, pieces: readonly Piece[]): Access {
  const unusedBits = 32 - width;
  const signed = kind === 'signed';
  return {
    read(bytes, at) {
      let sum = 0;
      for (let index = 0; index < pieces.length; index++)
        sum |= load(bytes, at + index, pieces[index]) << pieces[index].valueShift;
      return kind === 'bool' ? sum === 1 : lowBits(sum, unusedBits, signed);
    },
    write({ bytes }, at, given) {
      const value =
        kind !== 'bool' ? given : typeof given === 'boolean' ? +given : refuseType('a boolean', given);
      if (typeof value !== 'number' || lowBits(value, unusedBits, signed) !== value)
        refuseInteger(value, kind, width, 'number');
      for (let index = 0; index < pieces.length; index++)
        store(bytes, at + index, pieces[index], value >> pieces[index].valueShift);
    },
  };
}

/**
 * A C bit-field, for use as a member of a {@link layout}.
 * @example
 * ```ts
 * const Flags = layout([['mode', bits(u8, 3)], ['ready', bits(bool, 1)]]);
 * [...encode(Flags, { mode: 5, ready: true })]; // => [0b1101]
 * ```
 * @category Types
 */
export function bits<Value>(type: IntegerType<Value>, width: number): Bits<Value>;
export function bits(given: unknown, width: number): unknown {
  const type = memberTypeOf('bits', given);
  if (!(type instanceof Integer)) throw new TypeError('bits: the type must be an integer or bool');
  const { kind, size } = type;
  const unit = 8 * size;
  const widest = kind === 'bool' ? 1 : unit;
  if (!Number.isInteger(width) || width < 1 || width > widest)
    throw new RangeError(`bits: the width must be from 1 to ${widest}, not ${String(width)}`);

  return declareType(({ little, pack }) => {
    const shifted: Codec[] = [];
    const codecFrom = (firstBit: number): Codec => {
      const pieces = piecesOf(firstBit, width, little);
      const { read, write } = (size === 8 ? bigintAccess : numberAccess)(kind, width, pieces);
      return { align: Math.min(size, pack), size: pieces.length, fixed: true, read, write, bits: placement };
    };
    const placement: BitPlacement = {
      width,
      // A bit-field may not straddle a unit of its type, unless there is a `pack` of any size.
      start: (bit) => (pack === Infinity && (bit % unit) + width > unit ? alignUp(bit, unit) : bit),
      from: (firstBit) => (shifted[firstBit] ??= codecFrom(firstBit)),
    };
    return placement.from(0);
  }, true);
}
