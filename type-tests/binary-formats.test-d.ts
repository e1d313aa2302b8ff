import { atKey, toTuple } from 'fusion-seq';
import {
  aligned,
  array,
  type BinaryType,
  bits,
  bytes,
  chars,
  convert,
  cstring,
  decode,
  encode,
  encodeInto,
  extend,
  f32,
  group,
  type Infer,
  layout,
  offsetOf,
  optional,
  overlay,
  reserved,
  text,
  u16,
  u64,
  u8,
  until,
} from 'fusion-seq/binary';
import { expectType } from 'tsd';

declare const source: Uint8Array;

// extend
export const Head = layout([
  ['magic', reserved(u8, 1)],
  ['size', u64],
  ['kind', chars(1)],
]);
export const Chunk = extend(Head, (head) => {
  expectType<{ size: bigint; kind: string }>(head);
  return [
    ['data', bytes(head.size)],
    ['items', array(u16, head.size)],
    ['pad', reserved(u8, 0)],
  ];
});
expectType<{ size: bigint; kind: string; data: Uint8Array; items: number[] }>(decode(Chunk, source, 1n));

const Tag = layout([['tag', u8]]);
export const Message = extend(Tag, ({ tag }) => {
  if (tag === 0) return [];
  return tag === 1 ? [['level', bits(u8, 3)]] : [['name', cstring]];
});
expectType<{ tag: number } | { tag: number; level: number } | { tag: number; name: string }>(
  decode(Message, source),
);

const Either = extend(Tag, ({ tag }) => (tag ? [['body', u8]] : [['body', text]]));
export const Summed = extend(Either, (head) => {
  expectType<number | string>(head.body);
  return [['sum', u8]];
});
expectType<{ tag: number; body: number; sum: number } | { tag: number; body: string; sum: number }>(
  decode(Summed, source),
);

const Spread = extend(Tag, ({ tag }) => [...(tag ? ([['extra', u8]] as const) : []), ['last', u8]]);
expectType<number>(decode(Spread, source).last);
// @ts-expect-error it is there only with some tags
void decode(Spread, source).extra.toFixed();

interface Tree {
  tag: number;
  children: Tree[];
}
const Tree: BinaryType<Tree> = extend(Tag, ({ tag }) => [['children', array(Tree, tag)]]);
encode(Tree, { tag: 0, children: [] });

encode(Chunk, { size: 0n, kind: '', data: source, items: new Uint16Array(0) });
encodeInto(Message, { tag: 2, name: '' }, source, 0n);
// @ts-expect-error bytes are a Uint8Array
encode(bytes(1), [1]);
// @ts-expect-error and no other view
encode(bytes(2), new Uint16Array(1));
// @ts-expect-error a field of the tail is missing
encode(Summed, { tag: 1, sum: 1 });
// @ts-expect-error the head is a layout
extend(u8, () => []);
// @ts-expect-error a reserved member is not in the head
extend(Head, (head) => [['data', bytes(head.magic)]]);
// @ts-expect-error its size varies
overlay(Chunk, source);
// @ts-expect-error and so does that of a layout around it
void layout([['chunk', Chunk]]).size;

// A helper that is generic in a type can be exported, so all that its result names is too.
export const counted = <Item extends BinaryType>(item: Item) =>
  extend(Tag, ({ tag }) => [['items', array(item, tag)]]);
expectType<{ tag: number; items: string[] }>(decode(counted(cstring), source));
export const wide = <Item extends BinaryType>(item: Item) => aligned(item, 16);

// until
expectType<Infer<typeof Message>[]>(
  decode(
    until(Message, (message) => message.tag === 0),
    source,
  ),
);
// @ts-expect-error its size varies
optional(until(u8));

// convert
export const Mode = convert(
  bits(u8, 1),
  (code) => (code ? 'on' : 'off'),
  (mode) => Number(mode === 'on'),
);
export const Stamp = convert(
  u64,
  (time) => new Date(Number(time)),
  (date) => BigInt(date.getTime()),
);
const Flags = convert(
  u8,
  (byte) => new Set([byte]),
  (flags) => flags.size,
);
const Register = layout([
  ['mode', Mode],
  ['spare', reserved(Mode, 'off')],
  ['at', Stamp],
  ['flags', Flags],
  ['ready', convert(u8, Boolean, Number)],
]);
expectType<{ mode: 'on' | 'off'; at: Date; flags: Set<number>; ready: boolean }>(decode(Register, source));
expectType<Date>(overlay(Register, source).at);
encode(Register, { mode: 'on', at: new Date(), flags: new Set([1]), ready: true });

type Json = string | number | Json[] | { [key: string]: Json };
const Json = convert(text, (json): Json => JSON.parse(json), JSON.stringify);
encode(Json, { a: [1, ['b']] });
// @ts-expect-error JSON has no functions
encode(Json, { a: [() => 1] });
const Dotted = convert(
  text,
  (dotted): readonly number[] => dotted.split('.').map(Number),
  (parts) => parts.join('.'),
);
// @ts-expect-error no typed array stands for a readonly array, so the function is sure to get an array
encode(Dotted, source);
// @ts-expect-error its size varies
optional(Json);
// @ts-expect-error it is still a bit-field
offsetOf(Register, 'mode');
// @ts-expect-error and belongs directly in a layout
array(Mode, 2);
// @ts-expect-error the stored value is a number
convert(u8, String, String);

// group and aligned
export const Light = layout([
  ['at', group([['x', f32]])],
  ['colour', aligned(array(f32, 2), 16)],
  ['id', bytes(4)],
]);
expectType<{ at: { x: number }; colour: [number, number]; id: Uint8Array }>(decode(Light, source));
expectType<[number]>(toTuple(atKey(overlay(Light, source), 'at')));
expectType<Uint8Array>(overlay(Light, source).id);
// @ts-expect-error a bit-field has no alignment of its own
aligned(bits(u8, 1), 2);
