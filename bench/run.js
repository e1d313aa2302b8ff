// Runs the suites on each engine, each in a process of its own, and counts the rows that miss a target.
//
//   ENGINE  node (the one running this), current, bun, or several with commas. All three by default.
//   SUITE   names from `suites` below, with commas. `core` is the first six. All by default.
//   ONLY    a regular expression for the titles of the rows.
//   QUICK   1 for short rounds and small sizes: enough to see a large change, too noisy to quote.
//
// Bun comes from `npm ci --prefix bench/engines`. CURRENT_NODE is the path of a newer Node, such as one from a
// version manager, or conda-forge's `nodejs`.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The files of each suite, with their arguments. */
const suites = {
  values: ['values.js'],
  graphs: ['graphs.js'],
  domain: ['domain.js'],
  adapters: ['adapters.js'],
  'one-site': ['one-site.js'],
  'no-codegen': ['no-codegen.js'],
  orders: ['models.js orders'],
  'orders-never': ['models.js orders never'],
  wide: ['models.js wide'],
  'wide-never': ['models.js wide never'],
  tools: ['tools.js'],
  'tools-never': ['tools.js never'],
  binary: readdirSync(join(here, 'suites')).filter((file) => /^binary.*\.js$/.test(file)),
  memory: ['memory.js'],
  linear: ['linear.js'],
};
const core = Object.keys(suites).slice(0, 6);

/** Bun, in whichever platform package npm installed. */
function installedBun() {
  const folder = join(here, 'engines');
  const { optionalDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = process.platform === 'win32' ? 'bun.exe' : 'bun';
  return Object.keys(optionalDependencies)
    .map((name) => join(folder, 'node_modules', name, 'bin', file))
    .find((path) => existsSync(path));
}

const engines = {
  node: { label: 'Node', path: process.execPath, flags: ['--expose-gc'] },
  current: {
    label: 'Node',
    path: process.env.CURRENT_NODE,
    flags: ['--expose-gc'],
    remedy: 'Set CURRENT_NODE to its path.',
  },
  bun: { label: 'Bun', path: installedBun(), flags: [], remedy: 'Run `npm ci --prefix bench/engines`.' },
};

function chosen(variable, known, groups = {}) {
  const names = process.env[variable]?.split(',').filter(Boolean) ?? [];
  const unknown = names.find((name) => !Object.hasOwn(known, name) && !Object.hasOwn(groups, name));
  if (unknown) {
    console.error(
      `${variable}: there is no '${unknown}'. Use ${Object.keys({ ...known, ...groups }).join(', ')}.`,
    );
    process.exit(2);
  }
  return names.length ? names.flatMap((name) => groups[name] ?? name) : Object.keys(known);
}

/** Passes a file's output on, and adds it to the tally. */
async function run({ path, flags }, command, tally) {
  const [file, ...words] = command.split(' ');
  const child = spawn(path, [...flags, join(here, 'suites', file), ...words], {
    cwd: here,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  for await (const line of createInterface({ input: child.stdout })) {
    console.log(line);
    if (/\([\d.]+(, missed)?\)/.test(line)) tally.rows++;
    if (line.includes(', missed)')) tally.missed++;
  }
  const [status] = await closed;
  if (status !== 0) tally.failed.push(command);
}

const engineNames = chosen('ENGINE', engines);
const suiteNames = chosen('SUITE', suites, { core });
const summary = [];
for (const name of engineNames) {
  const engine = engines[name];
  if (!engine.path) {
    summary.push(`${name}: not run, since it was not found. ${engine.remedy}`);
    console.error(summary.at(-1));
    if (process.env.ENGINE) process.exitCode = 1;
    continue;
  }
  const version = execFileSync(engine.path, ['--version'], { encoding: 'utf8' }).trim().replace(/^v/, '');
  console.log(`\n## ${engine.label} ${version}`);
  const tally = { rows: 0, missed: 0, failed: [] };
  const start = Date.now();
  for (const suite of suiteNames) {
    // It is the longest suite, and it checks algorithms, not engines. Unless it is named, it runs once.
    if (suite === 'linear' && !process.env.SUITE && name !== engineNames[0]) continue;
    for (const command of suites[suite]) await run(engine, command, tally);
  }
  const seconds = Math.round((Date.now() - start) / 1000);
  const failures = tally.failed.length ? ` Failed: ${tally.failed.join(', ')}.` : '';
  summary.push(
    `${engine.label} ${version}: ${tally.missed} of ${tally.rows} rows missed, in ${seconds} s.${failures}`,
  );
  if (failures) process.exitCode = 1;
}
console.log(`\n## Targets\n\n${summary.map((line) => `- ${line}`).join('\n')}`);
