// The data that the core benchmarks work on, the callbacks, and the peers' ways of doing the same work.

import * as effect from 'effect';
import * as toolkit from 'es-toolkit';
import * as toolkitCompat from 'es-toolkit/compat';
import * as fastEquals from 'fast-equals';
import * as fusion from 'fusion-seq';
import * as remeda from 'remeda';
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

export const forEachPeers = {
  native: (row) => {
    for (const key of Object.keys(row)) visit(row[key], key);
    return taken();
  },
  remeda: (row) => (remeda.forEachObj(row, visit), taken()),
  'es-toolkit': (row) => (toolkitCompat.forOwn(row, visit), taken()),
};

export const transformPeers = {
  native: (row) => {
    const result = {};
    for (const key of Object.keys(row)) result[key] = change(row[key], key);
    return result;
  },
  remeda: (row) => remeda.mapValues(row, change),
  'es-toolkit': (row) => toolkit.mapValues(row, change),
  effect: (row) => effect.Record.map(row, change),
};

export const equalPeers = (twins) => ({
  native: (row, index) => {
    const twin = twins[index];
    for (const key of Object.keys(row)) if (row[key] !== twin[key]) return false;
    return true;
  },
  remeda: (row, index) => remeda.isDeepEqual(row, twins[index]),
  'es-toolkit': (row, index) => toolkit.isEqual(row, twins[index]),
  'fast-equals': (row, index) => fastEquals.deepEqual(row, twins[index]),
});

/** Puts 20 other shapes and several other callbacks through every library, as an application would have. */
export function pollute() {
  const callbacks = [
    (value) => [value],
    (value) => typeof value,
    (_value, key) => key,
    (value) => value === 1,
  ];
  for (let shape = 100; shape < 120; shape++) {
    const [row, twin] = [newShaped(shape, 3 + (shape % 7), 1), newShaped(shape, 3 + (shape % 7), 1)];
    const [first] = Object.keys(row);
    const Adapter = fusion.adapt()(...Object.keys(row));
    for (let round = 0; round < 2000; round++) {
      const fn = callbacks[round % callbacks.length];
      for (const sequence of [Adapter(row), row, Object.values(row)]) {
        fusion.forEach(sequence, fn);
        fusion.transform(sequence, fn);
        fusion.fold(sequence, 0, fn);
        fusion.hash(sequence);
      }
      fusion.toObject(fusion.transform(Adapter(row), fn));
      fusion.toTuple(Adapter(row));
      fusion.at(Adapter(row), 1);
      fusion.atKey(Adapter(row), first);
      fusion.equal(Adapter(row), Adapter(twin));
      fusion.compare(Adapter(row), Adapter(twin));
      fusion.assign(Adapter(row), Adapter(twin));
      for (const run of [
        remeda.forEachObj,
        remeda.mapValues,
        toolkit.mapValues,
        toolkitCompat.forOwn,
        effect.Record.map,
      ])
        run(row, fn);
      for (const run of [remeda.isDeepEqual, toolkit.isEqual, fastEquals.deepEqual]) run(row, twin);
      const { native: nativeEqual } = equalPeers([twin]);
      forEachPeers.native(row);
      transformPeers.native(row);
      nativeEqual(row, 0);
    }
  }
  taken();
}
