// Whole files of chunks, each with a length and a kind that say what follows.

import { Parser } from 'binary-parser';
import {
  array,
  bytes,
  chars,
  decode,
  encode,
  extend,
  i32,
  layout,
  u16,
  u32,
  u8,
  until,
} from 'fusion-seq/binary';
import * as restructure from 'restructure';
import { contest, heading } from '../harness/harness.js';

const kinds = { end: 0, point: 1, name: 2, samples: 3, data: 4 };

const Head = layout(Object.entries({ length: u32, kind: u8 }), { endian: 'big', pack: 1 });
// One line for each kind.
// prettier-ignore
const Chunk = extend(Head, ({ length, kind }) => {
  if (kind === kinds.point) return [['x', i32], ['y', i32], ['level', u16], ['sum', u32]];
  if (kind === kinds.name) return [['name', chars(length)], ['sum', u32]];
  if (kind === kinds.samples) return [['samples', array(u16, length / 2)], ['sum', u32]];
  return [['data', bytes(length)], ['sum', u32]];
});
const File = until(Chunk, ({ kind }) => kind === kinds.end);

// Its payloads are views of the file. Ours are copies, each with a buffer of its own.
const parser = new Parser().array('chunks', {
  type: new Parser()
    .uint32be('length')
    .uint8('kind')
    .choice({
      tag: 'kind',
      choices: {
        [kinds.point]: new Parser().int32be('x').int32be('y').uint16be('level'),
        [kinds.name]: new Parser().string('name', { length: 'length' }),
        [kinds.samples]: new Parser().array('samples', { type: 'uint16be', lengthInBytes: 'length' }),
      },
      defaultChoice: new Parser().buffer('data', { length: 'length' }),
    })
    .uint32be('sum'),
  readUntil: ({ kind }) => kind === kinds.end,
});

const { int32be, uint32be, uint16be, uint8 } = restructure;
const payload = { data: new restructure.Buffer('length'), sum: uint32be };
const restructured = new restructure.Array(
  new restructure.VersionedStruct('kind', {
    header: { length: uint32be, kind: uint8 },
    [kinds.point]: { x: int32be, y: int32be, level: uint16be, sum: uint32be },
    [kinds.name]: { name: new restructure.String('length', 'utf8'), sum: uint32be },
    [kinds.samples]: { samples: new restructure.Array(uint16be, ({ length }) => length / 2), sum: uint32be },
    [kinds.data]: payload,
    [kinds.end]: payload,
  }),
);

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
const numbers = (length, limit) => Array.from({ length }, () => below(limit));

const bodies = {
  point: () => [10, { x: below(1e6), y: -1 - below(1e6), level: below(1000) }],
  name: (length = 1 + below(40)) => [
    length,
    { name: String.fromCharCode(...numbers(length, 26).map((letter) => 97 + letter)) },
  ],
  samples: (count = below(32)) => [2 * count, { samples: numbers(count, 65536) }],
  data: (length = below(256)) => [length, { data: Uint8Array.from(numbers(length, 256)) }],
  end: () => bodies.data(0),
};

function chunksOf(names) {
  return Array.from({ length: 10_000 }, (_, index) => {
    const name = index === 9_999 ? 'end' : names[below(names.length)];
    const [length, body] = bodies[name]();
    return { length, kind: kinds[name], ...body, sum: below(2 ** 30) };
  });
}

const comparable = (chunks) => chunks.map((chunk) => ({ ...chunk, data: chunk.data && [...chunk.data] }));

heading('A file of 10,000 chunks, through `until` and `extend`');
const fileOf = (...names) => Buffer.from(encode(File, chunksOf(names)));
const mixed = fileOf('point', 'name', 'samples', 'data');
for (const [title, file] of Object.entries({
  'chunks of four kinds': mixed,
  'chunks with no `bytes`': fileOf('point', 'name', 'samples'),
  'chunks of `bytes` alone': fileOf('data'),
})) {
  await contest(
    `${title}: \`decode\``,
    [file],
    { ours: () => decode(File, file), 'binary-parser': () => parser.parse(file).chunks },
    { peer: 1 },
    comparable,
  );
}

// restructure finds a chunk's kind under `version`.
const chunks = decode(File, mixed);
const versioned = chunks.map((chunk) => Object.assign({ version: chunk.kind }, chunk));
await contest(
  'chunks of four kinds: `encode`',
  [chunks],
  { ours: () => encode(File, chunks), restructure: () => restructured.toBuffer(versioned) },
  { peer: 0.33 },
  (file) => Buffer.from(file),
);
