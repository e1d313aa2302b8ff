// Random binary types, described as data so that both a layout and C source can be made from them.

import fc from 'fast-check';
import * as binary from 'fusion-seq/binary';

export const integers = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32', 'u64', 'i64'] as const;
type Integer = (typeof integers)[number];

export interface LayoutSpec {
  kind: 'layout';
  members: Spec[];
  options: binary.LayoutOptions;
}
export type Spec =
  | { kind: Integer | 'f32' | 'f64' | 'bool' | 'text' }
  | { kind: 'chars'; size: number }
  | { kind: 'bits'; base: Integer | 'bool'; width: number }
  | { kind: 'array'; item: Spec; length: number; flexible?: true }
  | { kind: 'aligned'; item: Spec; alignment: number }
  | { kind: 'group'; members: Spec[] }
  | { kind: 'list' | 'optional'; item: Spec }
  | { kind: 'reserved'; item: Spec; value: unknown }
  | { kind: 'tagged'; variants: Spec[] }
  | LayoutSpec;

const widthOf = (base: string) => (base === 'bool' ? 1 : Number(base.slice(1)));
const small = (max: number, min = 1) => fc.integer({ min, max });

const bitField = fc
  .constantFrom(...integers, 'bool' as const)
  .chain((base) => small(widthOf(base)).map((width): Spec => ({ kind: 'bits', base, width })));

const isOptional = (spec: Spec): boolean =>
  spec.kind === 'aligned' ? isOptional(spec.item) : spec.kind === 'optional';

export function typeSpec(depth: number, fixed: boolean): fc.Arbitrary<Spec> {
  const leaf = fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .constantFrom(...integers, 'f32' as const, 'f64' as const, 'bool' as const)
        .map((kind): Spec => ({ kind })),
    },
    { weight: 1, arbitrary: small(30).map((size): Spec => ({ kind: 'chars', size })) },
    { weight: fixed ? 0 : 2, arbitrary: fc.constant<Spec>({ kind: 'text' }) },
  );
  if (depth === 0) return leaf;
  const inner = typeSpec(depth - 1, fixed);
  const fixedInner = typeSpec(depth - 1, true);
  return fc.oneof(
    { weight: 5, arbitrary: leaf },
    {
      weight: 1,
      arbitrary: fc.tuple(inner, small(3)).map(([item, length]): Spec => ({ kind: 'array', item, length })),
    },
    { weight: fixed ? 0 : 2, arbitrary: inner.map((item): Spec => ({ kind: 'list', item })) },
    {
      weight: 1,
      arbitrary: fixedInner.map((item): Spec => (isOptional(item) ? item : { kind: 'optional', item })),
    },
    {
      weight: 1,
      arbitrary: fc
        .array(fixedInner, { minLength: 1, maxLength: 3 })
        .map((variants): Spec => ({ kind: 'tagged', variants })),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(inner, small(5, 0))
        .map(([item, power]): Spec => ({ kind: 'aligned', item, alignment: 2 ** power })),
    },
    { weight: 2, arbitrary: layoutSpec(depth - 1, fixed) },
    {
      weight: 1,
      arbitrary: layoutSpec(depth - 1, fixed).map(({ members }): Spec => ({ kind: 'group', members })),
    },
  );
}

export function layoutSpec(depth: number, fixed: boolean): fc.Arbitrary<LayoutSpec> {
  const member = fc.oneof(typeSpec(depth, fixed), typeSpec(depth, fixed), bitField);
  const reserved = member.chain((item) =>
    valueOf(item).map((value): Spec => ({ kind: 'reserved', item, value })),
  );
  return fc.record({
    kind: fc.constant('layout' as const),
    members: fc.array(fc.oneof({ weight: 7, arbitrary: member }, { weight: 1, arbitrary: reserved }), {
      minLength: 1,
      maxLength: 7,
    }),
    options: fc.record({
      endian: fc.constantFrom('little', 'big'),
      pack: fc.constantFrom(undefined, undefined, undefined, 1, 2, 4, 8, 16),
    }),
  });
}

function integer(base: string, width: number): fc.Arbitrary<unknown> {
  if (base === 'bool') return fc.boolean();
  const span = 1n << BigInt(base[0] === 'i' ? width - 1 : width);
  return fc
    .bigInt({ min: base[0] === 'i' ? -span : 0n, max: span - 1n })
    .map((value) => (base.endsWith('64') ? value : Number(value)));
}

const anyText = fc.oneof(
  fc.string({ maxLength: 30, size: 'max' }),
  fc.string({ unit: 'binary', maxLength: 6 }),
);

export function valueOf(spec: Spec): fc.Arbitrary<any> {
  switch (spec.kind) {
    case 'f32':
      return fc.float({ noNaN: true });
    case 'f64':
      return fc.double({ noNaN: true });
    case 'text':
      return anyText;
    case 'chars':
      return anyText.map((text) => {
        const points = [...text.replaceAll('\0', '')];
        while (Buffer.byteLength(points.join('')) > spec.size) points.pop();
        return points.join('');
      });
    case 'bits':
      return integer(spec.base, spec.width);
    case 'array':
      return fc.array(valueOf(spec.item), { minLength: spec.length, maxLength: spec.length });
    case 'list':
      return fc.array(valueOf(spec.item), { maxLength: 3 });
    case 'optional':
      return fc.option(valueOf(spec.item), { nil: undefined, freq: 3 });
    case 'tagged':
      return fc.oneof(
        ...spec.variants.map((item, index) => valueOf(item).map((value) => ({ tag: `v${index}`, value }))),
      );
    case 'aligned':
      return valueOf(spec.item);
    case 'group':
    case 'layout': {
      const entries = spec.members.flatMap((item, index) =>
        item.kind === 'reserved' ? [] : [[`m${index}`, valueOf(item)]],
      );
      return fc.record(Object.fromEntries(entries), { noNullPrototype: true });
    }
    case 'reserved':
      throw new Error('A reserved member has no value of its own.');
    default:
      return integer(spec.kind, widthOf(spec.kind));
  }
}

export const fieldsOf = (members: Spec[]) =>
  members.map((item, index) => [`m${index}`, typeOf(item)] as const);

/** The same layout as a head and two tails, which are cut at places that `seed` picks. */
export function inParts({ members, options }: LayoutSpec, seed: number): any {
  const fields = fieldsOf(members);
  const first = seed % (fields.length + 1);
  const second = first + ((seed >> 3) % (fields.length - first + 1));
  const head = binary.extend(binary.layout(fields.slice(0, first), options), () =>
    fields.slice(first, second),
  );
  return binary.extend(head, () => fields.slice(second));
}

export function typeOf(spec: Spec): any {
  switch (spec.kind) {
    case 'chars':
      return binary.chars(spec.size);
    case 'bits':
      return binary.bits<unknown>(binary[spec.base], spec.width);
    case 'array':
      return binary.array(typeOf(spec.item), spec.length);
    case 'list':
      return binary.list(typeOf(spec.item));
    case 'optional':
      return binary.optional(typeOf(spec.item));
    case 'reserved':
      return binary.reserved(typeOf(spec.item), spec.value);
    case 'tagged':
      return binary.tagged(spec.variants.map((item, index) => [`v${index}`, typeOf(item)]));
    case 'aligned':
      return binary.aligned(typeOf(spec.item), spec.alignment);
    case 'group':
      return binary.group(fieldsOf(spec.members));
    case 'layout':
      return binary.layout(fieldsOf(spec.members), spec.options);
    default:
      return binary[spec.kind];
  }
}

export const cases = (fixed: boolean) =>
  layoutSpec(2, fixed).chain((spec) => valueOf(spec).map((value) => ({ spec, value })));
