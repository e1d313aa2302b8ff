// What a user's own benchmark sees: one adapter, or one kind of tuple, and one call site. The engine remembers
// every call, so this file starts itself again for each row, with the row's title as its argument.

import { execFileSync } from 'node:child_process';
import { forEach, transform } from 'fusion-seq';
import { adapterRows } from '../rows/adapter-rows.js';
import { contest, heading, print } from '../harness/harness.js';
import { only } from '../harness/settings.js';
import { many, newRow, otherCallbacks, weigh } from '../fixtures/subjects.js';

// An engine inlines the callback of a native method only if it is a constant there, which an import is not.
let total = 0;
const visit = (value) => {
  total += weigh(value);
};
const change = (value) => (typeof value === 'number' ? value + 1 : value);

const tupleRows = [
  {
    title: 'tuple: `forEach`',
    contestants: {
      ours: (tuple) => ((total = 0), forEach(tuple, visit), total),
      native: (tuple) => ((total = 0), tuple.forEach(visit), total),
    },
    targets: { native: 1.5 },
    before: (tuple, fn) => (forEach(tuple, fn), tuple.forEach(fn)),
  },
  {
    title: 'tuple: `transform`',
    contestants: { ours: (tuple) => transform(tuple, change), native: (tuple) => tuple.map(change) },
    targets: { native: 1.5 },
    before: (tuple, fn) => (transform(tuple, fn), tuple.map(fn)),
  },
];

function startEach(rows) {
  for (const { title } of rows.filter(({ title }) => only.test(title))) {
    const args = [...process.execArgv, process.argv[1], title];
    print(execFileSync(process.execPath, args, { encoding: 'utf8' }).trimEnd());
  }
}

async function timeOne({ title, contestants, targets, answer, before }) {
  const inputs = many(before ? (index) => Object.values(newRow(index)) : newRow);
  if (before) {
    for (let round = 0; round < 100; round++)
      for (const fn of otherCallbacks) for (const input of inputs) before(input, fn);
  }
  await contest(title, inputs, contestants, targets, answer);
}

const wanted = process.argv[2];
if (wanted) {
  await timeOne([...adapterRows, ...tupleRows].find(({ title }) => title === wanted));
} else {
  heading('An adapter of eight fields, alone in its process');
  startEach(adapterRows);
  heading('A tuple of eight elements, after four other callbacks');
  startEach(tupleRows);
}
