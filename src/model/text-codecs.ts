import { strictReader } from '../operations/text/readers.js';
import { described } from '../support/errors.js';
import { Refusal } from '../support/refusal.js';
import type { Codec } from './codec.js';
import { codecBuilder } from './engine/codec-builder.js';

/** Such a text does not sort as its value does, so an order goes by the value. */
function textCodec<Held>(Class: unknown, encode: (held: Held) => string): Codec<Held, string> {
  const read = strictReader(Class);
  const builder = codecBuilder(encode as (held: unknown) => string, (text) => {
    if (typeof text === 'string') return read(text);
    throw new Refusal(TypeError, `takes a text, got ${described(text)}`);
  });
  const compared = (text: unknown, isOrdering: boolean): unknown =>
    isOrdering && typeof text === 'string' ? read(text) : text;
  return { $nesting: Object.assign(builder, { compared, comparesHeld: true }) } as unknown as Codec<
    Held,
    string
  >;
}

/**
 * For `nested`: a `Date` as ISO text. It refuses what `parse` refuses, such as a time with no zone.
 * @example
 * ```ts
 * toPlain(structOf({ at: new Date(0) }, nested('at', isoDate))); // => { at: '1970-01-01T00:00:00.000Z' }
 * ```
 * @category Models
 */
export const isoDate: Codec<Date, string> = /* @__PURE__ */ textCodec(Date, (date: Date) =>
  date.toISOString(),
);

/**
 * For `nested`: a `bigint` as its decimal digits.
 * @example
 * ```ts
 * fromPlain(listOf(bigintText), ['9007199254740993']); // => [9007199254740993n]
 * ```
 * @category Models
 */
export const bigintText: Codec<bigint, string> = /* @__PURE__ */ textCodec<bigint>(BigInt, String);
