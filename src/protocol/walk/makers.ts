// How the known leaves that can change are made anew. It stands apart from `leaves.ts`, since comparing needs none of it.

import { tagOf } from './leaves.js';

/** A new value of the base class, with this content. */
type Maker<Value = never> = (content: never, like: Value) => object;

/** Every host that has a `URL` to copy has this class, though the language itself does not. */
declare const URL: new (href: string) => object;

const makers: Record<string, Maker> = {
  Date: ([time]: number[]) => new Date(time),
  Map: (rows: [unknown, unknown][]) => new Map(rows),
  Set: (members: unknown[]) => new Set(members),
  RegExp: ([source, flags]: string[], { lastIndex }: RegExp) =>
    Object.assign(new RegExp(source, flags), { lastIndex }),
  URL: ([href]: string[]) => new URL(href),
  ArrayBuffer: (bytes: Uint8Array) => bytes.slice().buffer,
  SharedArrayBuffer: (_bytes, like: SharedArrayBuffer) => like.slice(0),
  DataView: (bytes: Uint8Array) => new DataView(bytes.slice().buffer),
};

export function makerOf(value: object): Maker<object> | undefined {
  const tag = tagOf(value);
  return Object.hasOwn(makers, tag) ? (makers[tag] as Maker<object>) : undefined;
}
