import { configure } from 'fusion-seq';
import { afterEach, expect, test, vi } from 'vitest';
import { expectError, js as core } from '../../../kit/kinds.js';
import { bytesOf, errorOf, expectFormat, hex, js, struct, twice } from '../../../kit/binary.js';

const {
  aligned,
  array,
  bits,
  bytes,
  chars,
  convert,
  cstring,
  decode,
  encode,
  encodeInto,
  extend,
  group,
  list,
  overlay,
  reserved,
  u8,
  u16,
  u32,
  u64,
  until,
} = js;
afterEach(() => vi.unstubAllGlobals());

/** `extend`, with the fields as an object. */
const then = (head: unknown, fields: (head: any) => object) =>
  extend(head, (value: unknown) => Object.entries(fields(value)));
const of = (...values: number[]) => Uint8Array.from(values);

const Count = struct({ n: u8 });
const Blob = then(Count, ({ n }) => ({ data: bytes(n) }));
const Words = then(Count, ({ n }) => ({ words: array(u16, n) }));
const Either = then(Count, ({ n }) => (n ? { name: cstring } : {}));
const Tree: unknown = then(Count, ({ n }) => ({ children: array(Tree, n) }));

test.each([
  ['02 0708', Blob, { n: 2, data: of(7, 8) }],
  ['02 00 0100 0200', Words, { n: 2, words: [1, 2] }],
  ['00 01 6100', until(Either), [{ n: 0 }, { n: 1, name: 'a' }]],
  ['01 0007', then(struct({ n: u8 }, { endian: 'big', pack: 1 }), () => ({ a: u16 })), { n: 1, a: 7 }],
  [
    '0100000000000000 61',
    then(struct({ n: u64 }, { pack: 1 }), ({ n }) => ({ a: chars(n) })),
    { n: 1n, a: 'a' },
  ],
  // The tail starts in what would be the head's padding, and the whole is padded.
  ['01000000 02 07 0000', then(struct({ a: u32, b: u8 }), () => ({ c: u8 })), { a: 1, b: 2, c: 7 }],
  ['0100 6161 00 07', then(struct({ a: u16, b: cstring }), () => ({ c: u8 })), { a: 1, b: 'aa', c: 7 }],
  ['01000000 02', then(struct({ a: u32, b: u8 }), () => ({ rest: until(u8) })), { a: 1, b: 2, rest: [] }],
  // Bit-fields share a byte across the joint, even past an empty tail or a member of varying size.
  ['1b', then(struct({ n: bits(u8, 3) }), ({ n }) => ({ a: bits(u8, n) })), { n: 3, a: 3 }],
  [
    '00 03',
    then(
      then(struct({ s: cstring, a: bits(u8, 1) }), () => ({})),
      () => ({ b: bits(u8, 1) }),
    ),
    { s: '', a: 1, b: 1 },
  ],
  [
    '01 01 02 61 00 00 0700',
    then(
      then(Blob, () => ({ m: u8 })),
      ({ n, m }) => ({ a: chars(n + m), b: u16 }),
    ),
    { n: 1, data: of(1), m: 2, a: 'a', b: 7 },
  ],
  // One key has another type in each record.
  [
    '00 07 01 00 0800 02 0003 03 0b 00 07',
    until(then(Count, ({ n }) => ({ a: [u8, u16, bytes(2), bits(u8, 4)][n] }))),
    [
      { n: 0, a: 7 },
      { n: 1, a: 8 },
      { n: 2, a: of(0, 3) },
      { n: 3, a: 11 },
      { n: 0, a: 7 },
    ],
  ],
  ['01 09', then(Count, ({ n }) => ({ pad: reserved(bytes(n), of(9)) })), { n: 1 }],
  [
    '01 09 00 07',
    until(then(Count, ({ n }) => ({ a: n ? reserved(u8, 9) : u8 }))),
    [{ n: 1 }, { n: 0, a: 7 }],
  ],
  [
    '02000000 0107 00 00',
    list(Blob),
    [
      { n: 1, data: of(7) },
      { n: 0, data: of() },
    ],
  ],
  [
    '02 00 01 00',
    Tree,
    {
      n: 2,
      children: [
        { n: 0, children: [] },
        { n: 1, children: [{ n: 0, children: [] }] },
      ],
    },
  ],
  // It is placed by its head's alignment, and keeps or takes its options as its head does.
  [
    '07 01 00 0200 09',
    struct(
      {
        a: u8,
        b: then(struct({ n: u8 }, { endian: 'little' }), ({ n }) => ({ words: array(u16, n) })),
        c: u8,
      },
      { endian: 'big' },
    ),
    { a: 7, b: { n: 1, words: [2] }, c: 9 },
  ],
  ['07 00 01 00 0200', struct({ a: u8, b: aligned(Words, 2) }), { a: 7, b: { n: 1, words: [2] } }],
  [
    '01 0002',
    struct({ a: then(group([['n', u8]]), () => ({ b: u16 })) }, { endian: 'big', pack: 1 }),
    { a: { n: 1, b: 2 } },
  ],
  ['01 07', struct({ magic: reserved(Blob, { n: 1, data: of(7) }) }), {}],
  [
    '01 07',
    convert(
      Blob,
      ({ data }: any) => data,
      (data: Uint8Array) => ({ n: data.length, data }),
    ),
    of(7),
  ],
])('the stored format: %s', expectFormat);

test("keys are data, and come in order, the head's first", () => {
  const Odd = extend(
    js.layout([
      ['z', u8],
      ['__proto__', u8],
    ]),
    () => [
      ['constructor', u8],
      ['"\n', u8],
    ],
  );
  twice(() =>
    expect(Object.entries(decode(Odd, of(1, 2, 3, 4))).join()).toBe('z,1,__proto__,2,constructor,3,"\n,4'),
  );
});

test('the function is asked for each record, so it may follow state of its own', () => {
  let width = 0;
  const Growing = until(then(struct({}), () => ({ data: bytes(++width) })));
  twice(() => {
    width = 0;
    expect(decode(Growing, of(1, 2, 3))).toEqual([{ data: of(1) }, { data: of(2, 3) }]);
  });
});

test('the function gets a head of its own on reading, and the checked value on writing', () => {
  const fieldsAfter = vi.fn((head) => (Object.freeze(head), [['a', u8]]));
  const Pair = extend(Count, fieldsAfter);
  twice(() => {
    fieldsAfter.mockClear();
    const value = decode(Pair, of(1, 2));
    value.a++;
    encode(Pair, value);
    expectError(TypeError, /^encode: 'n': expected a number/, () => encode(Pair, {}));
    expect(fieldsAfter.mock.calls).toEqual([[{ n: 1 }], [{ n: 1, a: 3 }]]);
  });
});

test('the function gets an array where a typed array stood for one', () => {
  const Parts = extend(struct({ sizes: array(u8, 2) }), ({ sizes }: any) =>
    sizes.map((size: number, index: number) => [`p${index}`, chars(size)]),
  );
  twice(() => expect(hex(encode(Parts, { sizes: of(1, 2), p0: 'a', p1: 'b' }))).toBe('0102616200'));
});

test('the function may decode and encode, with this very type', () => {
  const Echo: unknown = then(struct({ n: u8, s: cstring }), ({ n }) => ({
    data: bytes(n && encode(Echo, decode(Echo, of(0, 97, 97, 0))).length - 3),
  }));
  expectFormat('01 00 07 00 00', until(Echo), [
    { n: 1, s: '', data: of(7) },
    { n: 0, s: '', data: of() },
  ]);
});

test('what the function throws is the cause, under the path, and nothing is written', () => {
  const File = struct({ records: until(then(Count, ({ n }) => ({ data: bytes(n - 1) }))) });
  const target = of(9, 9, 9);
  twice(() => {
    for (const run of [
      () => decode(File, of(1, 0)),
      () => encodeInto(File, { records: [{ n: 1, data: of() }, { n: 0 }] }, target),
    ]) {
      const error = errorOf(run);
      expect(String(error)).toMatch(/^RangeError: \w+: 'records\.1': bytes: -1 is not a valid length/);
      expect(error.cause).toEqual(new RangeError('bytes: -1 is not a valid length'));
    }
  });
  expect(target).toEqual(of(9, 9, 9));
});

test('a count from the data is checked before anything is allocated', () => {
  const Big = struct({ n: u32 });
  const Table = then(Big, ({ n }) => ({ rows: array(array(u64, 1000), n) }));
  const Grid = then(Big, ({ n }) => ({ rows: array(array(u8, 0), n) }));
  twice(() => {
    expectError(RangeError, /^decode: 'rows': too few bytes/, () =>
      decode(Table, bytesOf('ffffffff 00000000')),
    );
    expectError(RangeError, /^decode: 'rows': .*take no bytes/, () => decode(Grid, bytesOf('ffffffff')));
    expectError(RangeError, /^encode: 'rows': expected 4294967295 elements, got 0/, () =>
      encode(Table, { n: 2 ** 32 - 1, rows: [] }),
    );
    expectError(RangeError, /^encode: 'data': expected 2 bytes, got 1/, () =>
      encode(Blob, { n: 2, data: of(1) }),
    );
  });
});

test('a record may hold another of the same shape, with other sizes', () => {
  const Nest: unknown = then(Count, ({ n }) => ({ inner: array(Nest, n && 1), data: bytes(n) }));
  const leaf = { n: 0, inner: [], data: of() };
  expectFormat('02 01 00 07 0809', Nest, {
    n: 2,
    inner: [{ n: 1, inner: [leaf], data: of(7) }],
    data: of(8, 9),
  });
});

test('a reserved member of a size from the data is not made until its bytes are known to be there', () => {
  const toStored = vi.fn((value: string) => value);
  const padded = (value: string) =>
    then(struct({ n: u32 }), ({ n }) => ({ pad: reserved(convert(chars(n), String, toStored), value) }));
  const Padded = padded('');
  expectError(RangeError, /^decode: 'pad': too few bytes/, () => decode(Padded, bytesOf('00000010')));
  expect(toStored).not.toHaveBeenCalled();

  const file = '00200000' + '00'.repeat(0x2000);
  expectFormat(file, Padded, { n: 0x2000 });
  expectError(RangeError, /^decode: 'pad': found "a"/, () => decode(Padded, bytesOf(file).fill(97, 4, 5)));
  expectError(RangeError, /^decode: 'pad': reserved: .*zero/, () => decode(padded('\0'), bytesOf(file)));
});

test('a function that decodes does not renew the allowance of items of no size', () => {
  const Rows = until(then(Count, () => ({ rows: array(bytes(decode(u8, of(0))), 1000) })));
  expectError(RangeError, /take no bytes/, () => decode(Rows, new Uint8Array(100)));
});

test('a type that holds itself is followed 500 deep', () => {
  const chain = (depth: number) => new Uint8Array(depth).fill(1, 0, -1);
  const cyclic = { n: 1, children: [] as object[] };
  cyclic.children.push(cyclic);
  twice(() => {
    expectError(RangeError, /^decode: 'children.*nested more than 500 deep/, () =>
      decode(Tree, chain(100_000)),
    );
    expectError(RangeError, /^encode: 'children.*cyclic/, () => encode(Tree, cyclic));
    expect(encode(Tree, decode(Tree, chain(500)))).toEqual(chain(500));
  });
});

test('neither new lengths, new keys nor new layouts generate code without end', () => {
  configure({ codegen: 'always' });
  const construct = vi.fn((Real: FunctionConstructor, args: string[]) => new Real(...args));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  const File = until(
    then(struct({ n: u16 }, { pack: 1 }), ({ n }) => ({ [`k${n}`]: group([['items', array(u8, n % 7)]]) })),
  );
  const records = Array.from({ length: 2000 }, (_, n) => ({ n, [`k${n}`]: { items: Array(n % 7).fill(1) } }));
  expect(decode(File, encode(File, records))).toEqual(records);
  expect(construct.mock.calls.length).toBeLessThan(300);
});

const giving = (list: unknown) => () => decode(struct({ outer: extend(Count, () => list) }), of(0, 0, 0));

test.each([
  [/^\w+: 'outer\.a': extend: .*no type/, (n: number) => [['a', [u8][n]]]],
  [/^\w+: 'outer\.a': extend: .*no type/, (n: number) => [['a', n ? null : u8]]],
  [/^\w+: 'outer': extend: .*no field at entry 0/, (n: number) => [[['a', u8]][n]]],
  [/^\w+: 'outer': extend: .*no list/, (n: number) => [[['a', u8]]][n]],
])('a lookup by the data that finds nothing is a RangeError: case %#', (message, lookUp) => {
  const Outer = struct({ outer: extend(Count, ({ n }: any) => lookUp(n)) });
  twice(() => {
    expectError(RangeError, message, () => decode(Outer, of(1, 7)));
    expectError(RangeError, message, () => encode(Outer, { outer: { n: 1, a: 7 } }));
    expect(decode(Outer, of(0, 7))).toEqual({ outer: { n: 0, a: 7 } });
  });
});

test.each([
  [Either, { n: 0, name: 'x' }, ['name']],
  [Either, { n: 0, name: null }, ['name']],
  [Either, Object.assign(Object.create({ name: 'x' }), { n: 0 }), ['name']],
  [then(Either, () => ({ a: u8 })), { n: 0, name: 'x', a: 1 }, ['name']],
  [then(Count, ({ n }) => ({ a: n ? u8 : reserved(u8, 0) })), { n: 0, a: 1 }, ['a']],
  [struct({ rows: list(Either) }), { rows: [{ n: 0 }, { n: 0, name: '' }] }, ['rows', 1, 'name']],
])('a key that would be dropped is refused: case %#', (type, value, path) => {
  const target = new Uint8Array(16);
  for (const write of [encode, encodeInto, js.sizeOf])
    twice(() =>
      expect(errorOf(() => write(type, value, target))).toMatchObject({
        name: 'RangeError',
        message: expect.stringContaining('would be lost'),
        path,
      }),
    );
  expect(target).toEqual(new Uint8Array(16));
});

test('a key that holds undefined loses nothing, and a struct has no keys but its fields', () => {
  twice(() => expect(encode(Either, { n: 0, name: undefined })).toEqual(of(0)));
  expect(encode(Either, overlay(Count, of(0)))).toEqual(of(0));
  const Point = core.defineStruct(core.field('n', Number));
  expect(encode(Either, new Point(0))).toEqual(of(0));
});

test.each([
  [/^extend: the head must be/, () => extend(u8, () => [])],
  [/^extend: the head must be/, () => extend(convert(Count, String, Object), () => [])],
  [/^extend: expected a function/, () => extend(Count, [['a', u8]])],
  [/^overlay: .*fixed size/, () => overlay(Blob, of(0))],
  [/^encode: expected an object/, () => encode(Blob, null)],
  [/^decode: 'outer': expected an array/, giving({ a: u8 })],
  [/^decode: 'outer': entry 0/, giving(['a', u8])],
  [/^decode: 'outer': entry 0/, giving([[1, u8]])],
  [/^decode: 'outer': entry 0/, giving(Array(1))],
  [/^decode: 'outer\.a': expected a type/, giving([['a', bytes]])],
  [/^decode: 'outer\.n': the name is listed twice/, giving([['n', u8]])],
  [
    /^decode: 'outer\.a': the name is listed twice/,
    giving([
      ['a', u8],
      ['a', u8],
    ]),
  ],
] as [RegExp, () => unknown][])('misuse is refused: case %#', (message, run) =>
  expectError(TypeError, message, run),
);
