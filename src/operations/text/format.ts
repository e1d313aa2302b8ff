import { type Storage, storageOf } from '../../protocol/classify.js';
import { each } from '../../protocol/loops.js';
import type { Sequence, SequenceArgument } from '../../protocol/types/kinds.js';
import { enter, leave, type Walk } from '../../protocol/walk/depth.js';
import { timeOf } from '../../protocol/walk/leaves.js';
import { storageOfValue } from '../../protocol/walk/values.js';
import { described } from '../../support/errors.js';
import { explained, inside, Refusal } from '../../support/refusal.js';
import { type FormatOptions, syntaxOf } from './syntax.js';

/**
 * The values as text that {@link parse} reads back: nested brackets, no keys, ISO dates. A string is quoted only where
 * it could not be read back otherwise.
 * @throws A `TypeError` for a value that has no text (a function, a symbol, or an object without a `toString` of its
 *   own), or for options that could not be read back. A `RangeError` for an invalid date or a cycle.
 * @example
 * ```ts
 * format([123, 'hello', ['a b', null]]); // => '(123 hello ("a b" null))'
 * format({ x: 1, y: 2 }, { open: '[', close: ']', delimiter: ', ' }); // => '[1, 2]'
 * ```
 * @category Text
 */
export function format<Seq extends Sequence>(
  sequence: SequenceArgument<Seq>,
  options?: FormatOptions,
): string;
export function format(sequence: unknown, options?: FormatOptions): string {
  const { written, tokens, endOfBare, mayNeedQuotes } = syntaxOf('format', options);
  const [opener, closer, delimiter] = written;
  // A value may go without quotes only if `parse` would find its end in the right place, whichever token follows it.
  // Looking for tokens inside the value is not enough: with the delimiter `--`, the value `a-` would end too early.
  const canBeBare = (text: string): boolean =>
    !alwaysQuoted.test(text) && tokens.every((token) => endOfBare(text + token, 0) === text.length);
  const quoteIfNeeded = (text: string): string =>
    !mayNeedQuotes.test(text) || canBeBare(text) ? text : JSON.stringify(text);
  const walk: Walk = { operation: 'format', depth: 0 };
  const write = (parent: unknown, storage: Storage): string => {
    enter(walk, parent);
    const parts: string[] = [];
    each(parent, storage, (value, key) => {
      try {
        const inner = storageOfValue(value);
        parts.push(inner ? write(value, inner) : quoteIfNeeded(textOf(value)));
      } catch (error) {
        throw inside(key, error);
      }
    });
    leave(walk);
    return opener + parts.join(delimiter) + closer;
  };
  try {
    return write(sequence, storageOf('format', sequence));
  } catch (error) {
    throw explained('format', error);
  }
}

/** The text of a value that is no sequence, before any quoting. */
function textOf(value: unknown): string {
  const time = typeof value === 'object' ? timeOf(value) : undefined;
  if (Number.isNaN(time)) throw new Refusal(RangeError, 'is an invalid date');
  if (time !== undefined) return new Date(time).toISOString();
  const text = Object.is(value, -0) ? '-0' : String(value);
  if (
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    (typeof value === 'object' && text.startsWith('[object '))
  )
    throw new Refusal(
      TypeError,
      `: the ${described(value)} has no text; use adapt() or give it a toString()`,
    );
  return text;
}

/**
 * Matches a text that needs quotes under any options: it is empty, starts with a quote, starts or ends with a blank, or
 * holds a line separator or half a surrogate pair, which UTF-8 cannot store.
 */
const alwaysQuoted = /^$|^["\s]|\s$|[\u2028\u2029\ud800-\udfff]/u;
