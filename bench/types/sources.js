// The pieces from which the measured programs are made, and the timer.

import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';

export const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

export const list = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** The type of a field that no other field shares. */
export const distinct = (index) => `{ p${index}: number }`;

/** A field whose `value` has a type of its own, so that a callback that reads it has something to tell apart. */
export const wrapped = (index) => `{ value: ${distinct(index)} }`;

/** A field of one of four named types. The program must declare `Field`. */
export const named = (index) => `Field<${['number', 'string', 'boolean', 'Date'][index % 4]}>`;

export const kinds = {
  tuple: {
    type: (count, field = distinct) => `[${list(count, field, ',')}]`,
    read: (index) => `[${index}]`,
  },
  record: {
    type: (count, field = distinct) => `{ ${list(count, (index) => `k${index}: ${field(index)}`, ';')} }`,
    read: (index) => `.k${index}`,
  },
};

const threadStatistics = '/proc/thread-self/schedstat';

/**
 * Milliseconds that this thread has run: what a user of an idle machine waits for. Other work disturbs that less than
 * it does the clock, and `process.cpuUsage` would add V8's background threads. Outside Linux it is the clock.
 */
export const cpuTime = existsSync(threadStatistics)
  ? () => {
      process.cpuUsage(); // This makes the kernel bring the figure up to date.
      return parseInt(readFileSync(threadStatistics, 'utf8')) / 1e6;
    }
  : () => performance.now();
