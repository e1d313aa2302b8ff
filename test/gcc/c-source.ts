// The C program for a list of cases. It prints each one's size, alignment, offsets and bytes.

import type { LayoutOptions } from 'fusion-seq/binary';
import type { LayoutSpec, Spec } from '../kit/binary-specs.js';

/** A member's declaration, and the statements that fill it, given the expression that names it. */
interface Piece {
  declare(name: string): string;
  fill(target: string): string;
}

const cType = (kind: string) =>
  ({ f32: 'float', f64: 'double', bool: 'bool' })[kind] ??
  `${kind[0] === 'u' ? 'u' : ''}int${kind.slice(1)}_t`;

function literal(kind: string, value: any) {
  if (kind[0] !== 'f') return `(${cType(kind)})${BigInt.asUintN(64, BigInt(value))}ULL`;
  return Number.isFinite(value)
    ? `${Object.is(value, -0) ? '-' : ''}${value.toExponential(20)}`
    : `${value < 0 ? '-' : ''}INFINITY`;
}

export function program(cases: { spec: LayoutSpec; value: any }[]) {
  const types: string[] = [];

  function compound(
    keyword: string,
    members: Record<string, Piece>,
    { endian = 'little', pack }: LayoutOptions,
  ): Piece {
    const type = `${keyword} t${types.length}`;
    const body = Object.entries(members).map(([name, member]) => `${member.declare(name)};`);
    types.push(
      `#pragma pack(${pack ?? ''})\n${type} { ${body.join(' ')} } __attribute__((scalar_storage_order("${endian}-endian")));`,
    );
    return {
      declare: (name) => `${type} ${name}`,
      fill: (target) =>
        Object.entries(members)
          .map(([name, member]) => member.fill(`${target}.${name}`))
          .join(''),
    };
  }

  const unset = (piece: Piece): Piece => ({ ...piece, fill: () => '' });
  const letters = (text: string, size = Buffer.byteLength(text)): Piece => ({
    declare: (name) => `char ${name}[${size}]`,
    fill: (target) =>
      [...Buffer.from(text)].map((byte, index) => `${target}[${index}] = (char)${byte};`).join(''),
  });

  /** A C array, unless the elements' types depend on their values. Then it is a struct with a member for each. */
  function items(item: Spec, values: any[], options: LayoutOptions, flexible = false): Piece {
    // C aligns only members, so an aligned element is a struct of one.
    const element = (value: any) =>
      item.kind === 'aligned'
        ? compound('struct', { only: piece(item, value, options) }, options)
        : piece(item, value, options);
    const pieces = values.map(element);
    if (values.length && varies(item))
      return compound(
        'struct',
        Object.fromEntries(pieces.map((each, index) => [`e${index}`, each])),
        options,
      );
    const model = pieces[0] ?? element(blank(item));
    return {
      declare: (name) => model.declare(`${name}[${flexible ? '' : values.length}]`),
      fill: (target) => pieces.map((each, index) => each.fill(`${target}[${index}]`)).join(''),
    };
  }

  function piece(spec: Spec, value: any, options: LayoutOptions): Piece {
    const count = (length: number) => piece({ kind: 'u32' }, length, options);
    switch (spec.kind) {
      case 'chars':
        return letters(value, spec.size);
      case 'text':
        return compound('struct', { count: count(Buffer.byteLength(value)), items: letters(value) }, options);
      case 'list':
        return compound(
          'struct',
          { count: count(value.length), items: items(spec.item, value, options) },
          options,
        );
      case 'array':
        return items(spec.item, value, options, spec.flexible);
      case 'aligned': {
        const inner = piece(spec.item, value, options);
        return {
          ...inner,
          declare: (name) => `${inner.declare(name)} __attribute__((aligned(${spec.alignment})))`,
        };
      }
      case 'group':
        return piece({ kind: 'layout', members: spec.members, options }, value, options);
      case 'reserved':
        return piece(spec.item, spec.value, options);
      case 'bits':
        return {
          ...piece({ kind: spec.base }, value, options),
          declare: (name) => `${cType(spec.base)} ${name} : ${spec.width}`,
        };
      case 'optional': {
        const held =
          value === undefined
            ? unset(piece(spec.item, blank(spec.item), options))
            : piece(spec.item, value, options);
        return compound(
          'struct',
          { value: held, has: piece({ kind: 'bool' }, value !== undefined, options) },
          options,
        );
      }
      case 'tagged': {
        const variants = spec.variants.map((item, index) => [
          `v${index}`,
          value.tag === `v${index}`
            ? piece(item, value.value, options)
            : unset(piece(item, blank(item), options)),
        ]);
        return compound(
          'struct',
          {
            tag: count(Number(value.tag.slice(1))),
            as: compound('union', Object.fromEntries(variants), options),
          },
          options,
        );
      }
      case 'layout':
        return compound(
          'struct',
          Object.fromEntries(
            spec.members.map((item, index) => [`m${index}`, piece(item, value[`m${index}`], spec.options)]),
          ),
          spec.options,
        );
      default:
        return {
          declare: (name) => `${cType(spec.kind)} ${name}`,
          fill: (target) => `${target} = ${literal(spec.kind, value)};`,
        };
    }
  }

  const blocks = cases.map(({ spec, value }) => {
    const whole = piece(spec, value, {});
    const offsets = addressable(spec).map((key) => `printf(" %zu", offsetof(__typeof__(v), ${key}));`);
    const last = spec.members.at(-1) as Spec;
    const tail = `m${spec.members.length - 1}`;
    // What a C program allocates for a flexible array, padded as the next struct in a row would need.
    const size =
      'flexible' in last
        ? `UP(offsetof(__typeof__(v), ${tail}) + ${last.length} * sizeof v.${tail}[0], _Alignof(__typeof__(v)))`
        : 'sizeof v';
    return `{ static union { ${whole.declare('value')}; char room[${'flexible' in last ? 1 << 16 : 1}]; } held; ${whole.fill('v')}
      printf("%zu %zu", ${size}, _Alignof(__typeof__(v))); ${offsets.join(' ')} dump(&v, ${size}); }`;
  });

  return `${['math', 'stdbool', 'stddef', 'stdint', 'stdio'].map((name) => `#include <${name}.h>`).join('\n')}
#define v held.value
#define UP(size, align) (((size) + (align) - 1) / (align) * (align))
${types.join('\n')}
static void dump(const void *start, size_t size) {
  printf(" ");
  for (size_t at = 0; at < size; at++) printf("%02x", ((const unsigned char *)start)[at]);
  printf("\\n");
}
int main(void) {\n${blocks.join('\n')}\n}\n`;
}

const varies = (spec: Spec): boolean =>
  spec.kind === 'text' ||
  spec.kind === 'list' ||
  ('item' in spec && varies(spec.item)) ||
  ('members' in spec && spec.members.some(varies));

/** The members that `offsetOf` takes. */
export function addressable(spec: LayoutSpec) {
  return varies(spec)
    ? []
    : spec.members.flatMap((item, index) =>
        (item.kind === 'reserved' ? item.item : item).kind === 'bits' ? [] : [`m${index}`],
      );
}

/** Some value of a type, for a member that must be declared but is not filled. */
function blank(spec: Spec): any {
  switch (spec.kind) {
    case 'chars':
    case 'text':
      return '';
    case 'list':
      return [];
    case 'array':
      return Array.from({ length: spec.length }, () => blank(spec.item));
    case 'optional':
      return undefined;
    case 'tagged':
      return { tag: 'v0', value: blank(spec.variants[0]) };
    case 'aligned':
      return blank(spec.item);
    case 'group':
    case 'layout':
      return Object.fromEntries(spec.members.map((item, index) => [`m${index}`, blank(item)]));
    default:
      return 0;
  }
}
