// The pieces from which the measured programs are made.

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

/** The CPU time of this process in milliseconds. Other work on the machine disturbs it less than the clock. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
