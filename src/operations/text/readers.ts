// Strict stand-ins for the built-in converters, which would turn bad text into `NaN`, `true` or some other day.

import { builtinOf } from '../../support/builtins.js';

export type Read = (text: string) => unknown;

/** Refuses a text. The message says what was wanted, and never quotes the text, which may be a secret. */
export function refuseText(wanted: string): never {
  throw new RangeError(`expected ${wanted}`);
}

function readNumber(text: string): number {
  if (/^(NaN|[+-]?Infinity)$/.test(text)) return Number(text);
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : refuseText('a number, with a point for decimals and no grouping');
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

/**
 * The strict stand-in for `Number`, `BigInt`, `Boolean` or `Date`, of any realm. Any other reader is returned as it is.
 */
export function strictReader(reader: unknown): Read {
  const name = builtinOf(reader);
  if (name === 'Number') return readNumber;
  if (name === 'BigInt') return readBigInt;
  if (name === 'Boolean') return readBoolean;
  return name === 'Date' ? (text) => readDate(text, reader as DateConstructor) : (reader as Read);
}
