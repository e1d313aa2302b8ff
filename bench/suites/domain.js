// Whole object graphs of classes, against hand-written code and the peers. `harness/contender.js` does the timing.
// CONTENDERS, with commas, limits the run to some of them. `hand` and `derive` always run.
// ROUNDS is how many processes each contender gets for each workload. A machine with slow spells needs more than three.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, printRow, table, verdict } from '../harness/harness.js';
import { only, quick } from '../harness/settings.js';

const script = fileURLToPath(new URL('../harness/contender.js', import.meta.url));
const operations = ['equal', 'compare', 'hash', 'diff', 'toPlain', 'fromPlain'];
const peers = ['fast-equals', 'fast-json-patch', 'serializr', 'class-transformer', 'zod'];
const chosen = process.env.CONTENDERS?.split(',') ?? ['structs', ...peers];
const rounds = Number(process.env.ROUNDS ?? (quick ? 1 : 3));

const workloads = {
  adapters: 'An order with 20 lines, through adapters',
  models: 'The same order, through models',
  entities: 'The same, where each line is an entity with an id',
  tree: 'A tree of 1,000 nodes of three classes',
  // The peers do not see the getters of a class.
  flat: 'A class with eight accessors',
};
const targetOf = (workload, operation) =>
  workload === 'flat' && operation !== 'fromPlain' ? 2 : operation === 'toPlain' ? 6 : 3;

for (const [workload, title] of Object.entries(workloads)) {
  if (!operations.some((operation) => only.test(`${workload}: ${operation}`))) continue;
  const names = ['hand', 'derive', ...chosen.filter((name) => workload !== 'flat' || name === 'structs')];
  const best = Object.fromEntries(names.map((name) => [name, {}]));
  // The processes take turns, and the best round counts, so that a slow spell of the machine hits no contender alone.
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const figures = JSON.parse(
        execFileSync(process.execPath, [script, workload, name], { encoding: 'utf8' }),
      );
      for (const [operation, time] of Object.entries(figures))
        best[name][operation] = Math.min(best[name][operation] ?? Infinity, time);
    }
  }
  const { hand, derive, structs, ...others } = best;
  table(
    title,
    ['Work', 'fusion-seq', 'by hand', '× hand (target)', 'on structs', 'peers'],
    ['---', '--:', '--:', '---', '--:', '---'],
  );
  for (const operation of operations.filter((each) => hand[each])) {
    const times = (figures) => figures[operation] / hand[operation];
    const ranked = Object.entries(others)
      .filter(([, figures]) => figures[operation])
      .sort(([, a], [, b]) => times(a) - times(b));
    printRow([
      `\`${operation}\``,
      figure(derive[operation]),
      figure(hand[operation]),
      `${times(derive).toFixed(2)} ${verdict(times(derive), targetOf(workload, operation))}`,
      structs?.[operation] ? times(structs).toFixed(1) : '',
      ranked.map(([name, figures]) => `${figure(times(figures))} ${name}`).join(', '),
    ]);
  }
}
