import { defaultRules, wrapped } from '../codec/codec.js';
import { callUser } from '../codec/reading.js';
import { refuse } from '../codec/refusal.js';
import {
  type BinaryType,
  declareType,
  type Encodable,
  functionOf,
  type Infer,
  type IsFixed,
  memberTypeOf,
} from '../codec/type.js';
import { arraysAsRead } from '../codec/typed-arrays.js';
import type { Bits } from './bits.js';

/**
 * The same bytes as another value: an enum, another encoding of text, a varint. It may wrap {@link bits}. What either
 * function throws becomes the `cause` of a `RangeError` with the field's path. Where `read` gives an array, `write` gets
 * one, even if `encode` was given a typed array.
 * @example
 * ```ts
 * const Seconds = convert(u32, (seconds) => new Date(1000 * seconds), (date) => date.getTime() / 1000);
 * decode(Seconds, new Uint8Array([60, 0, 0, 0])); // => new Date(60_000) as Date
 * ```
 * @category Types
 */
export function convert<Wrapped extends BinaryType | Bits<unknown>, Value>(
  type: Wrapped,
  read: (stored: Infer<Wrapped>) => Value,
  write: (value: Value) => Encodable<Infer<Wrapped>>,
): Wrapped extends Bits<unknown>
  ? Bits<Value>
  : BinaryType<Value, IsFixed<Wrapped>> & { readonly '~copy': true };
export function convert(type: unknown, read: unknown, write: unknown): unknown {
  const { under, memberOnly } = memberTypeOf('convert', type);
  if (under(defaultRules).reserved) throw new TypeError('convert: a reserved member has no value to convert');
  const toValue = functionOf('convert', 'to read with', read);
  const toStored = functionOf('convert', 'to write with', write);
  return declareType(
    (rules) =>
      wrapped(under(rules), (codec) => {
        const asRead = arraysAsRead(codec, toValue, toStored);
        return {
          read(bytes, at) {
            const { length } = bytes;
            const value = callUser(toValue, codec.read(bytes, at));
            // The function may have shrunk or detached the buffer, and the room for later members was checked before
            // that.
            if (bytes.length < length) refuse('the buffer shrank while it was read');
            return value;
          },
          write(output, at, value) {
            codec.write(output, at, callUser(toStored, typeof value === 'object' ? asRead(value) : value));
            // Nothing says that `toValue` undoes `toStored`.
            output.inexact++;
          },
        };
      }),
    memberOnly,
  );
}
