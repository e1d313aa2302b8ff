// The native loops and the peers that an adapter is measured against. They work on the plain object.

import * as effectRecord from 'effect/Record';
import * as toolkit from 'es-toolkit';
import * as toolkitCompat from 'es-toolkit/compat';
import * as fastEquals from 'fast-equals';
import * as remeda from 'remeda';
import { hashField } from './by-hand.js';
import { currentEngine } from '../harness/settings.js';
import { add, change, taken, visit } from '../fixtures/subjects.js';

export const loopTarget = currentEngine ? { loop: 1 } : {};

export const forEachPeers = {
  native: (row) => {
    for (const key of Object.keys(row)) visit(row[key], key);
    return taken();
  },
  forIn: (row) => {
    for (const key in row) visit(row[key], key);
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
  forIn: (row) => {
    const result = {};
    for (const key in row) result[key] = change(row[key], key);
    return result;
  },
  remeda: (row) => remeda.mapValues(row, change),
  'es-toolkit': (row) => toolkit.mapValues(row, change),
  effect: (row) => effectRecord.map(row, change),
};

export const equalPeers = (twins) => ({
  native: (row, index) => {
    const twin = twins[index];
    for (const key of Object.keys(row)) if (row[key] !== twin[key]) return false;
    return true;
  },
  forIn: (row, index) => {
    const twin = twins[index];
    for (const key in row) if (row[key] !== twin[key]) return false;
    return true;
  },
  remeda: (row, index) => remeda.isDeepEqual(row, twins[index]),
  'es-toolkit': (row, index) => toolkit.isEqual(row, twins[index]),
  'fast-equals': (row, index) => fastEquals.deepEqual(row, twins[index]),
});

export const foldLoops = {
  native: (row) => Object.values(row).reduce(add, 0),
  forIn: (row) => {
    let sum = 0;
    for (const key in row) sum = add(sum, row[key], key);
    return sum;
  },
};

export const assignLoops = (targets) => ({
  native: (row, index) => Object.assign(targets[index], row),
  forIn: (row, index) => {
    const target = targets[index];
    for (const key in row) target[key] = row[key];
    return target;
  },
});

export const compareLoops = (others) => ({
  native: (row, index) => {
    const other = others[index];
    for (const key of Object.keys(row)) if (row[key] !== other[key]) return row[key] < other[key] ? -1 : 1;
    return 0;
  },
  forIn: (row, index) => {
    const other = others[index];
    for (const key in row) if (row[key] !== other[key]) return row[key] < other[key] ? -1 : 1;
    return 0;
  },
});

export const toTupleLoops = {
  native: (row) => Object.values(row),
  forIn: (row) => {
    const values = [];
    for (const key in row) values.push(row[key]);
    return values;
  },
};

export const hashLoops = {
  forIn: (row) => {
    let sum = 0;
    for (const key in row) sum = (sum + hashField(row[key], key)) | 0;
    return sum;
  },
};
