// What the binary tests share.

import * as binary from 'fusion-seq/binary';
import { expect, vi } from 'vitest';

/** The entry point as JavaScript callers see it. */
export const js: any = binary;

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const bytesOf = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const struct = (members: object, options?: object) => js.layout(Object.entries(members), options);
/** The first use is the one that generates code, so the second is the one that runs it. */
export const twice = (run: () => void) => [run(), run()];

export function expectFormat(bytes: string, type: unknown, value: unknown) {
  twice(() => {
    expect(hex(js.encode(type, value))).toBe(bytes.replaceAll(' ', ''));
    expect(js.decode(type, bytesOf(bytes))).toStrictEqual(value);
    expect(js.sizeOf(type, value)).toBe(bytesOf(bytes).length);
  });
}

export function errorOf(run: () => unknown): any {
  try {
    run();
  } catch (error) {
    return error;
  }
  return expect.unreachable('it should have thrown');
}

/** Another copy of the package, which has seen nothing of the host yet. */
export async function freshCopy(codegen = process.env.CODEGEN): Promise<any> {
  vi.resetModules();
  (await import('fusion-seq')).configure({ codegen: codegen as 'auto' });
  return import('fusion-seq/binary');
}

export function deepFreeze<Value>(value: Value): Value {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value) as object)) deepFreeze((value as any)[key]);
  return value;
}
