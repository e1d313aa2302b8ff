import { equal } from '../../index.js';
import { BitField, type Bits } from './bits.js';
import type { Codec } from '../codec/codec.js';
import { refuse, reported } from '../codec/refusal.js';
import { stage } from '../codec/output.js';
import {
  type BinaryType,
  type Encodable,
  type Infer,
  type IsFixed,
  type Type,
  typeOf,
} from '../codec/type.js';

/**
 * The result of {@link reserved}.
 *
 * @category Types
 */
export interface Reserved<Fixed extends boolean = boolean> {
  /** @hidden */
  readonly '~reserved': Fixed;
}

const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

export class Constant {
  constructor(
    readonly type: Type | BitField,
    readonly value: unknown,
  ) {}

  /** The codec of the wrapped type, made to write this value and to insist on it. */
  guard(codec: Codec): Codec {
    const { value } = this;
    return {
      align: codec.align,
      size: codec.size,
      fixed: codec.fixed,
      ...(codec.sharesBytes && { sharesBytes: true }),
      read(bytes, at) {
        const found = codec.read(bytes, at);
        if (found !== value && !equal([found], [value])) {
          refuse(
            typeof found === 'object'
              ? 'this is not its reserved value'
              : `found ${[found, value].map(shown).join(', not the reserved value ')}`,
          );
        }
      },
      write: (output, at) => codec.write(output, at, value),
    };
  }
}

/**
 * A member of a {@link layout} that is always written as one value, and checked when decoding. The layout's value
 * leaves it out. It may wrap {@link bits}.
 *
 * @example
 * ```ts
 * const Header = layout([['magic', reserved(chars(2), 'OK')], ['size', u8]]);
 * decode(Header, encode(Header, { size: 7 })); // => { size: 7 } as { size: number }
 * decode(Header, new Uint8Array([78, 79, 7])); // throws: decode: magic: found "NO"
 * ```
 * @category Types
 */
export function reserved<Wrapped extends BinaryType | Bits<unknown>>(
  type: Wrapped,
  value: Encodable<Infer<Wrapped>>,
): Reserved<IsFixed<Wrapped>>;
export function reserved(given: unknown, value: unknown): unknown {
  const type = given instanceof BitField ? given : typeOf('reserved', given);
  const codec = type instanceof BitField ? type.codecAt(0, true) : type.codec;
  try {
    // Reading it back gives a copy of our own, rounded as it will be found.
    return new Constant(type, codec.read(stage(codec, value).bytes, 0));
  } catch (error) {
    throw reported('reserved', error);
  }
}
