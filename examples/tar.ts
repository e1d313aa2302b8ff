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

/** Octal digits and a zero byte. A field of zero bytes, as in the blocks that end an archive, is `undefined`. */
const octal = (size: number) =>
  convert(
    chars(size),
    (digits) => {
      if (!/^ *[0-7]* *$/.test(digits)) throw new Error(`'${digits}' is not octal`);
      return digits.trim() ? parseInt(digits, 8) : undefined;
    },
    (value) => value?.toString(8).padStart(size - 1, '0') ?? '',
  );

const Header = layout([
  ['name', chars(100)],
  ['mode', octal(8)],
  ['owner', octal(8)],
  ['group', octal(8)],
  ['size', octal(12)],
  ['modified', octal(12)],
  ['checksum', octal(7)],
  ['blank', chars(1)],
  ['kind', chars(1)],
  ['link', chars(100)],
  ['magic', chars(6)],
  ['version', chars(2)],
  ['ownerName', chars(32)],
  ['groupName', chars(32)],
  ['major', octal(8)],
  ['minor', octal(8)],
  ['prefix', chars(155)],
  ['unused', bytes(12)],
]);

// Data is padded to whole blocks. The blocks of zeros at the end read as entries with no name.
const Entry = extend(Header, ({ size = 0 }) => [
  ['data', bytes(size)],
  ['padding', reserved(chars(-size & 511), '')],
]);
export const Tar = until(Entry);

const nothing = decode(Entry, new Uint8Array(Header.size));

function entryOf(name: string, text: string): Infer<typeof Entry> {
  const data = new TextEncoder().encode(text);
  const entry = {
    ...nothing,
    name,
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

const archive = encode(Tar, [entryOf('hello.txt', 'Hello'), entryOf('größe.txt', '42'), nothing, nothing]);

console.log(`${archive.length / 512} blocks`);
for (const { name, data } of decode(Tar, archive))
  if (name) console.log(name, new TextDecoder().decode(data));

// Prints:
// 6 blocks
// hello.txt Hello
// größe.txt 42
