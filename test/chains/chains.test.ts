// Types never lie: runs random chains of operations on random typed inputs, and has each compiler check every result
// against its static type. These variables of the environment change the run:
//
//   CHAINS_SEED       the seed, 1 by default
//   CHAINS_COUNT      how many chains to check under each setting
//   CHAINS_COMPILER   only 5.6, 6.0 or 7
//   CHAINS_EXACT      only with exactOptionalPropertyTypes on, or off
//   CHAINS_EXAMPLES   how many examples of each finding to print, 1 by default
//   CHAINS_SHOW       endings to print although they are no fault, from `refused,threw,bad input`

import { afterAll, expect, test } from 'vitest';
import { install } from '../package/install.js';
import { settings } from '../package/tools.js';
import { hunt } from './hunt.js';
import { operationOf, report } from './report.js';

const {
  CHAINS_SEED = 1,
  CHAINS_COUNT,
  CHAINS_COMPILER,
  CHAINS_EXACT,
  CHAINS_EXAMPLES = 1,
  CHAINS_SHOW = '',
} = process.env;

const chosen = settings
  .map((setting, at) => ({
    ...setting,
    flag: setting.exact ? 'on' : 'off',
    seed: Number(CHAINS_SEED) * settings.length + at,
  }))
  .filter(({ version, flag }) => version === (CHAINS_COMPILER ?? version) && flag === (CHAINS_EXACT ?? flag));
if (!chosen.length) throw new Error('CHAINS_COMPILER is 5.6, 6.0 or 7, and CHAINS_EXACT is on or off.');

const project = install('module');

// A step that throws in several asynchronous callbacks is judged by the first. Nothing awaits the others.
const ignore = () => {};
process.on('unhandledRejection', ignore);
afterAll(async () => {
  // Node reports them only once no microtask is left, and a hunt is one long run of microtasks.
  await new Promise((resolve) => setImmediate(resolve));
  process.off('unhandledRejection', ignore);
});

test.each(chosen)(
  'no type lies on TypeScript $version, exactOptionalPropertyTypes $flag',
  async ({ version, exact, flag, seed }) => {
    const count = Number(CHAINS_COUNT ?? (version === '7' ? 1500 : 500));
    const { checked, findings, others } = await hunt({ project, version, exact }, seed, count);
    const shown = others.filter(({ ending }) => CHAINS_SHOW.split(',').includes(ending));
    const summary = `TypeScript ${version}, flag ${flag}: ${findings.length} findings in ${checked} chains`;
    console.log(`${report([...shown, ...findings], Number(CHAINS_EXAMPLES))}// ${summary}`);
    expect(findings.length, summary).toBe(0);
    expect(checked).toBeGreaterThanOrEqual(count);
  },
);

/** A wrong order, a forgotten `undefined`, and too few keys. */
const planted = {
  reverse: '<Seq extends object>(sequence: Seq) => Seq',
  find: '<Seq extends object>(sequence: Seq, test: string) => Value<Seq>',
  toObject:
    "<Seq extends object>(sequence: Seq) => Omit<import('fusion-seq').ToObject<Seq>, 'a' | 'b' | 'c'>",
};

test('false signatures are found', async () => {
  const { findings } = await hunt({ project, version: '7', exact: false, planted }, 1, 2000);
  const liars = findings.filter(({ ending }) => ending === 'lie').map(operationOf);
  expect(liars).toEqual(expect.arrayContaining(Object.keys(planted)));
});
