import { equal } from '../../index.js';
import { type Codec, defaultRules, wrapped } from '../codec/codec.js';
import { encoded } from '../codec/output.js';
import { callUser, extendDepth, reading, startRead } from '../codec/reading.js';
import { declaring, refuse } from '../codec/refusal.js';
import {
  type BinaryType,
  declareType,
  type Encodable,
  type Infer,
  type IsFixed,
  memberTypeOf,
} from '../codec/type.js';
import type { Bits } from './bits.js';

/** The result of {@link reserved}. @category Result types */
export interface Reserved<Fixed extends boolean = boolean> {
  readonly '~reserved': Fixed;
}

const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

function holdsNaN(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || seen.has(value))
    return Number.isNaN(value);
  seen.add(value);
  return Object.values(value).some((part) => holdsNaN(part, seen));
}

/**
 * A `read` that refuses any bytes but those of the reserved value. It compares bytes and not values, since different
 * bytes may read as one value: `chars` ignores those after a zero, for example.
 */
function checkingRead(codec: Codec, valueOf: () => unknown): Codec['read'] {
  let expected: Uint8Array | undefined;
  /**
   * `expected`, but written over ones and not zeros. The two differ in just the bits that the codec leaves alone, which
   * are padding or belong to another bit-field. Those bits are not compared.
   */
  let overOnes: Uint8Array | undefined;

  const matches = (bytes: Uint8Array, at: number, size: number): boolean => {
    expected ??= encoded(codec, valueOf());
    if (size !== expected.length) return false;
    for (let index = 0; index < size; index++) {
      const differing = bytes[at + index] ^ expected[index];
      if (!differing) continue;
      overOnes ??= encoded(codec, valueOf(), new Uint8Array(size).fill(255));
      if (differing & ~(overOnes[index] ^ expected[index])) return false;
    }
    return true;
  };

  return (bytes, at) => {
    if (!codec.fixed) codec.read(bytes, at);
    if (matches(bytes, at, codec.fixed ? codec.size : reading.end - at)) return;
    const found = codec.read(bytes, at);
    const value = valueOf();
    // The engine chooses the bytes of a NaN, so those of another engine must pass.
    if (holdsNaN(value) && equal([found], [value])) return;
    refuse(
      typeof found === 'object' || shown(found) === shown(value)
        ? 'these are not the bytes of its reserved value'
        : `found ${shown(found)}, not the reserved value ${shown(value)}`,
    );
  };
}

/** Encodes and decodes `value`. That checks it, and gives a private copy, rounded as it will be when it is read. */
function readBack(codec: Codec, value: unknown): unknown {
  return declaring('reserved', () => {
    const bytes = encoded(codec, value);
    startRead();
    return codec.read(bytes, 0);
  });
}

/**
 * Inside an `extend`, a size may come from the data. A value larger than this is not encoded until its bytes are known
 * to exist.
 */
const maxEagerSize = 4096;

/**
 * Gives a function that returns the `readBack` of `given`. That is computed at once, or past `maxEagerSize` at first
 * use.
 */
function storedValue(codec: Codec, given: unknown): () => unknown {
  const take = (): [unknown] => [readBack(codec, given)];
  let taken = extendDepth.current > 0 && codec.size > maxEagerSize ? undefined : take();
  return () => (taken ??= callUser(take, undefined) as [unknown])[0];
}

/**
 * A member of a {@link layout} that is always written as one value, and checked when decoding. The layout's value
 * leaves it out. It may wrap {@link bits}.
 * @example
 * ```ts
 * const Header = layout([['magic', reserved(chars(2), 'OK')], ['size', u8]]);
 * decode(Header, encode(Header, { size: 7 })); // => { size: 7 } as { size: number }
 * decode(Header, new Uint8Array([78, 79, 7])); // throws: decode: 'magic': found "NO"
 * ```
 * @category Types
 */
export function reserved<Wrapped extends BinaryType | Bits<unknown>>(
  type: Wrapped,
  value: Encodable<Infer<Wrapped>>,
): Reserved<IsFixed<Wrapped>>;
export function reserved(type: unknown, given: unknown): unknown {
  const { under } = memberTypeOf('reserved', type);
  if (under(defaultRules).reserved) throw new TypeError('reserved: the type is reserved already');
  const valueOf = storedValue(under(defaultRules), given);
  return declareType(
    (rules) =>
      wrapped(under(rules), (codec) => ({
        read: checkingRead(codec, valueOf),
        write: (output, at) => codec.write(output, at, valueOf()),
        reserved: true,
      })),
    true,
  );
}
