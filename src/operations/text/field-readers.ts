// Reading the texts under one key as people type them, for `readFields`.

import { absent } from '../../protocol/view.js';
import { described, placeError } from '../../support/errors.js';
import { builtinName, refuseText, strictReader } from './readers.js';
import { redacted, type Report } from './redaction.js';
import { isMissing, isNoFile } from './text-sources.js';

export interface Issue {
  readonly path: PropertyKey[];
  readonly message: string;
}

/** The part of the Standard Schema interface that the result types use. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** A Standard Schema as it is used at run time. */
interface Validator {
  '~standard': { validate(value: unknown): Validation | PromiseLike<unknown> };
}
interface Validation {
  value?: unknown;
  issues?: readonly (Report & { path?: readonly (PropertyKey | { key: PropertyKey })[] })[];
}

/** The field that is being read. */
export interface Field {
  path(): PropertyKey[];
  /** What it gives if it has no text: its default, or `absent`. If the key is mistyped, this adds an issue. */
  fallback(): unknown;
  /** Adds an issue. `inside` leads from the field to the part of it that is wrong. */
  fail(message: string, inside?: readonly PropertyKey[]): void;
}

const isSchema = (reader: unknown): reader is Validator =>
  (reader as Partial<Validator> | null | undefined)?.['~standard'] !== undefined;

export const isReader = (reader: unknown): boolean => typeof reader === 'function' || isSchema(reader);

/**
 * A text as its reader gets it, or `undefined` if it is missing or empty. `String` takes any text, and other built-ins
 * ignore blanks.
 */
function inputFor(builtin: string | undefined, text: unknown): unknown {
  if (typeof text !== 'string' || builtin === 'String') return text;
  return (builtin ? text.trim() : text) || undefined;
}

/** The value of a field with an ordinary reader. `values` has one element for each time that its key occurs. */
export function readSingle(reader: unknown, values: readonly unknown[], field: Field): unknown {
  const builtin = builtinName(reader);
  const texts = Array.isArray(values[0]) ? textsInList(reader, values[0]) : values;
  const last = texts.at(-1);
  if (texts.length > 1 && areAtOdds(builtin, texts))
    return field.fail('comes more than once, with different texts; to take them all, use repeated()');
  const input = inputFor(builtin, last);
  if (input === undefined) {
    const fallback = field.fallback();
    if (fallback !== absent) return fallback;
  }
  return readText(reader, builtin, last, input, field);
}

/** node:querystring gives the texts of a repeated key as an array. A schema gets it whole, since it may describe one. */
function textsInList(reader: unknown, list: readonly unknown[]): readonly unknown[] {
  const sent = list.some(isNoFile) ? list.filter((text) => !isNoFile(text)) : list;
  if (list.length && !sent.length) return [];
  return !isSchema(reader) && sent.every((text) => typeof text === 'string') ? sent : [sent];
}

/**
 * Whether the texts under one key differ. Those of a hidden field and then its checkbox do not count: they may go from
 * empty to no to yes, and never back.
 */
function areAtOdds(builtin: string | undefined, texts: readonly unknown[]): boolean {
  if (texts.every((text) => text === texts.at(-1))) return false;
  if (builtin !== 'Boolean') return true;
  const ranks = texts.map((text) =>
    typeof text === 'string' ? [/^$/, no, yes].findIndex((words) => words.test(text.trim())) : -1,
  );
  return ranks.some((rank, index) => rank < (ranks[index - 1] ?? 0));
}

/** The value of a field whose reader is `repeated(reader)`. */
export function readRepeated(reader: unknown, values: readonly unknown[], field: Field): unknown {
  const texts = values.flat().filter((text) => !isMissing(text));
  const builtin = builtinName(reader);
  if (texts.every((text) => inputFor(builtin, text) === undefined)) {
    const fallback = field.fallback();
    if (fallback !== absent) return fallback;
  }
  return texts.map((text, index) =>
    readText(reader, builtin, text, inputFor(builtin, text), {
      ...field,
      fail: (message, inside = []) => field.fail(message, [index, ...inside]),
    }),
  );
}

/** `input` is the `inputFor` of `text`. */
function readText(
  reader: unknown,
  builtin: string | undefined,
  text: unknown,
  input: unknown,
  field: Field,
): unknown {
  if (!builtin && isSchema(reader)) return readBySchema(reader, input, field);
  if (input === undefined) return field.fail(text === undefined ? 'is missing' : 'is empty');
  if (typeof input !== 'string') return field.fail(`expected text, got ${described(input)}`);
  try {
    if (builtin === 'Boolean') return readYesOrNo(input);
    return strictReader(reader)(builtin === 'Date' ? input.toUpperCase().replace(' ', 'T') : input);
  } catch (error) {
    const message = messageOf(error);
    return field.fail(builtin ? message : redacted([{ message }], input)[0]);
  }
}

const messageOf = (error: unknown): string => String((error as Partial<Error> | null)?.message ?? error);

const yes = /^(?:true|yes|on|1)$/i;
const no = /^(?:false|no|off|0)$/i;

function readYesOrNo(text: string): boolean {
  return yes.test(text) || (!no.test(text) && refuseText('true or false, yes or no, on or off, 1 or 0'));
}

function readBySchema(schema: Validator, input: unknown, field: Field): unknown {
  const result = validated(schema, input);
  if ('then' in result) {
    // Nobody will wait for this promise, so its rejection must not end the process.
    Promise.resolve(result).catch(() => {});
    throw placeError(
      TypeError,
      'readFields',
      field.path(),
      ': the schema is asynchronous, or gave a promise because one of its functions threw. Validate that afterwards, or have the function report an issue',
    );
  }
  if (!result.issues) return result.value;
  // The list of issues marks a failure, even if it is empty.
  if (!result.issues.length) return field.fail('is not valid');
  const messages = redacted(result.issues, input);
  result.issues.forEach(({ path }, index) => {
    // A path into a text may itself be a part of that text.
    const steps = typeof input === 'string' ? [] : (path ?? []);
    field.fail(
      messages[index],
      Array.from(steps, (step) => (typeof step === 'object' ? step.key : step)),
    );
  });
  return undefined;
}

/** What a schema says of `input`, with anything that it throws as an issue. */
function validated(schema: Validator, input: unknown): Validation | PromiseLike<unknown> {
  try {
    return schema['~standard'].validate(input);
  } catch (error) {
    return { issues: [{ message: messageOf(error) }] };
  }
}
