// Judges random chains in batches, and shrinks those that fail.

import { type Chain, lastOf, lengthOf, randomChain, replay } from './chain.js';
import { type Court, faults, judge, judgeCleanly, type Result } from './judge.js';
import { reseed } from './random.js';
import { allowUndefined } from './shapes.js';

const batchSize = 600;

/** Every prefix of a chain is a chain, and counts as one if its last step compiled and ran. */
const checkedIn = ({ chain, ending }: Result) =>
  Math.max(0, chain.length - (['passed', 'lie', 'any', 'never'].includes(ending) ? 1 : 2));

/** Tries each finding without some of its earlier steps, and keeps the shortest that ends in the same way. */
async function shrink(findings: Result[], court: Court) {
  const trials: { finding: number; chain: Chain }[] = [];
  for (const [finding, { chain }] of findings.entries()) {
    const middle = chain.slice(1, -1);
    for (let mask = 0; mask < 2 ** middle.length && chain.length > 1; mask++) {
      const shorter = await replay([chain[0], ...middle.filter((_, at) => (mask >> at) & 1), lastOf(chain)]);
      if (shorter) trials.push({ finding, chain: shorter });
    }
  }
  const best = [...findings];
  while (trials.length) {
    const batch = trials.splice(0, batchSize);
    for (const [at, result] of judge(
      batch.map(({ chain }) => chain),
      court,
    ).entries()) {
      const { ending, chain } = best[batch[at].finding];
      if (result.ending === ending && lengthOf(result.chain) <= lengthOf(chain))
        best[batch[at].finding] = result;
    }
  }
  return best;
}

/** Checks at least `count` chains. Gives the shrunk findings, and the chains that ended early through no fault. */
export async function hunt(court: Court, seed: number, count: number) {
  reseed(seed);
  allowUndefined(!court.exact);
  const [findings, others]: Result[][] = [[], []];
  let checked = 0;
  while (checked < count) {
    const chains = [];
    while (chains.length < Math.min(batchSize, 30 + (count - checked) / 1.5))
      chains.push(await randomChain());
    const results = judgeCleanly(chains, court);
    const more = results.reduce((sum, result) => sum + checkedIn(result), 0);
    // A library that refused everything would tell no lie.
    if (more < chains.length / 2)
      throw new Error(`Only ${more} steps of ${chains.length} chains compiled and ran.`);
    checked += more;
    for (const result of results) {
      if (result.ending !== 'passed') (faults.includes(result.ending) ? findings : others).push(result);
    }
  }
  return { checked, findings: await shrink(findings, court), others };
}
