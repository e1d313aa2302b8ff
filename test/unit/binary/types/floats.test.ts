import { expect, test } from 'vitest';
import { js, struct, twice } from '../../../kit/binary.js';

const { array, decode, encode, f32, reserved } = js;

test('f32 rounds, and keeps infinities and NaN', () => {
  const Floats = struct({ values: array(f32, 4), nearly: reserved(f32, 0.1) });
  twice(() =>
    expect(
      decode(Floats, encode(Floats, { values: new Float64Array([0.1, -Infinity, NaN, 3.4028235e38]) }))
        .values,
    ).toEqual([Math.fround(0.1), -Infinity, NaN, Math.fround(3.4028235e38)]),
  );
});
