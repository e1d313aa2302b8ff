/** The time of a `Date` of any realm, or `undefined` for anything else. */
export function timeOf(value: unknown): number | undefined {
  const isDate =
    value instanceof Date ||
    (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]');
  return isDate ? (value as Date).getTime() : undefined;
}
