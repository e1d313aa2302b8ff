// The release's type tests, compiled against today's package.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from '../package/install.js';
import type { Setting } from '../package/tools.js';
import { addTypeTests, checkTypeTests, sourcesIn } from '../package/type-tests.js';
import { type Correction, corrections } from './corrections.js';
import { checkOut, replaceOnce } from './release.js';

/** Today's type tests meet every compiler with the flag off and on. Here one of each is enough. */
const settings: Setting[] = [
  { version: '5.6', exact: true },
  { version: '6.0', exact: false },
  { version: '7', exact: true },
];

function projectWith(applied: Correction[]) {
  const project = install('module');
  addTypeTests(project, sourcesIn(join(checkOut(applied), 'type-tests')));
  return project;
}

test.each(settings)('they pass on TypeScript $version', (setting) => {
  expect(checkTypeTests(projectWith(corrections), setting)).toBe('');
});

// The variable leans on behaviour that no compiler promises. If that goes, the patterns must take over.
test.each(settings)('they pass without the self-substituting variable on TypeScript $version', (setting) => {
  const project = projectWith(corrections.filter(({ needsVariable }) => !needsVariable));
  const file = 'node_modules/fusion-seq/dist/callbacks/infer/arrow/variable.d.ts';
  const lines = readFileSync(join(project, file), 'utf8').match(/^(export )?type Variable =.*;$/gm) ?? [];
  expect(lines, 'the variable is declared on one line').toHaveLength(1);
  const [was = ''] = lines;
  const now = was.replace(/=.*/, '= unknown;');
  expect(now).not.toBe(was);
  replaceOnce(project, { file, was, now });
  expect(checkTypeTests(project, setting)).toBe('');
});
