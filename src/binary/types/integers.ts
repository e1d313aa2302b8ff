// Reading indexes the bytes, since making a `DataView` costs more than a whole record does. Writing goes to a
// buffer of ours that already has one. Each function is small enough for V8 to inline into a generated layout.

import type { Codec, NumberName } from '../codec/codec.js';
import { mistyped, refuse } from '../codec/refusal.js';
import { type BinaryType, Type } from '../codec/type.js';

type Read<Value = unknown> = (bytes: Uint8Array, at: number) => Value;

/**
 * A type that {@link bits} can narrow: an integer or `bool`.
 *
 * @category Types
 */
export interface IntegerType<Value> extends BinaryType<Value, true> {
  /** @hidden */
  readonly '~integer': true;
}

type Sort = 'unsigned' | 'signed' | 'bool' | 'float';

export class Scalar extends Type {
  constructor(
    size: number,
    readonly sort: Sort,
    access: (little: boolean) => [Codec['read'], Codec['write']],
  ) {
    super(({ little, pack }) => {
      const [read, write] = access(little);
      const prefix = { unsigned: 'Uint', signed: 'Int', float: 'Float', bool: '' }[sort];
      const isNumber = sort === 'float' || (sort !== 'bool' && size < 8);
      const number = isNumber ? { name: (prefix + 8 * size) as NumberName, little } : undefined;
      return { align: Math.min(size, pack), size, fixed: true, read, write, number };
    });
  }
}

function scalar<Public>(...args: ConstructorParameters<typeof Scalar>): Public {
  return new Scalar(...args) as Public;
}

export function misfit(
  value: unknown,
  sort: Sort,
  width: number,
  wanted: 'number' | 'bigint' = 'number',
): never {
  if (typeof value !== wanted) mistyped(`a ${wanted}`, value);
  const span = 1n << BigInt(sort === 'signed' ? width - 1 : width);
  return refuse(
    `${String(value)} is not a whole number from ${sort === 'signed' ? -span : 0} to ${span - 1n}`,
  );
}

const int32 = (little: boolean): Read<number> =>
  little
    ? (bytes, at) => bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
    : (bytes, at) => (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

/** Turns the bits of two integers into a float or a `bigint`. */
export const cell: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function wide(little: boolean): Read<DataView> {
  const word = int32(little);
  const low = little ? 0 : 4;
  return (bytes, at) => {
    cell.setInt32(low, word(bytes, at), true);
    cell.setInt32(4 - low, word(bytes, at + 4), true);
    return cell;
  };
}

/**
 * `uint8_t`.
 *
 * @category Types
 */
export const u8: IntegerType<number> = /* @__PURE__ */ scalar(1, 'unsigned', () => [
  (bytes, at) => bytes[at],
  (output, at, value) =>
    typeof value === 'number' && (value & 0xff) === value
      ? output.view.setUint8(at, value)
      : misfit(value, 'unsigned', 8),
]);

/**
 * `int8_t`.
 *
 * @category Types
 */
export const i8: IntegerType<number> = /* @__PURE__ */ scalar(1, 'signed', () => [
  (bytes, at) => (bytes[at] << 24) >> 24,
  (output, at, value) =>
    typeof value === 'number' && (value << 24) >> 24 === value
      ? output.view.setInt8(at, value)
      : misfit(value, 'signed', 8),
]);

/**
 * `uint16_t`.
 *
 * @category Types
 */
export const u16: IntegerType<number> = /* @__PURE__ */ scalar(2, 'unsigned', (little) => [
  little ? (bytes, at) => bytes[at] | (bytes[at + 1] << 8) : (bytes, at) => (bytes[at] << 8) | bytes[at + 1],
  (output, at, value) =>
    typeof value === 'number' && (value & 0xffff) === value
      ? output.view.setUint16(at, value, little)
      : misfit(value, 'unsigned', 16),
]);

/**
 * `int16_t`.
 *
 * @category Types
 */
export const i16: IntegerType<number> = /* @__PURE__ */ scalar(2, 'signed', (little) => [
  little
    ? (bytes, at) => bytes[at] | ((bytes[at + 1] << 24) >> 16)
    : (bytes, at) => ((bytes[at] << 24) >> 16) | bytes[at + 1],
  (output, at, value) =>
    typeof value === 'number' && (value << 16) >> 16 === value
      ? output.view.setInt16(at, value, little)
      : misfit(value, 'signed', 16),
]);

export function uint32(little: boolean): Read<number> {
  const word = int32(little);
  return (bytes, at) => word(bytes, at) >>> 0;
}

/**
 * `uint32_t`.
 *
 * @category Types
 */
export const u32: IntegerType<number> = /* @__PURE__ */ scalar(4, 'unsigned', (little) => [
  uint32(little),
  (output, at, value) =>
    typeof value === 'number' && value >>> 0 === value
      ? output.view.setUint32(at, value, little)
      : misfit(value, 'unsigned', 32),
]);

/**
 * `int32_t`.
 *
 * @category Types
 */
export const i32: IntegerType<number> = /* @__PURE__ */ scalar(4, 'signed', (little) => [
  int32(little),
  (output, at, value) =>
    typeof value === 'number' && (value | 0) === value
      ? output.view.setInt32(at, value, little)
      : misfit(value, 'signed', 32),
]);

/**
 * `uint64_t`, as a `bigint`.
 *
 * @category Types
 */
export const u64: IntegerType<bigint> = /* @__PURE__ */ scalar(8, 'unsigned', (little) => {
  const load = wide(little);
  return [
    (bytes, at) => load(bytes, at).getBigUint64(0, true),
    (output, at, value) =>
      typeof value === 'bigint' && BigInt.asUintN(64, value) === value
        ? output.view.setBigUint64(at, value, little)
        : misfit(value, 'unsigned', 64, 'bigint'),
  ];
});

/**
 * `int64_t`, as a `bigint`.
 *
 * @category Types
 */
export const i64: IntegerType<bigint> = /* @__PURE__ */ scalar(8, 'signed', (little) => {
  const load = wide(little);
  return [
    (bytes, at) => load(bytes, at).getBigInt64(0, true),
    (output, at, value) =>
      typeof value === 'bigint' && BigInt.asIntN(64, value) === value
        ? output.view.setBigInt64(at, value, little)
        : misfit(value, 'signed', 64, 'bigint'),
  ];
});

/**
 * `float`. A value is rounded to the nearest one; a finite value that would become infinite is refused.
 *
 * @category Types
 */
export const f32: BinaryType<number, true> = /* @__PURE__ */ scalar(4, 'float', (little) => {
  const word = int32(little);
  return [
    (bytes, at) => (cell.setInt32(0, word(bytes, at), true), cell.getFloat32(0, true)),
    (output, at, value) => {
      if (typeof value !== 'number') mistyped('a number', value);
      if (!Number.isFinite(Math.fround(value)) && Number.isFinite(value))
        refuse(`${value} is too large for f32`);
      output.view.setFloat32(at, value, little);
    },
  ];
});

/**
 * `double`.
 *
 * @category Types
 */
export const f64: BinaryType<number, true> = /* @__PURE__ */ scalar(8, 'float', (little) => {
  const load = wide(little);
  return [
    (bytes, at) => load(bytes, at).getFloat64(0, true),
    (output, at, value) =>
      typeof value === 'number' ? output.view.setFloat64(at, value, little) : mistyped('a number', value),
  ];
});

export function readFlag(bytes: Uint8Array, at: number): boolean {
  return bytes[at] > 1 ? refuse(`the byte ${bytes[at]} is not a bool`) : bytes[at] === 1;
}

/**
 * `bool`: one byte, 0 or 1.
 *
 * @category Types
 */
export const bool: IntegerType<boolean> = /* @__PURE__ */ scalar(1, 'bool', () => [
  readFlag,
  (output, at, value) =>
    typeof value === 'boolean' ? output.view.setUint8(at, +value) : mistyped('a boolean', value),
]);
