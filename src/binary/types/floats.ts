import { refuseType, refuse } from '../codec/refusal.js';
import { type BinaryType, declareType } from '../codec/type.js';
import { scratch, int32, scratchWith } from '../codec/words.js';

function float(size: 4 | 8): BinaryType<number, true> {
  return declareType(({ little, pack }) => ({
    align: Math.min(size, pack),
    size,
    fixed: true,
    read(bytes, at) {
      if (size === 8) return scratchWith(bytes, at, little).getFloat64(0, true);
      scratch.setInt32(0, int32(bytes, at, little), true);
      return scratch.getFloat32(0, true);
    },
    write(output, at, value) {
      const { view } = output;
      if (typeof value !== 'number') refuseType('a number', value);
      if (size === 8) return view.setFloat64(at, value, little);
      if (!Number.isFinite(Math.fround(value)) && Number.isFinite(value))
        refuse(`${value} is too large for f32`);
      if (Math.fround(value) !== value) output.inexact++;
      view.setFloat32(at, value, little);
    },
    number: { kind: 'float', size, little },
  }));
}

/**
 * `float`. A value is rounded to the nearest one; a finite value that would become infinite is refused.
 * @category Types
 */
export const f32: BinaryType<number, true> = /* @__PURE__ */ float(4);

/** `double`. @category Types */
export const f64: BinaryType<number, true> = /* @__PURE__ */ float(8);
