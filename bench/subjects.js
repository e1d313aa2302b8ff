// The data that the benchmarks work on, and the callbacks.

import { batch } from './harness.js';

export const many = (make) => Array.from({ length: batch }, (_, index) => make(index));

export const newRow = (index) => ({
  id: index,
  name: `user${index}`,
  score: index + 0.5,
  active: index % 2 === 0,
  city: 'Oslo',
  age: 20 + index,
  ratio: 0.25,
  admin: false,
});
export const rowKeys = Object.keys(newRow(0));

/** An object literal's hidden class, with keys that depend on `shape`. */
export function newShaped(shape, width, index) {
  const values = Object.values(newRow(index));
  return JSON.parse(
    JSON.stringify(
      Object.fromEntries(Array.from({ length: width }, (_, at) => [`s${shape}f${at}`, values[at % 8]])),
    ),
  );
}

let total = 0;
export const weigh = (value) =>
  typeof value === 'string' ? value.length : typeof value === 'number' ? value | 0 : 1;
export const visit = (value) => {
  total += weigh(value);
};
export const add = (sum, value) => sum + weigh(value);
export const change = (value) => (typeof value === 'number' ? value + 1 : value);
/** What `visit` has added up since the last call. */
export function taken() {
  const result = total;
  total = 0;
  return result;
}

/** What the rest of an application passes to the same functions. */
export const otherCallbacks = [
  (value) => [value],
  (value) => typeof value,
  (_value, key) => key,
  (value) => value === 1,
];
