// Declares a whole tar archive, writes one, and reads it back.

import {
  bytes,
  chars,
  convert,
  decode,
  encode,
  extend,
  type Infer,
  layout,
  reserved,
  until,
} from 'fusion-seq/binary';

/** Text up to the first zero. Not `chars`, which would refuse a long name that GNU tar has cut inside a character. */
const textOf = (field: Uint8Array) => Buffer.from(field).toString().split('\0')[0];

/** Octal digits and a zero byte, or GNU's form: a top bit, then two's complement. An empty field is `undefined`. */
function readNumber(field: Uint8Array): number | undefined {
  if (field[0] & 0x80) {
    const value = BigInt.asIntN(8 * field.length - 1, BigInt(`0x${Buffer.from(field).toString('hex')}`));
    if (!Number.isSafeInteger(Number(value))) throw new Error(`${value} is too large`);
    return Number(value);
  }
  const digits = textOf(field).trim();
  if (!/^[0-7]*$/.test(digits)) throw new Error(`'${digits}' is not octal`);
  return digits ? parseInt(digits, 8) : undefined;
}

function writeNumber(value: number | undefined, size: number): Uint8Array {
  if (value === undefined) return new Uint8Array(size);
  const whole = BigInt(value);
  if (whole >= 0 && whole < 8 ** (size - 1))
    return encode(chars(size), whole.toString(8).padStart(size - 1, '0'));
  const topBit = 1n << BigInt(8 * size - 1);
  return Buffer.from((topBit | BigInt.asUintN(8 * size, whole)).toString(16), 'hex');
}

const numeric = (size: number) => convert(bytes(size), readNumber, (value) => writeNumber(value, size));

const Header = layout([
  ['name', bytes(100)],
  ['mode', numeric(8)],
  ['owner', numeric(8)],
  ['group', numeric(8)],
  ['size', numeric(12)],
  ['modified', numeric(12)],
  ['checksum', numeric(7)],
  ['blank', chars(1)],
  ['kind', chars(1)],
  ['link', bytes(100)],
  ['magic', chars(6)],
  ['version', chars(2)],
  ['ownerName', chars(32)],
  ['groupName', chars(32)],
  ['major', numeric(8)],
  ['minor', numeric(8)],
  ['prefix', bytes(155)],
  ['unused', bytes(12)],
]);

// Data is padded to whole blocks.
const Entry = extend(Header, ({ size = 0 }) => [
  ['data', bytes(size)],
  ['padding', reserved(chars(-size & 511), '')],
]);
// A block of zeros ends the archive, whatever follows it. It reads as an entry with no checksum.
export const Tar = until(Entry, ({ checksum }) => checksum === undefined);

/** The regular files of an archive, by their whole paths. */
export function filesIn(archive: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  // A path that does not fit in a header comes in an entry of its own, before its file.
  let longPath: string | undefined;
  for (const { name, prefix, magic, kind, data } of decode(Tar, archive).slice(0, -1)) {
    if (kind === 'L') longPath = textOf(data);
    else if (kind === 'x') longPath = /^\d+ path=(.*)$/m.exec(Buffer.from(data).toString())?.[1];
    else {
      // GNU's format, whose magic ends in a blank, keeps other things where POSIX has the prefix.
      const folder = magic === 'ustar' ? textOf(prefix) : '';
      const path = longPath ?? (folder ? `${folder}/${textOf(name)}` : textOf(name));
      if (kind === '0' || kind === '') files.set(path, data);
      longPath = undefined;
    }
  }
  return files;
}

const nothing = decode(Entry, new Uint8Array(Header.size));

function entryOf(name: string, text: string): Infer<typeof Entry> {
  const data = new TextEncoder().encode(text);
  const entry = {
    ...nothing,
    name: encode(chars(100), name),
    mode: 0o644,
    size: data.length,
    kind: '0',
    magic: 'ustar',
    version: '00',
    data,
  };
  // The sum counts its own field as eight blanks.
  const checksum = encode(Header, entry).reduce((sum, byte) => sum + byte, 8 * 32);
  return { ...entry, checksum, blank: ' ' };
}

const entries = [entryOf('hello.txt', 'Hello'), entryOf('größe.txt', '42'), nothing];
// Other tools expect a second block of zeros.
export const archive = Buffer.concat([encode(Tar, entries), encode(Entry, nothing)]);

console.log(`${archive.length / 512} blocks`);
for (const [path, data] of filesIn(archive)) console.log(path, textOf(data));

// Prints:
// 6 blocks
// hello.txt Hello
// größe.txt 42
