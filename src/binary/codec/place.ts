// How an overlay holds on to its bytes.
//
// A property would go into a spread, a clone or a deep freeze, and a `#private` field cannot be read through a proxy.
// So it holds a function, which answers only to symbols that never leave the package. That property is enumerable,
// so that two overlays differ to `deepStrictEqual`, which cannot see through their getters.

export const placeKey: unique symbol = /* @__PURE__ */ Symbol('place');
export const askBytes: unique symbol = /* @__PURE__ */ Symbol();
export const askOffset: unique symbol = /* @__PURE__ */ Symbol();
export const askPath: unique symbol = /* @__PURE__ */ Symbol();

export interface Place {
  (question: typeof askBytes): Uint8Array;
  (question: typeof askOffset): number;
  (question: typeof askPath): string;
}

export function placeOf(bytes: Uint8Array, at: number, path: string): Place {
  return ((question: symbol) =>
    question === askBytes
      ? bytes
      : question === askOffset
        ? at
        : question === askPath
          ? path
          : undefined) as Place;
}
