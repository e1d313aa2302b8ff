// Reading one text as people type it, for `readFields`.

import { absent } from '../../protocol/view.js';
import { builtinOf } from '../../support/builtins.js';
import { described, shownPath, typeError } from '../../support/errors.js';
import { times } from '../../support/times.js';
import { refuse, strict } from './readers.js';

export interface Issue {
  readonly path: PropertyKey[];
  readonly message: string;
}

interface Validator {
  '~standard': {
    validate(value: unknown): {
      value?: unknown;
      issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
    };
  };
}

const isSchema = (reader: unknown): reader is Validator => '~standard' in Object(reader);

export const isReader = (reader: unknown): boolean => typeof reader === 'function' || isSchema(reader);

/** The value for one text. A failure is added to `issues`; `hint` may say why a text is missing. */
export function readOne(
  reader: unknown,
  text: unknown,
  fallback: unknown,
  path: PropertyKey[],
  issues: Issue[],
  hint: () => string,
): unknown {
  const builtin = isSchema(reader) ? undefined : builtinOf(reader);
  const typed = builtin && builtin !== 'String' && typeof text === 'string' ? text.trim() : text;
  const lacking = typed === undefined || (typed === '' && builtin !== 'String');
  if (lacking && fallback !== absent) return fallback;

  const fail = (message: string, inside: PropertyKey[] = []): void =>
    void issues.push({
      path: [...path, ...inside],
      message: text === undefined ? message + hint() : message,
    });
  let result;
  try {
    if (isSchema(reader)) result = reader['~standard'].validate(lacking ? undefined : text);
    else if (typeof typed !== 'string' || lacking)
      return fail(
        text === undefined ? 'is missing' : lacking ? 'is empty' : `expected text, got ${described(text)}`,
      );
    else
      return builtin === 'Boolean'
        ? readAnswer(typed)
        : strict(reader)(builtin === 'Date' ? asIso(typed) : typed);
  } catch (error) {
    const message = String((error as Partial<Error> | null)?.message ?? error);
    return fail(builtin ? message : withoutText(message, text));
  }
  if ('then' in result) {
    // Nobody will wait for it, so its failure must not end the process.
    Promise.resolve(result).catch(() => {});
    typeError('readFields', `the schema for ${shownPath(path)} is asynchronous; validate that afterwards`);
  }
  for (const { message, path: inside } of result.issues ?? []) {
    // A path into a text may itself be a part of that text.
    const keys =
      typeof text === 'string' ? [] : inside?.map((step) => (typeof step === 'object' ? step.key : step));
    fail(withoutText(message, text), keys);
  }
  return result.value;
}

function readAnswer(text: string): boolean {
  return (
    /^(true|yes|on|1)$/i.test(text) ||
    (!/^(false|no|off|0)$/i.test(text) && refuse('true or false, yes or no, on or off, 1 or 0'))
  );
}

const asIso = (text: string): string => text.toUpperCase().replace(' ', 'T');

/** Another library's message, or a plain one if it would give away some of the text, which may be a secret. */
function withoutText(message: string, text: unknown): string {
  if (text === undefined || text === '') return message;
  const trimmed = message.replace(/[,:]?\s*(but )?received\b[^]*/i, '');
  const [said, secret] = [trimmed, textsIn(text)].map((part) => part.trim().toLowerCase());
  if (!secret) return trimmed;
  const run = 4;
  // A short text is bound to occur inside some word, so there only a word of its own counts.
  const repeats =
    secret.length < run
      ? new RegExp(`(^|[^a-z\\d])${secret.replace(/\W/g, '\\$&')}(?![a-z\\d])`).test(said)
      : times(Math.max(said.length - run + 1, 0), (at) => said.slice(at, at + run)).some((part) =>
          secret.includes(part),
        );
  return repeats || !said ? 'is not valid' : trimmed;
}

/** All the texts in a value, which for a schema may be a group of them. */
function textsIn(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || !value) return String(value);
  return depth < 8
    ? Object.values(value)
        .map((part) => textsIn(part, depth + 1))
        .join(' ')
    : '';
}
