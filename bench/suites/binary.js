import { Parser } from 'binary-parser';
import {
  array,
  decode,
  encode,
  encodeInto,
  f32,
  f64,
  i16,
  i32,
  layout,
  list,
  overlay,
  text,
  u16,
  u32,
  u8,
} from 'fusion-seq/binary';
import * as restructure from 'restructure';
import typedBinary from 'typed-binary';
import { Struct } from 'typed-struct';
import { contest, heading } from '../harness/harness.js';
import { many } from '../fixtures/subjects.js';

// The fields are in an order that needs no padding, since the peers would add none.
const fields = {
  time: f64,
  id: u32,
  offset: i32,
  x: f32,
  y: f32,
  count: u16,
  delta: i16,
  port: u16,
  kind: u8,
  level: u8,
};
const Sample = layout(Object.entries(fields));
const samples = many((index) => ({
  time: index + 0.25,
  id: 1000 + index,
  offset: -index,
  x: 1.5,
  y: index + 0.5,
  count: 300,
  delta: -7,
  port: 8080,
  kind: 3,
  level: index,
})).map((sample) => decode(Sample, encode(Sample, sample)));

const handRead = (view, at) => ({
  time: view.getFloat64(at, true),
  id: view.getUint32(at + 8, true),
  offset: view.getInt32(at + 12, true),
  x: view.getFloat32(at + 16, true),
  y: view.getFloat32(at + 20, true),
  count: view.getUint16(at + 24, true),
  delta: view.getInt16(at + 26, true),
  port: view.getUint16(at + 28, true),
  kind: view.getUint8(at + 30),
  level: view.getUint8(at + 31),
});
function handWrite(view, at, value) {
  view.setFloat64(at, value.time, true);
  view.setUint32(at + 8, value.id, true);
  view.setInt32(at + 12, value.offset, true);
  view.setFloat32(at + 16, value.x, true);
  view.setFloat32(at + 20, value.y, true);
  view.setUint16(at + 24, value.count, true);
  view.setInt16(at + 26, value.delta, true);
  view.setUint16(at + 28, value.port, true);
  view.setUint8(at + 30, value.kind);
  view.setUint8(at + 31, value.level);
}

const parser = new Parser()
  .doublele('time')
  .uint32le('id')
  .int32le('offset')
  .floatle('x')
  .floatle('y')
  .uint16le('count')
  .int16le('delta')
  .uint16le('port')
  .uint8('kind')
  .uint8('level');
const { doublele, uint32le, int32le, floatle, uint16le, int16le, uint8 } = restructure;
const restructured = new restructure.Struct({
  time: doublele,
  id: uint32le,
  offset: int32le,
  x: floatle,
  y: floatle,
  count: uint16le,
  delta: int16le,
  port: uint16le,
  kind: uint8,
  level: uint8,
});
const Typed = new Struct('Sample')
  .Float64LE('time')
  .UInt32LE('id')
  .Int32LE('offset')
  .Float32LE('x')
  .Float32LE('y')
  .UInt16LE('count')
  .Int16LE('delta')
  .UInt16LE('port')
  .UInt8('kind')
  .UInt8('level')
  .compile();

// Other layouts go through the same functions first, as they would in an application.
for (let shape = 0; shape < 20; shape++) {
  const entries = Object.entries(fields)
    .slice(shape % 5, 6 + (shape % 4))
    .map(([key, type]) => [key + shape, type]);
  const [Other, bytes] = [layout(entries, { endian: shape % 3 ? 'little' : 'big' }), new Uint8Array(256)];
  const [Several, Varying] = [
    array(Other, 3),
    layout([...entries, ['note', text], ['more', list(entries[0][1])]]),
  ];
  for (let round = 0; round < 2000; round++) {
    for (const type of [Other, Several, Varying]) {
      encodeInto(type, decode(type, bytes), bytes);
      encode(type, decode(type, bytes));
    }
    overlay(Other, bytes)[entries[0][0]] += overlay(Other, bytes)[entries[1][0]];
  }
}

const Batch = array(Sample, 64);
const file = encode(Batch, samples);
const fileView = new DataView(file.buffer);
const records = samples.map((_, index) => Buffer.from(file.buffer, 32 * index, 32));
const plain = (value) => JSON.parse(JSON.stringify(value));

heading('A record of ten fields, in 32 bytes');
await contest(
  '`decode`',
  samples,
  {
    ours: (_, index) => decode(Sample, file, 32 * index),
    hand: (_, index) => handRead(fileView, 32 * index),
    'binary-parser': (_, index) => parser.parse(records[index]),
    restructure: (_, index) => restructured.fromBuffer(records[index]),
    'typed-struct': (_, index) => new Typed(records[index]).toJSON(),
  },
  { hand: 2.5, peer: 0.2 },
  plain,
);

const batchParser = new Parser().array('items', { type: parser, length: 64 });
const batchRestructured = new restructure.Array(restructured, 64);
await contest(
  '`decode` of 64 records',
  [file],
  {
    ours: (bytes) => decode(Batch, bytes),
    hand: () => {
      const values = new Array(64);
      for (let index = 0; index < 64; index++) values[index] = handRead(fileView, 32 * index);
      return values;
    },
    'binary-parser': (bytes) => batchParser.parse(bytes).items,
    restructure: (bytes) => batchRestructured.fromBuffer(bytes),
  },
  { hand: 1.5, peer: 1.1 },
  plain,
);

const target = Buffer.alloc(256);
const targetView = new DataView(target.buffer, target.byteOffset);
const written = () => {
  const bytes = [...target];
  target.fill(0);
  return bytes;
};
const typedTarget = new Typed(target.subarray(0, 32));
await contest(
  '`encodeInto`',
  samples,
  {
    ours: (sample) => encodeInto(Sample, sample, target),
    hand: (sample) => handWrite(targetView, 0, sample),
    restructure: (sample) => restructured.encode(new restructure.EncodeStream(target), sample),
    'typed-struct': (sample) => Object.assign(typedTarget, sample),
  },
  { hand: 4.5, peer: 0.2 },
  written,
);

const scratch = new Uint8Array(32);
const scratchView = new DataView(scratch.buffer);
await contest(
  '`encode`',
  samples,
  {
    ours: (sample) => encode(Sample, sample),
    // Faster than making a `DataView` for each new array.
    hand: (sample) => (handWrite(scratchView, 0, sample), scratch.slice()),
    restructure: (sample) => restructured.toBuffer(sample),
    'typed-struct': (sample) => Typed.raw(Object.assign(new Typed(), sample)),
  },
  { hand: 1.7, peer: 0.1 },
  (bytes) => [...bytes],
);

const overlays = samples.map((_, index) => overlay(Sample, file, 32 * index));
const typedOverlays = records.map((record) => new Typed(record));
await contest(
  'making an overlay and reading one field',
  samples,
  {
    ours: (_, index) => overlay(Sample, file, 32 * index).id,
    hand: (_, index) => fileView.getUint32(32 * index + 8, true),
    'typed-struct': (_, index) => new Typed(records[index]).id,
  },
  { hand: 3.5, peer: 0.05 },
);
await contest(
  "reading an overlay's field",
  samples,
  {
    ours: (_, index) => overlays[index].id,
    hand: (_, index) => fileView.getUint32(32 * index + 8, true),
    'typed-struct': (_, index) => typedOverlays[index].id,
  },
  { hand: 3.2, peer: 0.3 },
);

// The name's length is a multiple of four, again so that there is no padding.
const Entry = layout([
  ['id', u32],
  ['name', text],
  ['values', list(i32)],
]);
const entries = many((index) => ({
  id: index,
  name: `sensor-${10000 + index}`,
  values: [1, -2, 3, -4, 5, -6, 7, index],
}));
const encoded = entries.map((entry) => new Uint8Array(encode(Entry, entry).buffer));
const views = encoded.map((bytes) => new DataView(bytes.buffer));
const [utf8Decoder, utf8Encoder] = [new TextDecoder(), new TextEncoder()];
const entryParser = new Parser()
  .uint32le('id')
  .uint32le('size')
  .string('name', { length: 'size' })
  .uint32le('count')
  .array('values', { type: 'int32le', length: 'count' });
const entryRestructured = new restructure.Struct({
  id: uint32le,
  name: new restructure.String(uint32le, 'utf8'),
  values: new restructure.Array(int32le, uint32le),
});
// typed-binary has no 64-bit float for the record above, and no counted text: here the name is a list of bytes.
const entryTyped = typedBinary.object({
  id: typedBinary.u32,
  name: typedBinary.dynamicArrayOf(typedBinary.byte),
  values: typedBinary.dynamicArrayOf(typedBinary.i32),
});

heading('A record of varying size: a number, 12 letters and a list of 8 numbers');
await contest(
  'varying: `decode`',
  encoded,
  {
    ours: (bytes) => decode(Entry, bytes),
    hand: (bytes, index) => {
      const view = views[index];
      const end = 8 + view.getUint32(4, true);
      const values = new Array(view.getUint32(end, true));
      for (let at = 0; at < values.length; at++) values[at] = view.getInt32(end + 4 + 4 * at, true);
      return { id: view.getUint32(0, true), name: utf8Decoder.decode(bytes.subarray(8, end)), values };
    },
    'binary-parser': (bytes) => entryParser.parse(bytes),
    restructure: (bytes) => entryRestructured.fromBuffer(bytes),
    'typed-binary': (bytes) => {
      const entry = entryTyped.read(new typedBinary.BufferReader(bytes.buffer));
      entry.name = String.fromCharCode(...entry.name);
      return entry;
    },
  },
  { hand: 1.3, peer: 0.5 },
  ({ id, name, values }) => ({ id, name, values }),
);

await contest(
  'varying: `encodeInto`',
  entries,
  {
    ours: (entry) => encodeInto(Entry, entry, target),
    hand: ({ id, name, values }) => {
      const size = utf8Encoder.encodeInto(name, target.subarray(8)).written;
      targetView.setUint32(0, id, true);
      targetView.setUint32(4, size, true);
      targetView.setUint32(8 + size, values.length, true);
      for (let at = 0; at < values.length; at++) targetView.setInt32(12 + size + 4 * at, values[at], true);
    },
    restructure: (entry) => entryRestructured.encode(new restructure.EncodeStream(target), entry),
    'typed-binary': (entry) =>
      entryTyped.write(new typedBinary.BufferWriter(target.buffer), {
        ...entry,
        name: Buffer.from(entry.name),
      }),
  },
  { hand: 1.7, peer: 0.9 },
  written,
);
