import { described, rangeError, shown, typeError } from '../../protocol/errors.js';
import type { Sequence, SequenceArgument } from '../../protocol/kinds.js';
import { enter, type Trail } from '../../protocol/nesting.js';
import { open, tryOpen } from '../../protocol/open.js';
import type { View } from '../../protocol/view.js';
import { mapValues } from '../../protocol/view.js';
import { timeOf } from '../compare/dates.js';
import { type FormatOptions, type Syntax, syntaxOf } from './syntax.js';

/**
 * The values as text that {@link parse} reads back: nested brackets, no keys, ISO dates. A string is quoted only
 * where it could not be read back otherwise.
 *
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
  const syntax = syntaxOf('format', options);
  const [opener, closer, delimiter] = syntax.written;
  const trail: Trail = [];
  const write = (parent: unknown, view: View): string => {
    enter('format', trail, parent);
    const parts = mapValues(view, (value, key) => {
      const inner = tryOpen(value);
      return inner ? write(value, inner) : quoteIfNeeded(textOf(value, key), syntax);
    });
    trail.pop();
    return opener + parts.join(delimiter) + closer;
  };
  return write(sequence, open('format', sequence));
}

function textOf(value: unknown, key: PropertyKey): string {
  const time = timeOf(value);
  if (Number.isNaN(time)) rangeError('format', `${shown(key)} is an invalid date`);
  if (time !== undefined) return new Date(time).toISOString();
  const text = Object.is(value, -0) ? '-0' : String(value);
  if (
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    (typeof value === 'object' && text.startsWith('[object '))
  ) {
    typeError(
      'format',
      `the ${described(value)} at ${shown(key)} has no text; use adapt() or give it a toString()`,
    );
  }
  return text;
}

/** The end of a value and the start of the mark after it could together look like a mark, so each is tried. */
function quoteIfNeeded(text: string, { marks, endOfBare }: Syntax): string {
  const bare =
    /^[^"\s]/.test(text) &&
    text === text.trimEnd() &&
    marks.every((mark) => endOfBare(text + mark, 0) === text.length);
  return bare ? text : JSON.stringify(text);
}
