// A kit is all that a list of rows works on: its inputs, their partners, keys and callbacks. The same rows are
// timed on one kit, warmed on a dozen others, and checked for linear time on two long ones.

import { add, change, many, newRow, newShaped, otherCallbacks, visit, weigh } from './subjects.js';

/** `isKept` passes some elements. `isRare` passes none and `isCommon` all, so that a search reads everything. */
export const timedCallbacks = {
  visit,
  add,
  change,
  combine: (left, right) => weigh(left) + weigh(right),
  isKept: (value) => typeof value === 'number',
  isRare: (value) => value === null,
  isCommon: (value) => value !== null,
  isSought: (value) => value === 0.25,
};

export const warmingCallbacks = (shape) =>
  Object.fromEntries(
    Object.keys(timedCallbacks).map((name, at) => [
      name,
      otherCallbacks[(shape + at) % otherCallbacks.length],
    ]),
  );

/**
 * `make(index)` gives a fresh sequence, and `makeOther(index)` one with other keys. `list(make)` gives the
 * batch. Each list but `inputs` has the partner of the input at the same index.
 */
export function kitOf({ make, makeOther = make, list = many, callbacks }) {
  const inputs = list(make);
  const keys = Object.keys(inputs[0]);
  return {
    ...callbacks,
    inputs,
    twins: list(make),
    others: list(makeOther),
    targets: list(() => make(200)),
    key: keys.at(-3),
    threeKeys: [keys[0], keys[1], keys.at(-1)],
    /** Makes the answer of a row that writes: what the target holds. It is then put back for the next contestant. */
    undo: (target) => {
      const written = structuredClone(target);
      Object.assign(target, make(200));
      return written;
    },
  };
}

const asTuple = (make) => (index) => Object.values(make(index));
const few = (make) => [make(1), make(2)];

const shaped = (wrap) => ({
  timed: kitOf({
    make: wrap(newRow),
    makeOther: wrap((index) => newShaped(0, 8, index)),
    callbacks: timedCallbacks,
  }),
  warming: Array.from({ length: 12 }, (_, shape) =>
    kitOf({
      make: wrap((index) => newShaped(100 + shape, 4 + shape, index)),
      makeOther: wrap((index) => newShaped(200 + shape, 4 + shape, index)),
      list: few,
      callbacks: warmingCallbacks(shape),
    }),
  ),
});

export const recordKits = () => shaped((make) => make);

export function tupleKits() {
  const kits = shaped(asTuple);
  // To an engine, the shape of an array is also how it stores its elements.
  const elements = [(at) => at, (at) => at + 0.5, (at) => `text${at}`];
  elements.forEach((element, shape) => {
    const make = (index) => Array.from({ length: 4 + shape }, (_, at) => element(at + index));
    kits.warming[shape] = kitOf({ make, list: few, callbacks: warmingCallbacks(shape) });
  });
  return kits;
}
