// Times contestants side by side, after checking that they give the same answer.

import { deepStrictEqual } from 'node:assert';
import { measure } from 'mitata';
import { only, quick } from './settings.js';

export const batch = 64;
const sink = new Array(batch);
let loops = 0;

/** Each contestant gets a loop of its own, as it would in an application. Its results escape into `sink`. */
function looped(run, inputs) {
  const source = `return () => { for (let i = 0; i < inputs.length; i++) sink[i] = run(inputs[i], i); } // ${loops++}`;
  return new Function('run', 'inputs', 'sink', source)(run, inputs, sink);
}

// The contestants of a row share its time, so that a run's length follows from the number of rows.
const [rounds, nanosecondsForRow] = quick ? [3, 90e6] : [5, 450e6];

/** The best median of the rounds, in nanoseconds for one call. The rounds take turns, to even out noise. */
export async function time(contestants, inputs, leastTime) {
  const runs = Object.entries(contestants).map(([name, run]) => [name, looped(run, inputs)]);
  const options = {
    min_cpu_time: Math.max(nanosecondsForRow, leastTime) / rounds / runs.length,
    min_samples: 3,
    batch_samples: 16,
    gc: false,
  };
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of runs) {
      const { p50 } = await measure(run, { ...options });
      best[name] = Math.min(best[name] ?? Infinity, p50 / inputs.length);
    }
  }
  return best;
}

export const figure = (value) => (value < 10 ? value.toFixed(1) : value.toFixed(0));

let pendingHead = '';

/** Starts a table. It is printed with its first row, so that `ONLY` leaves no empty tables. */
export function table(title, columns, alignments) {
  pendingHead = `\n### ${title}\n\n| ${columns.join(' | ')} |\n|${alignments.join('|')}|\n`;
}

/** Prints finished lines of the current table. */
export function print(lines) {
  console.log(pendingHead + lines);
  pendingHead = '';
}

export const printRow = (cells) => print(`| ${cells.join(' | ')} |`);

/** A target in brackets. run.js counts the rows that have the mark. */
export const verdict = (value, limit) => `(${limit}${value <= limit ? '' : ', missed'})`;

export function heading(title) {
  table(
    title,
    ['Work', 'fusion-seq', 'by hand', 'native', 'fastest peer', 'Ratio (target)'],
    ['---', '--:', '--:', '--:', '--:', '---'],
  );
}

/**
 * Prints one row. `contestants` has `ours`, and any of `hand`, `native`, `forIn` and peers by name. `targets` has
 * the greatest ratio allowed against `hand`, `native`, `peer` or `loop`, which is the faster of `native` and
 * `forIn`. `answer` makes a result comparable. `leastTime`, in nanoseconds, is for a row that the engine takes
 * long to optimise.
 */
export async function contest(
  title,
  inputs,
  contestants,
  targets,
  answer = (result) => result,
  leastTime = 0,
) {
  if (!only.test(title)) return;
  // Each goes through all the inputs in order, as when it is timed, so one input may undo the one before.
  const answersOf = (run) => inputs.map((input, index) => answer(run(input, index), index));
  const expected = answersOf(contestants.ours);
  for (const [name, run] of Object.entries(contestants))
    deepStrictEqual(answersOf(run), expected, `${title}: ${name} gives another answer`);
  const { ours, hand, native, forIn, ...peers } = await time(contestants, inputs, leastTime);
  const [peerName, peer] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  const loop = Math.min(...[native, forIn].filter(Boolean));
  const ratios = Object.entries(targets).map(([against, limit]) => {
    const ratio = ours / { hand, native, loop, peer }[against];
    return `${ratio.toFixed(2)} × ${against} ${verdict(ratio, limit)}`;
  });
  printRow([
    title,
    figure(ours),
    hand ? figure(hand) : '',
    [native && figure(native), forIn && `${figure(forIn)} for…in`].filter(Boolean).join(', '),
    peer ? `${figure(peer)} ${peerName}` : '',
    ratios.join('; '),
  ]);
}
