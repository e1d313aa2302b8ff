// Whether time is linear: each operation's time for one element at two sizes, ten times apart. A ratio of 1 is
// linear and 10 quadratic. Caches and the collector raise it for any code, so the native ratio is beside it.

import { fromEntries } from 'fusion-seq';
import { figure, printRow, table, verdict } from '../harness/harness.js';
import { kitOf, timedCallbacks } from '../fixtures/kits.js';
import * as longGraphs from '../rows/long-graphs.js';
import * as recordBuilds from '../rows/record-builds.js';
import * as recordReads from '../rows/record-reads.js';
import * as tupleBuilds from '../rows/tuple-builds.js';
import * as tupleReads from '../rows/tuple-reads.js';
import * as unmatched from '../rows/unmatched.js';
import { collect, only, quick } from '../harness/settings.js';
import { newRow } from '../fixtures/subjects.js';

// Both are past the size at which V8 starts to allocate an array in another way.
const sizes = quick ? [20_000, 200_000] : [100_000, 1_000_000];

/** The only value that `isSought` passes comes last, so that `find` reads everything. */
function newValues(size, index) {
  const values = Object.values({ ...newRow(index), ratio: 0.75 });
  return Array.from({ length: size }, (_, at) => (at === size - 1 ? 0.25 : values[at % 8]));
}
const newPairs = (size, index, prefix) => newValues(size, index).map((value, at) => [prefix + at, value]);

function newRecord(size, index, prefix) {
  const record = {};
  newValues(size, index).forEach((value, at) => (record[prefix + at] = value));
  return record;
}

const general = (kit) => [...unmatched.rows(kit), ...longGraphs.rows(kit)];
const withoutNative = (rows) => rows.map((row) => ({ ...row, contestants: { ours: row.contestants.ours } }));

const kinds = {
  tuple: {
    make: newValues,
    rows: (kit) => [
      ...tupleReads.rows(kit),
      ...tupleBuilds.rows(kit),
      ...general(kit).filter((row) => !row.keyed),
    ],
  },
  record: {
    make: newRecord,
    rows: (kit) => [
      ...recordReads.rows(kit),
      ...recordBuilds.rows(kit),
      ...withoutNative(general(kit).filter((row) => !row.positional)),
    ],
  },
  // A struct has no native equal. It takes the rows of a record, and those of a tuple that a record lacks.
  struct: {
    make: (...args) => fromEntries(newPairs(...args)),
    rows: (kit, size) => {
      const keyed = { ...kit, key: `k${size - 3}`, threeKeys: ['k0', 'k1', `k${size - 1}`] };
      const all = [recordReads, recordBuilds, tupleReads, tupleBuilds].flatMap((list) => list.rows(keyed));
      const distinct = all.filter((row, at) => all.findIndex(({ title }) => title === row.title) === at);
      return withoutNative([...distinct.filter((row) => !row.inputs), ...general(kit)]);
    },
  },
};

/**
 * The best time of a call in nanoseconds: of up to five that fit in 60 ms. There are always two, since the first use of
 * a key builds a struct's table, and both sizes must leave that out.
 */
function time(run, input) {
  let [best, spent] = [Infinity, 0];
  for (let round = 0; round < 2 || (round < 5 && spent < 60); round++) {
    const start = performance.now();
    globalThis.sink = run(input, 0);
    const elapsed = performance.now() - start;
    best = Math.min(best, elapsed);
    spent += elapsed;
  }
  return best * 1e6;
}

/** Each wanted row's nanoseconds for one element. */
function timeAll(name, size) {
  const { make, rows } = kinds[name];
  const kit = kitOf({
    make: (index) => make(size, index, 'k'),
    makeOther: (index) => make(size, index, 'other'),
    list: (makeOne) => [makeOne(1)],
    callbacks: timedCallbacks,
  });
  const wanted = rows(kit, size).filter(({ title }) => only.test(`${name}: ${title}`));
  collect();
  return wanted.map(({ title, contestants: { ours, native }, inputs: [input] = kit.inputs }) => {
    try {
      return { title, ours: time(ours, input) / size, native: native && time(native, input) / size };
    } catch (error) {
      // Such as a stack that overflows at this size. It is that row's result, and the others still run.
      return { title, error };
    }
  });
}

const [short, long] = sizes.map((size) => size.toLocaleString('en'));
table(
  'Linear time, in nanoseconds an element',
  ['Work', `at ${short}`, `at ${long}`, 'Native ratio', 'Ratio (target)'],
  ['---', '--:', '--:', '--:', '---'],
);
for (const name of Object.keys(kinds)) {
  // A short run first, so that the smaller size does not pay for compiling.
  if (!timeAll(name, 2_000).length) continue;
  const [before, after] = sizes.map((size) => timeAll(name, size));
  before.forEach(({ title, ours, native }, at) => {
    const error = before[at].error ?? after[at].error;
    if (error) {
      process.exitCode = 1;
      return printRow([`${name}: ${title}`, '', '', '', `${error} ${verdict(Infinity, 4)}`]);
    }
    const ratio = after[at].ours / ours;
    const nativeRatio = native && after[at].native / native;
    // Four, or half as much again as native code where the engine itself is not linear, but never over eight.
    const limit = Math.min(8, Math.max(4, Math.round(15 * (nativeRatio || 0)) / 10));
    const cells = [figure(ours), figure(after[at].ours), nativeRatio ? nativeRatio.toFixed(2) : ''];
    printRow([`${name}: ${title}`, ...cells, `${ratio.toFixed(2)} ${verdict(ratio, limit)}`]);
  });
}
