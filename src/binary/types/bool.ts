import { refuseType, refuse } from '../codec/refusal.js';
import { declareInteger, type IntegerType } from './integers.js';

export function readFlag(bytes: Uint8Array, at: number): boolean {
  return bytes[at] > 1 ? refuse(`the byte ${bytes[at]} is not a bool`) : bytes[at] === 1;
}

/** `bool`: one byte, 0 or 1. @category Types */
export const bool: IntegerType<boolean> = /* @__PURE__ */ declareInteger('bool', 1, () => ({
  align: 1,
  size: 1,
  fixed: true,
  read: readFlag,
  write: ({ view }, at, value) =>
    typeof value === 'boolean' ? view.setUint8(at, +value) : refuseType('a boolean', value),
}));
