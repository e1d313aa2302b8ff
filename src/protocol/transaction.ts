import type { View } from './view.js';

/**
 * For authors of live values. A getter may return a new window on its owner's storage each time, as an
 * overlay's nested layout does. A write changes what such a window shows, so `swap` and a rollback need a copy.
 * Give the window a `[snapshot](value)` method that returns a detached copy of `value`, fit for the setter.
 *
 * @example
 * ```ts
 * class Pair {
 *   #cells: number[];
 *   constructor(...cells: number[]) {
 *     this.#cells = cells;
 *   }
 *   get cells(): Iterable<number> {
 *     const window = {
 *       [Symbol.iterator]: () => this.#cells.values(),
 *       [snapshot]: (value: Iterable<number>) => [...value],
 *     };
 *     return window;
 *   }
 *   set cells(value: Iterable<number>) {
 *     this.#cells.splice(0, 2, ...value);
 *   }
 * }
 * const [left, right] = [new Pair(1, 2), new Pair(3, 4)];
 * swap(structOf(left, 'cells'), structOf(right, 'cells'));
 * [...right.cells]; // => [1, 2]
 * ```
 * @category Adapters
 */
export const snapshot: unique symbol = /* @__PURE__ */ Symbol.for('fusion-seq.snapshot');

interface Window {
  [snapshot]?: (value: unknown) => unknown;
}

/** The value of an element, and `value`, as they must be kept until the element is written. */
export function detached(view: View, index: number, value: unknown): [old: unknown, value: unknown] {
  const old = view.$get(index) as Window | null | undefined;
  // A window that is the same on each read is only stored here, and moves by reference like any object.
  return typeof old === 'object' && old?.[snapshot] && view.$get(index) !== old
    ? [old[snapshot](old), old[snapshot](value)]
    : [old, value];
}

/** Puts back the first `count` old values, last first. One that is refused does not stop the others. */
export function restore(view: View, olds: readonly unknown[], count: number): void {
  while (count--) {
    try {
      view.$set(count, olds[count], 'restore');
    } catch {
      // The error that started the rollback is the one to report.
    }
  }
}

/** Writes one value to each element of `view`, or leaves them all as they were. */
export function writeAll(operation: string, view: View, values: readonly unknown[]): void {
  const changes = values.map((value, index) => detached(view, index, value));
  let index = 0;
  try {
    for (; index < changes.length; index++) view.$set(index, changes[index][1], operation);
  } catch (error) {
    restore(
      view,
      changes.map(([old]) => old),
      index,
    );
    throw error;
  }
}
