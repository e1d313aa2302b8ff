// Declares a whole PNG file, writes one, and reads it back.

import { deflateSync, inflateSync } from 'node:zlib';
import {
  bytes,
  chars,
  decode,
  encode,
  extend,
  type Infer,
  layout,
  reserved,
  u32,
  u8,
  until,
} from 'fusion-seq/binary';

const options = { endian: 'big', pack: 1 } as const;

const Head = layout(
  [
    ['length', u32],
    ['type', chars(4)],
  ],
  options,
);
const Body = extend(Head, ({ length, type }) =>
  type === 'IHDR'
    ? [
        ['width', u32],
        ['height', u32],
        ['depth', u8],
        ['colour', u8],
        ['methods', reserved(bytes(2), new Uint8Array(2))],
        ['interlace', u8],
      ]
    : [['data', bytes(length)]],
);
const Chunk = extend(Body, () => [['crc', u32]]);

export const Png = layout(
  [
    ['magic', reserved(bytes(8), new Uint8Array([137, 80, 78, 71, 13, 10, 26, 10]))],
    ['chunks', until(Chunk, (chunk) => chunk.type === 'IEND')],
  ],
  options,
);

/** Adds the CRC-32 of all but the length. */
function sealed(body: Infer<typeof Body>): Infer<typeof Chunk> {
  let crc = -1;
  for (const byte of encode(Body, body).subarray(4)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return { ...body, crc: ~crc >>> 0 };
}

/** The rows of pixels. They are one compressed stream, which a writer may cut into any number of IDAT chunks. */
export function rowsOf({ chunks }: Infer<typeof Png>): Uint8Array {
  const parts = chunks.flatMap((chunk) => (chunk.type === 'IDAT' && 'data' in chunk ? [chunk.data] : []));
  return inflateSync(Buffer.concat(parts));
}

// Two rows of two grey pixels. Each row starts with the number of its filter.
const pixels = deflateSync(new Uint8Array([0, 0, 255, 0, 255, 0]));
export const file = encode(Png, {
  chunks: [
    sealed({ length: 13, type: 'IHDR', width: 2, height: 2, depth: 8, colour: 0, interlace: 0 }),
    ...[pixels.subarray(0, 5), pixels.subarray(5)].map((data) =>
      sealed({ length: data.length, type: 'IDAT', data }),
    ),
    sealed({ length: 0, type: 'IEND', data: new Uint8Array(0) }),
  ],
});

const image = decode(Png, file);
console.log(image.chunks.map(({ type }) => type).join(' '));
for (const chunk of image.chunks) {
  if ('width' in chunk) console.log(`${chunk.width} by ${chunk.height}:`, [...rowsOf(image)]);
  else if (chunk.type === 'IEND') console.log('last CRC:', chunk.crc.toString(16));
}

// Prints:
// IHDR IDAT IDAT IEND
// 2 by 2: [ 0, 0, 255, 0, 255, 0 ]
// last CRC: ae426082
