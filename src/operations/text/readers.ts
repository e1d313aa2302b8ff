// Strict stand-ins for the built-in converters, which would turn bad text into `NaN`, `true` or some other day.

import { builtinOf } from '../../support/builtins.js';

export type Read = (text: string) => unknown;

/** Refuses a text. The message says what was wanted, and never quotes the text, which may be a secret. */
export function refuseText(wanted: string): never {
  throw new RangeError(`expected ${wanted}`);
}

function readNumber(text: string): number {
  const value = Number(text);
  const isNumber = Number.isFinite(value)
    ? /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)
    : /^(?:NaN|[+-]?Infinity)$/.test(text);
  if (!isNumber) refuseText('a number, with a point for decimals and no grouping');
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value) && isRoundedWhole(text, value))
    throw new RangeError('is a whole number that Number would round; read it with BigInt or String');
  return value;
}

/**
 * Whether a text is a whole number, in any spelling, that `value` does not stand for: a 64-bit id would become another
 * id. The digits may be exact, or be how `value` prints, since `format` writes `2 ** 60` as 1152921504606847000.
 */
function isRoundedWhole(text: string, value: number): boolean {
  const digits = significantDigits(text);
  const exact = String(BigInt(Math.abs(value)));
  const isWhole = digits.length <= exact.length;
  return isWhole && digits !== significantDigits(exact) && digits !== significantDigits(String(value));
}

/** The digits from the first to the last that is no zero. An exponent has none of them. */
function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace('.', ''))?.[0] ?? '';
}

function readBigInt(text: string): bigint {
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : refuseText('a whole number');
}

function readBoolean(text: string): boolean {
  return text === 'true' || (text !== 'false' && refuseText('true or false'));
}

const isoDate =
  /^(\d{4}|(?!-0{6})[+-]\d{6})-(\d\d)-(\d\d)(?:T(\d\d):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d)))?$/;

/**
 * The time of an ISO date, or `NaN`. It is computed here, since an engine guesses at whatever is not quite standard.
 */
function timeIn(text: string): number {
  const found = isoDate.exec(text) ?? [];
  const [
    ,
    year,
    month,
    day,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = '',
    sign,
    zoneHour = 0,
    zoneMinute = 0,
  ] = found;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day);
  const elapsed = ((+hour * 60 + +minute) * 60 + +second) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
  const zone = (+zoneHour * 60 + +zoneMinute) * (sign === '-' ? -60_000 : 60_000);
  // February 30 would have rolled over into March. 24:00 is the end of a day.
  return date.getUTCMonth() === +month - 1 && elapsed <= 86_400_000 ? midnight + elapsed - zone : NaN;
}

/** A time needs its zone, or the result would depend on the machine. */
function readDate(text: string, Class: DateConstructor): Date {
  const date = new Class(timeIn(text));
  return Number.isNaN(date.getTime())
    ? refuseText('an ISO date, with a zone if it has a time: YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ')
    : date;
}

/** The value of a text that needs no closer look, as most do not, or else `undefined`. */
export function readUsual(reader: unknown, text: unknown): unknown {
  if (typeof text !== 'string') return undefined;
  if (reader === String) return text;
  if (reader === Boolean && (text === 'true' || text === 'false')) return text === 'true';
  // Fifteen digits are too few to be rounded. V8's `Number` would hash the text first.
  return reader === Number && /^-?\d{1,15}(?:\.\d+)?$/.test(text) ? parseFloat(text) : undefined;
}

/** The name of a built-in reader of any realm, such as `'Number'`. The usual ones are quicker to tell by identity. */
export function builtinName(reader: unknown): string | undefined {
  if (reader === Number) return 'Number';
  if (reader === String) return 'String';
  if (reader === Boolean) return 'Boolean';
  return typeof reader === 'function' ? builtinOf(reader) : undefined;
}

/** The strict stand-in for `Number`, `BigInt`, `Boolean` or `Date`. Any other reader is returned as it is. */
export function strictReader(reader: unknown): Read {
  const name = builtinName(reader);
  if (name === 'Number') return readNumber;
  if (name === 'BigInt') return readBigInt;
  if (name === 'Boolean') return readBoolean;
  return name === 'Date' ? (text) => readDate(text, reader as DateConstructor) : (reader as Read);
}
