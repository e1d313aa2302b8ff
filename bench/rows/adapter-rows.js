// The rows for an adapter of eight fields, which adapters.js and one-site.js each time in their own way.

import {
  adapt,
  assign,
  at,
  atKey,
  compare,
  equal,
  fold,
  forEach,
  hash,
  toObject,
  toTuple,
  transform,
} from 'fusion-seq';
import * as hand from '../rivals/by-hand.js';
import * as rivals from '../rivals/rivals.js';
import { add, change, many, newRow, rowKeys, taken, visit } from '../fixtures/subjects.js';

const { loopTarget } = rivals;
const Row = adapt()(...rowKeys);
const twins = many(newRow);
// These differ from the inputs in the last field only, so that `compare` reads all eight.
const later = many((index) => Object.assign(newRow(index), { admin: true }));
const written = many(() => newRow(99));

export const adapterRows = [
  {
    title: '`forEach`',
    contestants: {
      ours: (row) => (forEach(Row(row), visit), taken()),
      hand: (row) => (hand.forEach(row), taken()),
      ...rivals.forEachPeers,
    },
    targets: { hand: 2, ...loopTarget },
  },
  {
    title: '`fold`',
    contestants: { ours: (row) => fold(Row(row), 0, add), hand: hand.fold, ...rivals.foldLoops },
    targets: { hand: 2, ...loopTarget },
  },
  {
    title: '`assign`',
    contestants: {
      ours: (row, index) => (assign(Row(written[index]), Row(row)), written[index]),
      hand: (row, index) => (hand.assign(written[index], row), written[index]),
      ...rivals.assignLoops(written),
    },
    targets: { hand: 3.5, ...loopTarget },
    answer: (target) => {
      const copy = { ...target };
      Object.assign(target, newRow(99));
      return copy;
    },
  },
  {
    title: '`compare`',
    contestants: {
      ours: (row, index) => compare(Row(row), Row(later[index])),
      hand: (row, index) => hand.compare(row, later[index]),
      ...rivals.compareLoops(later),
    },
    targets: { hand: 2, ...loopTarget },
  },
  {
    title: '`toTuple`',
    contestants: { ours: (row) => toTuple(Row(row)), hand: hand.toTuple, ...rivals.toTupleLoops },
    targets: { hand: 1.6, ...loopTarget },
  },
  {
    title: '`equal`',
    contestants: {
      ours: (row, index) => equal(Row(row), Row(twins[index])),
      hand: (row, index) => hand.equal(row, twins[index]),
      ...rivals.equalPeers(twins),
    },
    targets: { hand: 2.2, ...loopTarget },
  },
  {
    title: '`hash`',
    contestants: { ours: (row) => hash(Row(row)), hand: hand.hash, ...rivals.hashLoops },
    targets: { hand: 2.8, ...loopTarget },
  },
  {
    title: '`at`',
    contestants: { ours: (row) => at(Row(row), 5), hand: (row) => row.age },
    targets: { hand: 3 },
  },
  {
    title: '`atKey`',
    contestants: { ours: (row) => atKey(Row(row), 'age'), hand: (row) => row.age },
    targets: { hand: 3 },
  },
  {
    title: '`transform`, then `toObject`',
    contestants: {
      ours: (row) => toObject(transform(Row(row), change)),
      hand: hand.transform,
      ...rivals.transformPeers,
    },
    targets: { hand: 3, ...loopTarget },
  },
];
