import { adapt, type Adapter } from '../../index.js';
import { type Codec, defaultRules, type LayoutRules, rulesOf } from '../codec/codec.js';
import { declaring, refuseDeclaration, within } from '../codec/refusal.js';
import { type BinaryType, type IsFixed, pairsOf, Type } from '../codec/type.js';
import { structCodec } from '../placement/struct.js';
import type {
  KeysOf,
  LayoutField,
  MaybeStruct,
  LiveProperties,
  Unreserved,
  LayoutValue,
} from './field-list.js';

/** The options of a {@link layout}. They also govern the types inside it, except other layouts. @category Layouts */
export interface LayoutOptions {
  /** The byte order. The default is `'little'`. A layout inside a big-endian one must state it. */
  readonly endian?: 'little' | 'big' | undefined;
  /** The greatest alignment of a member, as with `#pragma pack`. */
  readonly pack?: 1 | 2 | 4 | 8 | 16 | undefined;
}

/**
 * A type that {@link extend} can add fields to: a {@link layout}, a {@link group} or the result of another `extend`.
 * @category Types that nobody writes
 */
export interface Extensible {
  readonly '~extensible': true;
}

/** A layout with a member whose size varies, such as `text` or a `list`. @category Layouts */
export interface VariableLayout<Fields extends readonly LayoutField[], Fixed extends boolean = false>
  extends BinaryType<LayoutValue<Fields>, Fixed, LiveProperties<Fields> & MaybeStruct>, Extensible {
  /** The alignment, in bytes. */
  readonly align: number;
  /** An adapter for the layout's values, with its fields in order. */
  readonly adapter: Adapter<LayoutValue<Fields>, KeysOf<Unreserved<Fields>>>;
}

/** A layout whose values all take the same number of bytes. @category Layouts */
export interface FixedLayout<Fields extends readonly LayoutField[]> extends VariableLayout<Fields, true> {
  /** The size in bytes, padding included. */
  readonly size: number;
}

/** The result of {@link layout}. @category Layouts */
export type Layout<Fields extends readonly LayoutField[]> =
  false extends IsFixed<Fields[number][1]> ? VariableLayout<Fields> : FixedLayout<Fields>;

/** The result of `layout` and `group` at run time. */
export class LayoutType extends Type {
  declare readonly size?: number;
  declare readonly align: number;
  declare readonly adapter: (value: object) => unknown;

  /**
   * `choose` is given a function that makes the struct's codec under any rules, and returns the type's `under`. That is
   * where the two differ: `layout` always uses its own rules, and `group` those of the layout around it.
   */
  constructor(operation: string, fields: unknown, choose: (make: Type['under']) => Type['under']) {
    const pairs = declaring(operation, () => pairsOf(fields));
    const keys = pairs.map(([key]) => key);
    const codecsUnder = (rules: LayoutRules): Codec[] =>
      pairs.map(([key, type]) => within(key, () => type.under(rules)));
    super(choose((rules) => structCodec(operation, keys, codecsUnder(rules), rules)));
    const { fixed, size, align } = this.under(defaultRules);
    if (fixed) this.size = size;
    this.align = align;
    this.adapter = adapt<object>()(
      ...(keys.filter((_, index) => !pairs[index][1].under(defaultRules).reserved) as never[]),
    );
  }
}

function rulesFrom({ endian = 'little', pack, ...others }: LayoutOptions): LayoutRules {
  for (const name of Object.keys(others)) throw new TypeError(`layout: there is no option '${name}'`);
  if (endian !== 'little' && endian !== 'big')
    throw new RangeError(`layout: endian is 'little' or 'big', not ${String(endian)}`);
  if (pack !== undefined && ![1, 2, 4, 8, 16].includes(pack))
    throw new RangeError(`layout: pack is 1, 2, 4, 8 or 16, not ${String(pack)}`);
  return rulesOf(endian === 'little', pack ?? Infinity);
}

/**
 * A C struct: members in order, with the padding that gcc gives them on x86-64. A layout is itself a type, and keeps
 * its own options inside another. By default it is little-endian and not packed.
 * @throws A `TypeError` if a key comes twice, or the layout is big-endian and holds one that states no byte order. A
 *   `RangeError` if the size would reach 2 ** 53 bytes.
 * @example
 * ```ts
 * const Sample = layout([['flag', u8], ['value', f64]]);
 * [Sample.size, Sample.align]; // => [16, 8]
 * layout([['flag', u8], ['value', f64]], { pack: 1 }).size; // => 9
 * ```
 * @category Layouts
 */
export function layout<const Fields extends readonly LayoutField[]>(
  fields: Fields,
  options?: LayoutOptions,
): Layout<Fields>;
export function layout(fields: unknown, options: LayoutOptions = {}): unknown {
  const rules = rulesFrom(options);
  return new LayoutType('layout', fields, (make) => {
    const codec = declaring('layout', () => make(rules));
    const isStated = options.endian !== undefined;
    return (outer) =>
      isStated || outer.little
        ? codec
        : refuseDeclaration(
            "a layout inside a big-endian one must state its byte order. Use group() to share the outer order and pack, or give it { endian: 'big' } or { endian: 'little' }",
          );
  });
}
