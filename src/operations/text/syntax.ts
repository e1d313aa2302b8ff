// The text format, as `format` and `parse` share it. Users store this text: docs/text.md states it, and it must
// not change.

import { shown, typeError } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';

/** The punctuation of {@link format} and {@link parse}. Blanks around each part are for looks only. @category Text */
export interface FormatOptions {
  /** Starts a sequence. The default is `(`, and it may be empty. */
  readonly open?: string | undefined;
  /** Ends a sequence. The default is `)`, and it may be empty. */
  readonly close?: string | undefined;
  /** Stands between two elements. The default is a space. */
  readonly delimiter?: string | undefined;
}

type Punctuation = readonly [open: string, close: string, delimiter: string];

/** The options, checked and with their defaults. */
export interface Syntax {
  /** The brackets and the delimiter as `format` writes them. */
  readonly written: Punctuation;
  /** The same without the blanks around them, as `parse` looks for them. A delimiter of blanks is empty here. */
  readonly tokens: Punctuation;
  /** Whether the delimiter is one tab. Each tab then separates two values, and is not skipped as a blank. */
  readonly tabbed: boolean;
  /** Finds the end of a bare (unquoted) value, which may have trailing blanks before that offset. */
  readonly endOfBare: (text: string, start: number) => number;
  /** The same for `parse`, to which a tab delimiter is a token. `format` quotes any blank there. */
  readonly endOfRead: Syntax['endOfBare'];
  /** Matches any text that may need quotes, and spares the others a closer look. */
  readonly mayNeedQuotes: RegExp;
}

const escaped = (token: string): string => token.replace(/[^\w\t]/g, '\\$&');

/** A bare value ends at the next token or line end, or at the next blank if the delimiter is all blanks. */
function bareValueScanner(tokens: Punctuation): Syntax['endOfBare'] {
  const patterns = tokens.filter(Boolean).map(escaped);
  const stop = new RegExp(`(?=${[...patterns, tokens[2] ? '[\\r\\n]' : '\\s', '$'].join('|')})`, 'g');
  return (text, start) => {
    stop.lastIndex = start;
    stop.test(text);
    return stop.lastIndex;
  };
}

/** Checking options costs more than a short text does, and most programs use one set. */
let latest: Syntax | undefined;

export function syntaxOf(operation: string, options: FormatOptions = {}): Syntax {
  if (!isObject(options)) typeError(operation, `expected { open, close, delimiter }, got ${shown(options)}`);
  const { open = '(', close = ')', delimiter = ' ' } = options;
  const written: Punctuation = [open, close, delimiter];
  return latest?.written.every((part, index) => part === written[index])
    ? latest
    : (latest = checked(operation, written));
}

/** Refuses punctuation that `parse` could not tell apart. */
function checked(operation: string, written: Punctuation): Syntax {
  const [open, close, delimiter] = written;
  // A part that is no string becomes a quote, which the check below refuses.
  const tokens = written.map((part) =>
    typeof part === 'string' ? part.trim() : '"',
  ) as unknown as Punctuation;
  tokens.forEach((token, index) => {
    // The two brackets may be the same, since the readers tell where a sequence starts.
    const clashes = tokens.some(
      (other, at) => at !== index && other && token.includes(other) && !(at + index === 1 && token === other),
    );
    const name = ['open', 'close', 'delimiter'][index];
    if (clashes || /["\s]/.test(token) || (index === 2 && !delimiter))
      typeError(operation, `${name} ${shown(written[index])} could not be read back`);
  });
  const tabbed = /^[^\S\t]*\t[^\S\t]*$/.test(delimiter) && !(open + close).includes('\t');
  return {
    written,
    tokens,
    tabbed,
    endOfBare: bareValueScanner(tokens),
    endOfRead: bareValueScanner(tabbed ? [tokens[0], tokens[1], '\t'] : tokens),
    mayNeedQuotes: new RegExp(`^$|["\\s\\ud800-\\udfff${escaped(tokens.join(''))}]`),
  };
}
