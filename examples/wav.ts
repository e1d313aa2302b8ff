// Writes a WAV file through a layout, and reads it back.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { array, chars, decode, encodeInto, i16, layout, reserved, u16, u32 } from 'fusion-seq/binary';

const Header = layout([
  ['riff', reserved(chars(4), 'RIFF')],
  ['restSize', u32],
  ['wave', reserved(chars(8), 'WAVEfmt ')],
  ['formatSize', reserved(u32, 16)],
  ['pcm', reserved(u16, 1)],
  ['channels', u16],
  ['rate', u32],
  ['bytesPerSecond', u32],
  ['bytesPerFrame', u16],
  ['bitsPerSample', u16],
  ['data', reserved(chars(4), 'data')],
  ['dataSize', u32],
]);

const rate = 8000;
const tone = Array.from({ length: rate }, (_, tick) =>
  Math.round(10_000 * Math.sin((2 * Math.PI * 440 * tick) / rate)),
);
const dataSize = 2 * tone.length;

const bytes = new Uint8Array(Header.size + dataSize);
const header = {
  restSize: bytes.length - 8,
  channels: 1,
  rate,
  bytesPerSecond: 2 * rate,
  bytesPerFrame: 2,
  bitsPerSample: 16,
  dataSize,
};
encodeInto(array(i16, tone.length), tone, bytes, encodeInto(Header, header, bytes));

const folder = mkdtempSync(join(tmpdir(), 'tone-'));
writeFileSync(join(folder, 'tone.wav'), bytes);
const file = readFileSync(join(folder, 'tone.wav'));
rmSync(folder, { recursive: true });

const found = decode(Header, file);
const samples = decode(array(i16, found.dataSize / found.bytesPerFrame), file, Header.size);
console.log(`${Header.size} bytes of header, ${samples.length / found.rate} s at ${found.rate} Hz`);
console.log(samples.slice(0, 4));

// Prints:
// 44 bytes of header, 1 s at 8000 Hz
// [ 0, 3387, 6374, 8607 ]
