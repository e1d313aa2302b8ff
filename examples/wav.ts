// Declares a whole WAV file, with any chunks in any order, writes one, and reads it back.

import {
  array,
  bytes,
  chars,
  convert,
  decode,
  encode,
  extend,
  i16,
  type Infer,
  layout,
  reserved,
  sizeOf,
  u16,
  u32,
  until,
} from 'fusion-seq/binary';

const Body = extend(
  layout(
    [
      ['id', chars(4)],
      ['size', u32],
    ],
    { pack: 1 },
  ),
  ({ id, size }) =>
    id === 'fmt '
      ? [
          ['format', u16],
          ['channels', u16],
          ['rate', u32],
          ['bytesPerSecond', u32],
          ['bytesPerFrame', u16],
          ['bitsPerSample', u16],
          ['extension', bytes(size - 16)],
        ]
      : [['data', bytes(size)]],
);
// A chunk of odd size is followed by a zero.
const Chunk = extend(Body, ({ size }) => (size % 2 ? [['pad', reserved(chars(1), '')]] : []));

const Chunks = until(Chunk);

/** Chunks that fill `size` bytes. An odd size means that the last one lacks its zero, as when Python wrote it. */
const chunksIn = (size: number) =>
  convert(
    bytes(size),
    (stored) => decode(Chunks, size % 2 ? Buffer.concat([stored, new Uint8Array(1)]) : stored),
    (chunks) =>
      encode(Chunks, chunks).subarray(0, size % 2 && chunks[chunks.length - 1].size % 2 ? -1 : undefined),
  );

export const Wav = extend(
  layout(
    [
      ['riff', reserved(chars(4), 'RIFF')],
      ['restSize', u32],
      ['wave', reserved(chars(4), 'WAVE')],
    ],
    { pack: 1 },
  ),
  ({ restSize }) => [['chunks', chunksIn(restSize - 4)]],
);

const rate = 8000;
const tone = Array.from({ length: rate }, (_, tick) =>
  Math.round(10_000 * Math.sin((2 * Math.PI * 440 * tick) / rate)),
);
const sound = encode(until(i16), tone);

const chunks: Infer<typeof Chunk>[] = [
  {
    id: 'fmt ',
    size: 16,
    format: 1,
    channels: 1,
    rate,
    bytesPerSecond: 2 * rate,
    bytesPerFrame: 2,
    bitsPerSample: 16,
    extension: new Uint8Array(0),
  },
  { id: 'note', size: 3, data: encode(chars(3), 'A 4') },
  { id: 'data', size: sound.length, data: sound },
];
export const file = encode(Wav, { restSize: 4 + sizeOf(Chunks, chunks), chunks });

for (const chunk of decode(Wav, file).chunks) {
  if ('rate' in chunk) console.log(`${chunk.channels} channel at ${chunk.rate} Hz`);
  else if (chunk.id === 'data') console.log(`${chunk.size / 2} samples:`, decode(array(i16, 4), chunk.data));
  else console.log(`'${chunk.id}', of ${chunk.size} bytes`);
}

// Prints:
// 1 channel at 8000 Hz
// 'note', of 3 bytes
// 8000 samples: [ 0, 3387, 6374, 8607 ]
