// A register with a constant field: first as a class, then as the bits of a device.

import { constant, defineStruct, field, format } from 'fusion-seq';
import { bits, bool, encode, layout, overlay, reserved, u16 } from 'fusion-seq/binary';

class Control extends defineStruct(
  constant('version', 2),
  field('enabled', Boolean),
  field('gain', () => 1),
) {}

const control = new Control(true);
console.log(format(control));

try {
  Control.from([3, true, 1]);
} catch (error) {
  console.log(String(error));
}

const ControlBits = layout(
  [
    ['version', reserved(bits(u16, 4), 2)],
    ['enabled', bits(bool, 1)],
    ['gain', bits(u16, 11)],
  ],
  { endian: 'big' },
);

const bytes = encode(ControlBits, control);
overlay(ControlBits, bytes).gain = 5;
console.log([...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join(' '));

// Prints:
// (2 true 1)
// RangeError: from: 'version' differs from its constant
// 00101000 00000101
