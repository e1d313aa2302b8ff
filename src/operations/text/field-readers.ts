// Reading the texts under one key as people type them, for `readFields`.

import { absent } from '../../protocol/view.js';
import { builtinOf } from '../../support/builtins.js';
import { described, shownPath, typeError } from '../../support/errors.js';
import { refuseText, strictReader } from './readers.js';
import { redacted } from './redaction.js';
import { isMissing } from './text-sources.js';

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
  '~standard': { vendor?: string; validate(value: unknown): Validation | PromiseLike<unknown> };
  safeParse?(value: unknown): unknown;
}
interface Validation {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** The field that is being read. */
export interface Field {
  readonly path: PropertyKey[];
  /** Its default, or `absent`. */
  readonly fallback: unknown;
  /** Adds an issue. `inside` leads from the field to the part of it that is wrong. */
  fail(message: string, inside?: readonly PropertyKey[]): void;
}

const isSchema = (reader: unknown): reader is Validator => '~standard' in Object(reader);

export const isReader = (reader: unknown): boolean => typeof reader === 'function' || isSchema(reader);

/** The name of a built-in reader, such as `'Number'`. */
const builtinName = (reader: unknown): string | undefined =>
  isSchema(reader) ? undefined : builtinOf(reader);

/**
 * Whether a text is missing, or is empty for this reader. `String` takes any text, and other built-ins ignore blanks.
 */
function isLacking(builtin: string | undefined, text: unknown): boolean {
  if (typeof text !== 'string') return text === undefined;
  return builtin !== 'String' && !(builtin ? text.trim() : text);
}

/** The value of a field with an ordinary reader. `values` has one element for each time that its key occurs. */
export function readSingle(reader: unknown, values: readonly unknown[], field: Field): unknown {
  // node:querystring gives the texts of a repeated key as an array. A schema gets that array, since it may describe
  // one.
  const [first] = values;
  const isTextList =
    !isSchema(reader) && Array.isArray(first) && first.every((text) => typeof text === 'string');
  const texts: readonly unknown[] = isTextList ? first : values;
  // A form puts a hidden field before a checkbox of the same name, so for `Boolean` the last text counts.
  const last = texts.at(-1);
  if (texts.length > 1 && builtinName(reader) !== 'Boolean' && texts.some((text) => text !== last))
    return field.fail('comes more than once, with different texts; to take them all, use repeated()');
  return readText(reader, last, field);
}

/** The value of a field whose reader is `repeated(reader)`. */
export function readRepeated(reader: unknown, values: readonly unknown[], field: Field): unknown {
  const texts = values.flat().filter((text) => !isMissing(text));
  const builtin = builtinName(reader);
  if (field.fallback !== absent && texts.every((text) => isLacking(builtin, text))) return field.fallback;
  return texts.map((text, index) =>
    readText(reader, text, {
      path: field.path,
      fallback: absent,
      fail: (message, inside = []) => field.fail(message, [index, ...inside]),
    }),
  );
}

function readText(reader: unknown, text: unknown, field: Field): unknown {
  const builtin = builtinName(reader);
  const lacking = isLacking(builtin, text);
  if (lacking && field.fallback !== absent) return field.fallback;
  if (isSchema(reader)) return readBySchema(reader, lacking ? undefined : text, field);
  if (lacking) return field.fail(text === undefined ? 'is missing' : 'is empty');
  if (typeof text !== 'string') return field.fail(`expected text, got ${described(text)}`);
  try {
    if (!builtin || builtin === 'String') return strictReader(reader)(text);
    const trimmed = text.trim();
    if (builtin === 'Boolean') return readYesOrNo(trimmed);
    if (builtin === 'Number') return unrounded(trimmed, strictReader(reader)(trimmed) as number);
    return strictReader(reader)(builtin === 'Date' ? trimmed.toUpperCase().replace(' ', 'T') : trimmed);
  } catch (error) {
    return field.fail(builtin ? messageOf(error) : redacted([messageOf(error)], text)[0]);
  }
}

const messageOf = (error: unknown): string => String((error as Partial<Error> | null)?.message ?? error);

function readYesOrNo(text: string): boolean {
  return (
    /^(true|yes|on|1)$/i.test(text) ||
    (!/^(false|no|off|0)$/i.test(text) && refuseText('true or false, yes or no, on or off, 1 or 0'))
  );
}

/**
 * Refuses a whole number that `Number` has rounded: a 64-bit id would become another id. `parse` has no such check,
 * since `format` writes `2 ** 60` as 1152921504606847000, and stored text must stay readable.
 */
function unrounded(text: string, value: number): number {
  const digits = Number.isSafeInteger(value) ? undefined : /^([+-]?\d+)(?:\.0*)?$/.exec(text)?.[1];
  if (digits && BigInt(digits) !== BigInt(value))
    throw new RangeError('is a whole number that Number would round; read it with BigInt or String');
  return value;
}

function readBySchema(schema: Validator, input: unknown, field: Field): unknown {
  const result = validated(schema, input);
  if (!result)
    typeError(
      'readFields',
      `the schema for ${shownPath(field.path)} is asynchronous; validate that afterwards`,
    );
  if (!result.issues) return result.value;
  // The list of issues marks a failure, even if it is empty.
  if (!result.issues.length) return field.fail('is not valid');
  // Not `map`, since a library's list may be a subclass of `Array`.
  const messages = redacted(
    Array.from(result.issues, ({ message }) => message),
    input,
  );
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

/** What a schema says of `input`, with anything that it throws as an issue. Gives `undefined` if it is asynchronous. */
function validated(schema: Validator, input: unknown): Validation | undefined {
  try {
    const result = schema['~standard'].validate(input);
    if (!('then' in result)) return result;
    // Nobody will wait for this promise, so its rejection must not end the process.
    Promise.resolve(result).catch(() => {});
    if (schema['~standard'].vendor === 'zod') rethrowFromZod(schema, input);
    return undefined;
  } catch (error) {
    return { issues: [{ message: messageOf(error) }] };
  }
}

/**
 * When a transform or refinement throws, zod's `validate` starts again asynchronously, and so gives a promise for a
 * synchronous schema. `safeParse` tells the two apart: it throws either that error, or a complaint of its own.
 */
function rethrowFromZod(schema: Validator, input: unknown): void {
  try {
    schema.safeParse?.(input);
  } catch (error) {
    if (!/during synchronous parse/.test(messageOf(error))) throw error;
  }
}
