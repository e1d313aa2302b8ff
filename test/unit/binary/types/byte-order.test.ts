import { expect, test } from 'vitest';
import { errorOf, hex, js, struct, twice } from '../../../kit/binary.js';

const {
  aligned,
  array,
  convert,
  decode,
  encode,
  extend,
  group,
  list,
  optional,
  reserved,
  tagged,
  u8,
  u16,
  until,
} = js;

const big = { endian: 'big' };
const refusal = (path: unknown[]) => ({
  name: 'TypeError',
  message: expect.stringMatching(/group\(\).*endian/),
  path,
});

test.each<[string, (inner: unknown) => unknown, unknown[]]>([
  ['directly', (inner) => inner, []],
  ['in an array', (inner) => array(inner, 1), []],
  ['in a list', list, []],
  ['in an until', (inner) => until(inner), []],
  ['in an optional', optional, []],
  ['in a variant', (inner) => tagged([['one', inner]]), ['one']],
  ['in a group', (inner) => group([['one', inner]]), ['one']],
  ['aligned', (inner) => aligned(inner, 8), []],
  ['converted', (inner) => convert(inner, Object, Object), []],
  ['reserved', (inner) => reserved(inner, { n: 1 }), []],
  ['as a head', (inner) => extend(inner, () => []), []],
])('a layout inside a big-endian one must state its byte order: %s', (_, hold, path) => {
  for (const options of [undefined, { pack: 1 }, { endian: undefined }]) {
    const held = hold(struct({ n: u16 }, options));
    expect(errorOf(() => struct({ held }, big))).toMatchObject(refusal(['held', ...path]));
    expect(struct({ outer: struct({ held }, { endian: 'little' }) }, big).align).toBeGreaterThan(0);
  }
  for (const options of [big, { endian: 'little' }])
    expect(struct({ held: hold(struct({ n: u16 }, options)) }, big).align).toBeGreaterThan(0);
});

test('one that the function of an extend gives is refused with its record', () => {
  const types = [group([['n', u16]]), struct({ n: u16 })];
  const Record = extend(struct({ kind: u8 }, big), ({ kind }: any) => [['body', types[kind]]]);
  twice(() => {
    expect(errorOf(() => decode(Record, Uint8Array.of(1, 0, 0, 2)))).toMatchObject(refusal(['body']));
    expect(hex(encode(Record, { kind: 0, body: { n: 2 } }))).toBe('00000002');
    expect(errorOf(() => encode(Record, { kind: 1, body: { n: 2 } }))).toMatchObject(refusal(['body']));
  });
});
