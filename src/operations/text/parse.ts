import { classify, type Storage, storageOf } from '../../protocol/classify.js';
import { collect } from '../../protocol/loops.js';
import type { KindOf, Sequence, SequenceArgument, Slot } from '../../protocol/types/kinds.js';
import type { Copy } from '../../protocol/types/results.js';
import type { Slots, Value } from '../../protocol/types/slots.js';
import { enter, leave, type Walk } from '../../protocol/walk/depth.js';
import { described, placeError, typeError } from '../../support/errors.js';
import type { AnyFunction, Known } from '../../type-kit/basics.js';
import type { Check } from '../../type-kit/check.js';
import { readUsual, strictReader } from './readers.js';
import { isRepeated, type Repeated } from './repeated.js';
import { type FormatOptions, syntaxOf } from './syntax.js';

/**
 * Part of the constraint on the readers, there only to guide inference. The function type gives an inline arrow its
 * `text` parameter, and `[]` makes the compiler infer nested array literals as tuples.
 */
type Readers = ((text: string) => unknown) | [] | readonly Readers[] | { readonly [key: string]: Readers };

/** The result of {@link parse}. @category Result types */
export type Parse<Seq> = Seq extends unknown ? Copy<Seq, Parsed<Slots<Seq>>> : never;
type Parsed<Items> = { [Position in keyof Items]: ParsedSlot<Items[Position]> };
type ParsedSlot<Item> = Item extends Slot
  ? [Item[0], unknown extends Item[1] ? unknown : ReadBy<Item[1]>]
  : never;
/** What one reader gives. `Date` is special, since calling it as a function would give a string. */
export type ReadBy<Reader> = Reader extends DateConstructor
  ? Date
  : Reader extends (text: string) => infer Result
    ? Known<Result>
    : Reader extends object
      ? KindOf<Reader> extends 'unknown'
        ? unknown
        : Parse<Reader>
      : never;

type NotForParse =
  'repeated() is for readFields. The text that parse reads has no keys, so give a reader for each value.';

/** The compile error for anything among the readers that is no reader, or `never`. It looks eight levels deep. */
type ReadersProblem<Reader, Depth extends 0[] = []> = unknown extends Reader
  ? never
  : Reader extends ((text: string) => unknown) | undefined
    ? never
    : Reader extends
          AnyFunction | (abstract new (...args: never) => unknown) | string | number | boolean | null
      ? 'Each reader must be a function from text, such as Number or (text) => new URL(text), or a sequence of readers.'
      : Reader extends Repeated
        ? NotForParse
        : Depth['length'] extends 8
          ? never
          : ReadersProblem<Value<Reader>, [...Depth, 0]>;

/**
 * Reads the text that {@link format} wrote with the same options. Each reader is a function from text, or a nested
 * sequence of readers, and the result has the readers' kind. `Number`, `BigInt`, `Boolean` and `Date` are strict here.
 * A byte-order mark, line ends and extra blanks are skipped.
 * @throws A `RangeError` for bad text, which has the field's `path` and names the offset. If a reader threw, that error
 *   is its `cause`.
 * @example
 * ```ts
 * parse('(7 "a b" (false))', [Number, String, [Boolean]]); // => [7, 'a b', [false]] as [number, string, [boolean]]
 * parse('(7 x)', { id: Number, size: Number }); // throws: parse: 'size' at offset 3: expected a number
 * ```
 * @category Text
 */
export function parse<Seq extends Sequence | readonly Readers[] | { readonly [key: string]: Readers }>(
  text: string,
  readers: SequenceArgument<Seq> &
    Check<ReadersProblem<Value<Seq>> | (Seq extends Repeated ? NotForParse : never)>,
  options?: FormatOptions,
): Parse<Seq>;
export function parse(text: string, readers: unknown, options?: FormatOptions): unknown {
  if (typeof text !== 'string') typeError('parse', `expected text, got ${described(text)}`);
  const { written, tokens, tabbed, endOfRead } = syntaxOf('parse', options);
  const [opener, closer] = tokens;
  const delimiter = tabbed ? '\t' : tokens[2];
  const walk: Walk = { operation: 'parse', depth: 0 };
  const path: PropertyKey[] = [];
  let offset = 0;

  const fail = (problem: string, cause?: ErrorOptions): never => {
    throw placeError(RangeError, 'parse', path, `at offset ${offset}: ${problem}`, cause);
  };
  const refuseReader = (problem: string): never => {
    throw placeError(TypeError, 'parse', path, `: ${problem}`);
  };

  const skipBlanks = (tabsToo = !tabbed): void => {
    while (isBlankAt(text, offset) && (tabsToo || text[offset] !== '\t')) offset++;
  };

  const expect = (token: string): void => {
    skipBlanks(!tabbed || (token !== '' && token !== '\t'));
    if (token && !text.startsWith(token, offset))
      fail(token === '\t' ? 'expected a tab' : `expected '${token}'`);
    offset += token.length;
  };

  const expectDelimiter = (): void => {
    // Most often it stands just as `format` writes it.
    if (text.startsWith(written[2], offset)) return void (offset += written[2].length);
    expect(delimiter);
    // A delimiter of blanks has an empty token, which always matches. So check that a blank was in fact skipped.
    const touching = !delimiter && offset < text.length && !isBlankAt(text, offset - 1);
    if (touching && !(closer && text.startsWith(closer, offset))) fail('expected a blank');
  };

  const readValue = (reader: unknown): unknown => {
    skipBlanks();
    const quoted = text[offset] === '"';
    const stop = quoted ? endOfQuoted(text, offset) : endOfRead(text, offset);
    if (stop === offset && !tabbed) fail('expected a value');
    let value;
    try {
      const found = text.slice(offset, stop);
      const input = quoted ? (JSON.parse(found) as string) : found.trimEnd();
      value = readUsual(reader, input) ?? strictReader(reader)(input);
    } catch (cause) {
      fail(cause instanceof Error ? cause.message : String(cause), { cause });
    }
    offset = stop;
    return value;
  };

  const readSequence = (parent: unknown, storage: Storage): object => {
    if (isRepeated(parent)) refuseReader('repeated() is for readFields; give a reader for each value');
    enter(walk, parent);
    expect(opener);
    let count = 0;
    const values = collect(parent, storage, (reader, key) => {
      path.push(key);
      if (count++) expectDelimiter();
      const value =
        typeof reader === 'function'
          ? readValue(reader)
          : readSequence(reader, classify(reader) ?? refuseReader('the reader is not a function'));
      path.pop();
      return value;
    });
    expect(closer);
    leave(walk);
    return values;
  };

  const result = readSequence(readers, storageOf('parse', readers));
  skipBlanks(true);
  return offset < text.length ? fail('expected the end') : result;
}

/** A byte-order mark counts as a blank in JavaScript. Printable ASCII is quicker to tell without a pattern. */
function isBlankAt(text: string, offset: number): boolean {
  if (offset >= text.length) return false;
  const code = text.charCodeAt(offset);
  return code === 32 || ((code < 32 || code > 126) && /\s/.test(text[offset]));
}

/** The offset just past the closing quote, or past the end of the text if there is none. */
function endOfQuoted(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== '"') offset += text[offset] === '\\' ? 2 : 1;
  return offset + 1;
}
