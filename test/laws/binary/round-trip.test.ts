import fc from 'fast-check';
import { assign, equal } from 'fusion-seq';
import { decode, encode, encodeInto, overlay, sizeOf } from 'fusion-seq/binary';
import { expect, test } from 'vitest';
import { cases, inParts, integers, layoutSpec, typeOf, valueOf } from '../../kit/binary-specs.js';

fc.configureGlobal({ seed: 20260101, numRuns: 200 });

test('decoding what was encoded gives the value back, at any offset', () => {
  fc.assert(
    fc.property(cases(false), fc.nat(9), ({ spec, value }, offset) => {
      const type = typeOf(spec);
      const bytes = encode(type, value);
      const larger = new Uint8Array(bytes.length + 12).fill(255);
      expect([sizeOf(type, value), encodeInto(type, value, larger.subarray(1), offset)]).toEqual([
        bytes.length,
        offset + bytes.length,
      ]);
      expect([...larger]).toEqual([
        ...Array(offset + 1).fill(255),
        ...bytes,
        ...Array(11 - offset).fill(255),
      ]);
      expect(decode(type, larger.subarray(1), offset)).toStrictEqual(value);
      expect(() => decode(type, bytes.subarray(0, -1))).toThrow(/^decode: .*too few bytes/);
    }),
  );
});

test('a layout of plain numbers is written in place as it is encoded, or not at all', () => {
  const member = fc
    .constantFrom(...integers.slice(0, 6), 'f32' as const, 'f64' as const)
    .map((kind) => ({ kind }));
  const flat = fc
    .tuple(layoutSpec(0, true), fc.array(member, { minLength: 1 }))
    .chain(([model, members]) =>
      valueOf({ ...model, members }).map((value) => ({ spec: { ...model, members }, value })),
    );
  fc.assert(
    fc.property(flat, ({ spec, value }) => {
      const type = typeOf(spec);
      const expected = [255, ...encode(type, value), 255];
      const bytes = new Uint8Array(expected.length).fill(255);
      for (const bad of [null, { ...value, [`m${spec.members.length - 1}`]: 'text' }])
        expect(() => encodeInto(type, bad, bytes, 1)).toThrow(TypeError);
      expect(bytes.every((byte) => byte === 255)).toBe(true);
      expect([encodeInto(type, value, bytes, 1), [...bytes]]).toEqual([expected.length - 1, expected]);
    }),
  );
});

test('an overlay shows the value, and writing it back changes nothing', () => {
  fc.assert(
    fc.property(cases(true), ({ spec, value }) => {
      const type = typeOf(spec);
      const bytes = encode(type, value);
      expect(equal(overlay(type, bytes), value)).toBe(true);
      assign(overlay(type, bytes) as any, value);
      expect(bytes).toEqual(encode(type, value));
    }),
  );
});

test('any bytes give a value or our own RangeError', () => {
  const noise = fc.array(
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(0, 0, 0, 1) }, { weight: 1, arbitrary: fc.nat(255) }),
    { maxLength: 300, size: 'max' },
  );
  fc.assert(
    fc.property(layoutSpec(2, false), fc.array(noise, { minLength: 4, maxLength: 4 }), (spec, inputs) => {
      const type = typeOf(spec);
      for (const input of inputs) {
        let value;
        try {
          value = decode(type, new Uint8Array(input));
        } catch (error) {
          expect(String(error)).toMatch(/^RangeError: decode: /);
          continue;
        }
        expect(decode(type, encode(type, value))).toStrictEqual(value);
      }
    }),
  );
});

test('a layout has the same bytes wherever extend cuts it', () => {
  fc.assert(
    fc.property(cases(false), fc.nat(63), ({ spec, value }, seed) => {
      const [type, bytes] = [inParts(spec, seed), encode(typeOf(spec), value)];
      expect(encode(type, value)).toEqual(bytes);
      expect(decode(type, bytes)).toStrictEqual(value);
    }),
    { numRuns: 50 },
  );
});
