import { alignUp, defaultRules } from '../codec/codec.js';
import { type BinaryType, declareType, expectFixed, type NotFixed } from '../codec/type.js';
import { declaring } from '../codec/refusal.js';
import { readFlag } from './bool.js';

type TwoAbsences = 'An optional of an optional has two ways to be absent. Use tagged().';

/**
 * A value that may be `undefined`: `struct { T value; bool has; }`. The type must have a fixed size.
 * @example
 * ```ts
 * [...encode(optional(u8), 7)]; // => [7, 1]
 * decode(optional(u8), new Uint8Array(2)); // => undefined as number | undefined
 * ```
 * @category Types
 */
export function optional<Value>(
  this: undefined extends Value ? (unknown extends Value ? unknown : TwoAbsences) : unknown,
  type: BinaryType<Value, true, unknown> | NotFixed,
): BinaryType<Value | undefined, true> & { readonly '~copy': true };
export function optional(type: unknown): unknown {
  const { under } = declaring('optional', () => expectFixed(type));
  if (under(defaultRules).optional)
    throw new TypeError('optional: an optional of an optional has two ways to be absent; use tagged()');
  return declareType((rules) => {
    const item = under(rules);
    const align = Math.min(item.align, rules.pack);
    return {
      align,
      size: alignUp(item.size + 1, align),
      fixed: true,
      read: (bytes, at) => (readFlag(bytes, at + item.size) ? item.read(bytes, at) : undefined),
      write(output, at, value) {
        if (value !== undefined) item.write(output, at, value);
        output.bytes[at + item.size] = value === undefined ? 0 : 1;
      },
      optional: true,
    };
  });
}
