// Strict stand-ins for the built-in converters, which would turn bad text into `NaN`, `true` or some other day.

export type Read = (text: string) => unknown;

function refuse(wanted: string): never {
  throw new RangeError(`expected ${wanted}`);
}

function readNumber(text: string): number {
  if (/^(NaN|[+-]?Infinity)$/.test(text)) return Number(text);
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : refuse('a number');
}

function readBigInt(text: string): bigint {
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : refuse('a whole number');
}

function readBoolean(text: string): boolean {
  return text === 'true' || (text !== 'false' && refuse('true or false'));
}

/** A time needs its zone, or the result would depend on the machine. */
function readDate(text: string): Date {
  const day = /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.exec(text);
  const date = new Date(day ? text : NaN);
  // The engine takes February 30 for a day in March.
  const exists = day && !Number.isNaN(date.getTime()) && new Date(day[1]).getUTCDate() === Number(day[2]);
  return exists ? date : refuse('an ISO date, with a zone if it has a time');
}

export function strict(reader: unknown): Read {
  if (reader === Number) return readNumber;
  if (reader === BigInt) return readBigInt;
  if (reader === Boolean) return readBoolean;
  return reader === Date ? readDate : (reader as Read);
}
