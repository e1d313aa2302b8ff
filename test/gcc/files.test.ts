// The recipes read files that other tools write, and encode them back byte for byte.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { configure } from 'fusion-seq';
import {
  array,
  bits,
  bytes,
  chars,
  cstring,
  decode,
  encode,
  extend,
  layout,
  reserved,
  u16,
  u32,
  until,
} from 'fusion-seq/binary';
import { afterAll, describe, expect, test, vi } from 'vitest';

vi.spyOn(console, 'log').mockImplementation(() => {});
const { Png, rowsOf } = await import('../../examples/png.js');
const { archive, filesIn, Tar } = await import('../../examples/tar.js');
const { file: ownWav, Wav } = await import('../../examples/wav.js');

const folder = mkdtempSync(join(tmpdir(), 'fusion-seq-'));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: folder });
const python = (program: string) =>
  run(
    'python3',
    '-c',
    `import io, sys\nout = io.BytesIO()\n${program}\nsys.stdout.buffer.write(out.getvalue())`,
  );

const contents = { 'tree/a.txt': 'Hello', 'tree/block': 'b'.repeat(512), 'tree/größe': '' };
mkdirSync(join(folder, 'tree'));
for (const [name, text] of Object.entries(contents)) writeFileSync(join(folder, name), text);
symlinkSync('a.txt', join(folder, 'tree/link'));
const textOf = (data: Uint8Array) => Buffer.from(data).toString();
const textsIn = (tar: Uint8Array) =>
  Object.fromEntries([...filesIn(tar)].map(([path, data]) => [path, textOf(data)]));

/** A path that needs the `prefix` field, and one too long for it, whose 100th byte is inside a character. */
const deepPath = `deep/${'d'.repeat(90)}/${'f'.repeat(60)}`;
const longPath = `long/${'ö'.repeat(80)}`;
for (const path of [deepPath, longPath]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), 'far');
}

/** Decodes `file`, after checking that its value gives the same bytes. */
function roundTrip(type: any, file: Buffer): any {
  expect(Buffer.from(encode(type, decode(type, file)))).toEqual(file);
  return decode(type, file);
}

/** The same for an archive, whose blocks past the first one of zeros are no part of its value. */
function tarEntries(file: Buffer) {
  const again = Buffer.from(encode(Tar, decode(Tar, file)));
  expect(Buffer.concat([again], file.length)).toEqual(file);
  return decode(Tar, file);
}

const ZipRecord = extend(
  layout(
    [
      ['magic', reserved(chars(2), 'PK')],
      ['kind', u16],
    ],
    { pack: 1 },
  ),
  ({ kind }) => {
    if (kind === 0x0605)
      return [
        ['disks', bytes(16)],
        ['commentSize', u16],
      ];
    const sizes = [
      ['nameSize', u16],
      ['extraSize', u16],
    ] as const;
    return kind === 0x0403
      ? [['method', bytes(14)], ['packedSize', u32], ['size', u32], ...sizes]
      : [['method', bytes(24)], ...sizes, ['commentSize', u16], ['place', bytes(12)]];
  },
);
const Zip = until(
  extend(ZipRecord, ({ nameSize = 0, extraSize = 0, commentSize = 0, packedSize = 0 }: any) => [
    ['name', chars(nameSize)],
    ['extra', bytes(extraSize)],
    ['comment', chars(commentSize)],
    ['data', bytes(packedSize)],
  ]),
  ({ kind }) => kind === 0x0605,
);

const gitOptions = { endian: 'big', pack: 1 } as const;
const GitEntry = extend(
  layout(
    [
      ['stat', array(u32, 10)],
      ['hash', bytes(20)],
      ['flags', bits(u16, 4)],
      ['nameSize', bits(u16, 12)],
      ['name', cstring],
    ],
    gitOptions,
  ),
  ({ nameSize }) => [['padding', reserved(chars(-(63 + nameSize) & 7), '')]],
);
const GitIndex = extend(
  layout(
    [
      ['magic', reserved(chars(4), 'DIRC')],
      ['version', u32],
      ['count', u32],
    ],
    gitOptions,
  ),
  ({ count }) => [
    ['entries', array(GitEntry, count)],
    ['rest', until(bytes(1))],
  ],
);

describe.each(['never', 'always'] as const)('with codegen %s', (codegen) => {
  test.beforeEach(() => void configure({ codegen }));

  test.each(['gnu', 'ustar', 'pax'])('an archive from tar, in the %s format', (format) => {
    const file = run('tar', '-c', `--format=${format}`, '-f', '-', 'tree', 'deep');
    const links = tarEntries(file).filter(({ kind }) => kind === '2');
    expect(textsIn(file)).toEqual({ ...contents, [deepPath]: 'far' });
    expect(links.map(({ name, link }) => [decode(cstring, name), decode(cstring, link)])).toEqual([
      ['tree/link', 'a.txt'],
    ]);
  });

  test.each([['--format=gnu'], ['--format=pax'], ['--format=gnu', '--incremental']])(
    'a long name from tar %s %s',
    (...options) => {
      const file = run('tar', '-c', ...options, '-f', '-', 'long', 'tree');
      expect(textsIn(file)).toEqual({ ...contents, [longPath]: 'far' });
    },
  );

  test.each(['USTAR', 'GNU', 'PAX'])("an archive from Python's tarfile, in the %s format", (format) => {
    const file = python(`import tarfile
with tarfile.open(fileobj=out, mode='w', format=tarfile.${format}_FORMAT) as archive:
    for name in ['deep', 'tree']: archive.add(name)`);
    expect(textsIn(file)).toEqual({ ...contents, [deepPath]: 'far' });
  });

  test("GNU tar's numbers in base 256", () => {
    const options = ['--format=gnu', '--owner=big:3000000000', '--mtime=@-1000'];
    const [entry] = tarEntries(run('tar', '-c', ...options, '-f', '-', 'tree/a.txt'));
    expect(entry).toMatchObject({ owner: 3_000_000_000, modified: -1000, size: 5 });
  });

  test('what follows the end of an archive is not read', () => {
    const first = run('tar', '-c', '-f', '-', 'tree/a.txt');
    for (const rest of [run('tar', '-c', '-f', '-', 'tree/block'), Buffer.from('a signature')])
      expect(textsIn(Buffer.concat([first, rest]))).toEqual({ 'tree/a.txt': 'Hello' });
  });

  test('tar and Python read what the recipes write', () => {
    writeFileSync(join(folder, 'own.tar'), archive);
    writeFileSync(join(folder, 'own.wav'), ownWav);
    expect(textOf(run('tar', '-xOf', 'own.tar'))).toBe('Hello42');
    expect(textOf(python("import wave\nprint(wave.open('own.wav').getnframes())"))).toBe('8000\n');
  });

  test("a WAV file from Python's wave, whose odd last chunk has no pad byte", () => {
    const file = python(`import wave
with wave.open(out, 'wb') as sound:
    sound.setparams((1, 1, 8000, 0, 'NONE', ''))
    sound.writeframes(bytes([1, 2, 3]))`);
    expect(file).toHaveLength(47);
    expect(roundTrip(Wav, file).chunks[1]).toEqual({ id: 'data', size: 3, data: Uint8Array.of(1, 2, 3) });
    expect(() => decode(Wav, file.subarray(0, -1))).toThrow(/too few bytes/);
  });

  test("a WAV file from Python's wave, with more chunks after its sound", () => {
    const file = python(`import struct, wave
with wave.open(out, 'wb') as sound:
    sound.setparams((2, 2, 44100, 0, 'NONE', ''))
    sound.writeframes(bytes(range(8)))
out.write(b'odd ' + struct.pack('<I', 1) + b'x\\0' + b'LIST' + struct.pack('<I', 4) + b'INFO')
out.seek(4)
out.write(struct.pack('<I', len(out.getvalue()) - 8))`);
    expect(roundTrip(Wav, file).chunks).toMatchObject([
      { id: 'fmt ', channels: 2, rate: 44100, bitsPerSample: 16 },
      { id: 'data', data: Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7) },
      { id: 'odd ', size: 1 },
      { id: 'LIST', size: 4 },
    ]);
  });

  test("a PNG file from Python's struct and zlib, with its pixels in two chunks", () => {
    const file = python(`import struct, zlib
out.write(b'\\x89PNG\\r\\n\\x1a\\n')
header = struct.pack('>IIBBBBB', 300, 1, 8, 0, 0, 0, 0)
rows = zlib.compress(bytes(301))
for kind, data in [(b'IHDR', header), (b'tEXt', b'Title\\0Black'), (b'IDAT', rows[:7]), (b'IDAT', rows[7:]), (b'IEND', b'')]:
    out.write(struct.pack('>I', len(data)) + kind + data + struct.pack('>I', zlib.crc32(kind + data)))`);
    const { chunks } = roundTrip(Png, file);
    expect(chunks).toMatchObject([
      { width: 300, height: 1 },
      { type: 'tEXt' },
      { type: 'IDAT' },
      { type: 'IDAT' },
      { crc: 0xae426082 },
    ]);
    expect(rowsOf({ chunks })).toEqual(Buffer.alloc(301));
  });

  test("an archive from Python's zipfile", () => {
    const file = python(`import zipfile
with zipfile.ZipFile(out, 'w', zipfile.ZIP_DEFLATED) as archive:
    archive.comment = b'All of it'
    for name in ['tree/a.txt', 'tree/block']: archive.write(name)`);
    const records = roundTrip(Zip, file);
    expect(records.map(({ name, comment }: any) => name || comment).join()).toBe(
      'tree/a.txt,tree/block,tree/a.txt,tree/block,All of it',
    );
    expect(textOf(inflateRawSync(records[1].data))).toBe(contents['tree/block']);
  });

  test('an index from git', () => {
    // Under a hook, git's own variables would point at the repository that is being tested.
    const git = (...args: string[]) =>
      execFileSync('git', args, { cwd: folder, env: { PATH: process.env.PATH } });
    git('init', '-q');
    git('add', 'tree');
    const { entries } = roundTrip(GitIndex, readFileSync(join(folder, '.git/index')));
    expect(entries.map(({ name }: any) => name)).toEqual([...Object.keys(contents), 'tree/link']);
  });
});

test.each(["'excel'", "'excel-tab'", "'unix'", "delimiter=';'"])(
  "a file from Python's csv, with %s",
  (options) => {
    const file = join(folder, 'sales.csv');
    writeFileSync(
      file,
      python(`import csv
rows = [['Item', 'Price', 'Sold', 'Gift'], ['Tea, "green"; hot', 4.5, '2024-05-01', True]]
csv.writer(sys.stdout, ${options}).writerows(rows)`),
    );
    const printed = execFileSync(process.execPath, ['--import', 'tsx', 'examples/csv.ts', file], {
      cwd: join(import.meta.dirname, '../..'),
      env: {},
    });
    expect(textOf(printed)).toBe('Tea, "green"; hot 4.50 2024-05-01T00:00:00.000Z true\n');
  },
);
