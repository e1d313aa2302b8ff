/**
 * The name of a built-in converter such as `Number`, or of `Date`. It goes by what the function is, since another realm
 * has its own, and fake timers replace `Date`.
 */
export function builtinOf(fn: unknown): string | undefined {
  const { name, prototype } = fn as { name: string; prototype?: object };
  if (!prototype) return undefined;
  if ('UTC' in (fn as object)) return 'Date';
  const tagged = Object.prototype.toString.call(prototype) === `[object ${name}]`;
  return tagged && ['Boolean', 'Number', 'String', 'BigInt', 'Symbol', 'Object'].includes(name)
    ? name
    : undefined;
}
