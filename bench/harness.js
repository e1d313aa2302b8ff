// Times contestants side by side, after checking that they give the same answer.

import { deepStrictEqual } from 'node:assert';
import { measure } from 'mitata';

export const batch = 64;
const sink = new Array(batch);
let loops = 0;

/** Each contestant gets a loop of its own, as it would in an application. Its results escape into `sink`. */
function looped(run, inputs) {
  const source = `return () => { for (let i = 0; i < inputs.length; i++) sink[i] = run(inputs[i], i); } // ${loops++}`;
  return new Function('run', 'inputs', 'sink', source)(run, inputs, sink);
}

/** The best median of seven rounds, in nanoseconds for one call. The rounds take turns, to even out noise. */
async function time(contestants, inputs) {
  const runs = Object.entries(contestants).map(([name, run]) => [name, looped(run, inputs)]);
  const best = {};
  for (let round = 0; round < 7; round++) {
    for (const [name, run] of runs) {
      const { p50 } = await measure(run, { min_cpu_time: 40e6, batch_samples: 32 });
      best[name] = Math.min(best[name] ?? Infinity, p50 / inputs.length);
    }
  }
  return best;
}

const figure = (value) => (value < 10 ? value.toFixed(1) : value.toFixed(0));
const only = new RegExp(process.env.ONLY ?? '');

export function heading(title) {
  console.log(
    `\n### ${title}\n\n| Work | fusion-seq | by hand | native | fastest peer | Ratio (target) |\n|---|--:|--:|--:|--:|---|`,
  );
}

/**
 * Prints one row. `contestants` has `ours`, and any of `hand`, `native` and peers by name. `targets` has the
 * greatest ratio allowed against `hand`, `native` or `peer`. `answer` makes a result comparable.
 */
export async function contest(title, inputs, contestants, targets, answer = (result) => result) {
  if (!only.test(title)) return;
  for (const [name, run] of Object.entries(contestants)) {
    inputs.forEach((input, index) => {
      const expected = answer(contestants.ours(input, index));
      deepStrictEqual(answer(run(input, index)), expected, `${title}: ${name} gives another answer`);
    });
  }
  const { ours, hand, native, ...peers } = await time(contestants, inputs);
  const [peerName, peer] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0] ?? [];
  const ratios = Object.entries(targets).map(([against, limit]) => {
    const ratio = ours / { hand, native, peer }[against];
    return `${ratio.toFixed(2)} × ${against} (${limit}${ratio > limit ? ', missed' : ''})`;
  });
  const cells = [ours, hand, native].map((value) => (value ? figure(value) : ''));
  console.log(
    `| ${[title, ...cells, peer ? `${figure(peer)} ${peerName}` : '', ratios.join('; ')].join(' | ')} |`,
  );
}
