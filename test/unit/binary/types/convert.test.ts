import { expect, test, vi } from 'vitest';
import { expectError } from '../../../kit/kinds.js';
import { bytesOf, errorOf, expectFormat, hex, js, struct, twice } from '../../../kit/binary.js';

const {
  array,
  bits,
  bytes,
  chars,
  convert,
  decode,
  encode,
  encodeInto,
  list,
  optional,
  overlay,
  reserved,
  text,
  u8,
  u16,
} = js;

const modes = ['off', 'low', 'high'];
const mode = (type: unknown) =>
  convert(
    type,
    (code: number) => modes[code],
    (name: string) => modes.indexOf(name),
  );
const lax = convert(u8, Boolean, Number);
const json = convert(text, JSON.parse, JSON.stringify);
const octal = convert(
  chars(4),
  (digits: string) => parseInt(digits, 8),
  (value: number) => value.toString(8),
);
const letters = convert(
  bytes(2),
  (data: Uint8Array) => new Set(data),
  (set: Set<number>) => Uint8Array.from(set),
);

test.each([
  ['0002', struct({ a: mode(u16) }, { endian: 'big' }), { a: 'high' }],
  [
    '29',
    struct({ a: mode(bits(u8, 2)), b: mode(bits(u8, 2)), c: reserved(mode(bits(u8, 2)), 'high') }),
    { a: 'low', b: 'high' },
  ],
  [
    '01',
    convert(
      mode(u8),
      (name: string) => [name],
      ([name]: string[]) => name,
    ),
    ['low'],
  ],
  ['03000000 5b315d 00 07 000000', struct({ a: json, b: u8 }), { a: [1], b: 7 }],
  ['0201 0000', array(optional(mode(u8)), 2), ['high', undefined]],
  ['0102', struct({ a: reserved(letters, new Set([1, 2])) }), {}],
  ['37353500', octal, 0o755],
])('the stored format: %s', expectFormat);

test('a reserved member insists on the bytes, though others convert to its value', () => {
  expectError(RangeError, /^decode: 'a': .*reserved/, () =>
    decode(struct({ a: reserved(lax, true) }), bytesOf('02')),
  );
});

test('an overlay shows a converted copy, and writes through the conversion', () => {
  const pair = convert(
    array(u8, 2),
    (items: number[]) => items.join('.'),
    (name: string) => name.split('.').map(Number),
  );
  const Register = struct({ low: bits(u8, 3), mode: mode(bits(u8, 2)), pair, flags: array(lax, 2) });
  twice(() => {
    const stored = bytesOf('ef 0102 00ff');
    const live = overlay(Register, stored);
    expect([live.mode, live.pair, [...live.flags]]).toEqual(['low', '1.2', [false, true]]);
    live.mode = 'high';
    live.pair = '3.4';
    live.flags[0] = true;
    expect(hex(stored)).toBe('f7030401ff');
  });
});

test.each([new SyntaxError('no good'), 'no good'])(
  'what a function throws is the cause, under the path: %s',
  (cause) => {
    const fail = vi.fn(() => {
      throw cause;
    });
    const Outer = struct({ first: u8, rows: array(struct({ bad: convert(u8, fail, fail) }), 1) });
    const stored = bytesOf('0707');
    twice(() => {
      for (const [operation, run] of Object.entries({
        decode: () => decode(Outer, stored),
        encodeInto: () => encodeInto(Outer, { first: 1, rows: [{ bad: 1 }] }, stored),
        overlay: () => overlay(Outer, stored).rows[0].bad,
      })) {
        fail.mockClear();
        const error = errorOf(run);
        expect([String(error), error.cause]).toEqual([
          `RangeError: ${operation}: 'rows.0.bad': no good`,
          cause,
        ]);
        expect(fail.mock.calls).toEqual([[expect.any(Number)]]);
      }
    });
    expect(hex(stored)).toBe('0707');
  },
);

test('a function may decode and encode', () => {
  const Inner = list(text);
  const packed = convert(
    list(u8),
    (data: number[]) => decode(Inner, Uint8Array.from(data)),
    (names: string[]) => encode(Inner, names),
  );
  const Outer = list(struct({ packed, after: u8 }));
  const value = [
    { packed: ['a', 'bc'], after: 1 },
    { packed: [], after: 2 },
  ];
  twice(() => expect(decode(Outer, encode(Outer, value))).toEqual(value));
});

test('a function that takes the bytes away ends the read', () => {
  let stored = new Uint8Array(2);
  const Pair = struct({
    a: convert(u8, () => structuredClone(stored, { transfer: [stored.buffer] }), Number),
    b: u8,
  });
  twice(() =>
    expectError(RangeError, /^decode: 'a': .*shrank/, () => decode(Pair, (stored = new Uint8Array(2)))),
  );
});

test.each([
  [RangeError, /^encode: -1 is not a whole number/, () => encode(mode(u8), 'loud')],
  [TypeError, /^convert: expected a function to write/, () => convert(u8, String)],
  [TypeError, /^convert: .*reserved/, () => mode(reserved(u8, 0))],
  [TypeError, /^array: .*bits/, () => array(mode(bits(u8, 1)), 1)],
  [TypeError, /^optional: .*fixed/, () => optional(json)],
] as [ErrorConstructor, RegExp, () => unknown][])('misuse is refused: case %#', expectError);
