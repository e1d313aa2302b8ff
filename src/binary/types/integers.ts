import type { Codec, LayoutRules } from '../codec/codec.js';
import { refuseType, refuse } from '../codec/refusal.js';
import { type BinaryType, memoizedByRules, Type } from '../codec/type.js';
import { int32, scratchWith } from '../codec/words.js';

/** A type that {@link bits} can narrow: an integer or `bool`. @category Types */
export interface IntegerType<Value> extends BinaryType<Value, true> {
  readonly '~integer': true;
}

export type IntegerKind = 'unsigned' | 'signed' | 'bool';

/** An integer type or `bool`. It keeps its kind and size, from which `bits` makes a bit-field. */
export class Integer extends Type {
  constructor(
    readonly kind: IntegerKind,
    readonly size: number,
    make: (rules: LayoutRules) => Codec,
  ) {
    super(memoizedByRules(make));
  }
}

export function declareInteger<Public>(...args: ConstructorParameters<typeof Integer>): Public {
  return new Integer(...args) as Public;
}

/** The least and the greatest value. Ranges are checked against these, since `BigInt.asUintN` is faulty on QuickJS. */
export function boundsOf(kind: IntegerKind, width: number): [least: bigint, most: bigint] {
  const span = 1n << BigInt(kind === 'signed' ? width - 1 : width);
  return [kind === 'signed' ? -span : 0n, span - 1n];
}

export function refuseInteger(
  value: unknown,
  kind: IntegerKind,
  width: number,
  wanted: 'number' | 'bigint',
): never {
  if (typeof value !== wanted) refuseType(`a ${wanted}`, value);
  return refuse(`${String(value)} is not a whole number from ${boundsOf(kind, width).join(' to ')}`);
}

/**
 * Cuts `value` to its lowest `32 - unusedBits` bits. A number fits in that many bits exactly if this leaves it
 * unchanged.
 */
export function lowBits(value: number, unusedBits: number, signed: boolean): number {
  return signed ? (value << unusedBits) >> unusedBits : (value << unusedBits) >>> unusedBits;
}

function integer(kind: 'unsigned' | 'signed', size: 1 | 2 | 4): IntegerType<number> {
  const signed = kind === 'signed';
  const unusedBits = 32 - 8 * size;
  return declareInteger(kind, size, ({ little, pack }) => ({
    align: Math.min(size, pack),
    size,
    fixed: true,
    read(bytes, at) {
      if (size === 4) return lowBits(int32(bytes, at, little), 0, signed);
      if (size === 1) return lowBits(bytes[at], unusedBits, signed);
      return lowBits(
        little ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1],
        unusedBits,
        signed,
      );
    },
    write({ view }, at, value) {
      if (typeof value !== 'number' || lowBits(value, unusedBits, signed) !== value)
        refuseInteger(value, kind, 8 * size, 'number');
      if (size === 4) view.setInt32(at, value, little);
      else if (size === 2) view.setInt16(at, value, little);
      else view.setInt8(at, value);
    },
    number: { kind, size, little },
  }));
}

function bigInteger(kind: 'unsigned' | 'signed'): IntegerType<bigint> {
  return declareInteger(kind, 8, ({ little, pack }) => {
    const [least, most] = boundsOf(kind, 64);
    return {
      align: Math.min(8, pack),
      size: 8,
      fixed: true,
      read:
        kind === 'signed'
          ? (bytes, at) => scratchWith(bytes, at, little).getBigInt64(0, true)
          : (bytes, at) => scratchWith(bytes, at, little).getBigUint64(0, true),
      write({ view }, at, value) {
        if (typeof value !== 'bigint' || value < least || value > most)
          refuseInteger(value, kind, 64, 'bigint');
        view.setBigUint64(at, value, little);
      },
    };
  });
}

/** `uint8_t`. @category Types */
export const u8: IntegerType<number> = /* @__PURE__ */ integer('unsigned', 1);

/** `int8_t`. @category Types */
export const i8: IntegerType<number> = /* @__PURE__ */ integer('signed', 1);

/** `uint16_t`. @category Types */
export const u16: IntegerType<number> = /* @__PURE__ */ integer('unsigned', 2);

/** `int16_t`. @category Types */
export const i16: IntegerType<number> = /* @__PURE__ */ integer('signed', 2);

/** `uint32_t`. @category Types */
export const u32: IntegerType<number> = /* @__PURE__ */ integer('unsigned', 4);

/** `int32_t`. @category Types */
export const i32: IntegerType<number> = /* @__PURE__ */ integer('signed', 4);

/** `uint64_t`, as a `bigint`. @category Types */
export const u64: IntegerType<bigint> = /* @__PURE__ */ bigInteger('unsigned');

/** `int64_t`, as a `bigint`. @category Types */
export const i64: IntegerType<bigint> = /* @__PURE__ */ bigInteger('signed');
