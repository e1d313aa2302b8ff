// Any truncation or changed byte of a valid file gives a value or our RangeError, for work in proportion to the file.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { js, struct } from '../../kit/binary.js';

const {
  aligned,
  array,
  bits,
  bool,
  bytes,
  chars,
  convert,
  cstring,
  decode,
  encode,
  extend,
  group,
  list,
  reserved,
  text,
  u8,
  u16,
  u32,
  u64,
  until,
} = js;

/** Every value that is read passes through here, so this counts both the steps and the allocations. */
let work = 0;
const counted = (type: unknown) =>
  convert(
    type,
    (value: unknown) => ((work += 1 + (value instanceof Uint8Array ? value.length : 0)), value),
    (value: unknown) => value,
  );

const [byte, word] = [counted(u8), counted(u16)];
const Head = struct({ kind: bits(u8, 3), flag: bits(bool, 1), size: u32, rows: u64 }, { pack: 2 });
const bodies = [
  ({ size }: any) => counted(bytes(size)),
  ({ size, rows }: any) => array(counted(array(word, size)), rows),
  ({ size }: any) => array(Record, size),
  () => until(counted(cstring), (name: string) => !name),
  () => group([['names', aligned(list(counted(text)), 8)]]),
  ({ size }: any) => convert(chars(size), JSON.parse, JSON.stringify),
];
const Record: unknown = counted(
  extend(Head, (head: any) => [
    ['body', bodies[head.kind](head)],
    ['sum', byte],
  ]),
);
const File = struct({ magic: reserved(chars(4), 'DMG'), records: until(Record) });

const record = (kind: number, size: number, body: unknown, rows = 0) => ({
  kind,
  flag: true,
  size,
  rows: BigInt(rows),
  body,
  sum: 7,
});
const { records } = fc.letrec((tie) => ({
  records: fc.array(tie('record'), { maxLength: 3, depthIdentifier: 'records' }),
  record: fc.oneof(
    { maxDepth: 2 },
    fc.uint8Array().map((data) => record(0, data.length, data)),
    fc
      .tuple(fc.nat(2), fc.nat(3))
      .map(([size, rows]) => record(1, size, Array(rows).fill(Array(size).fill(9)), rows)),
    tie('records').map((inner: any) => record(2, inner.length, inner)),
    fc.array(fc.string({ minLength: 1 }), { maxLength: 2 }).map((names) => record(3, 0, [...names, ''])),
    fc.array(fc.string({ unit: 'binary' }), { maxLength: 2 }).map((names) => record(4, 0, { names })),
    fc.nat().map((count) => record(5, 16, [count])),
  ),
}));

function expectSurvived(file: Uint8Array) {
  work = 0;
  try {
    decode(File, file);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.startsWith('decode: '))) throw error;
  }
  // The constant is the allowance of items that take no bytes.
  if (work > 4 * file.length + 65_536) expect.fail(`${work} steps for ${file.length} bytes`);
}

test('a damaged file is read or refused, in linear time and memory', () => {
  fc.assert(
    fc.property(records, fc.integer({ min: 1, max: 255 }), (value, flipped) => {
      const file = encode(File, { records: value });
      expect(decode(File, file)).toEqual({ records: value });
      for (let at = 0; at < file.length; at++) {
        expectSurvived(file.subarray(0, at));
        for (const changed of [255, file[at] ^ flipped]) expectSurvived(file.with(at, changed));
      }
    }),
    { seed: 20260101, numRuns: 30 },
  );
});
