// Each release's type tests, compiled against today's package. They run on TypeScript 7 alone, which is the quickest:
// today's type tests show that the other compilers give the same types. Those of ba7cda0 run under
// `fusion-seq/unmarked`, as docs/upgrading.md tells its users to.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from '../package/install.js';
import { writeFiles } from '../package/tools.js';
import { addTypeTests, checkTypeTests, sourcesIn } from '../package/type-tests.js';
import { checkOut, type Correction, corrections, type Release, releases, replaceOnce } from './release.js';

function projectWith(applied: Correction[], release: Release) {
  const project = install('module');
  addTypeTests(project, sourcesIn(join(checkOut(applied, release), 'type-tests')));
  if (release === 'ba7cda0') {
    writeFiles(project, { 'type-tests/unmarked.ts': '/// <reference types="fusion-seq/unmarked" />' });
  }
  return project;
}

test.each(releases)('those of %s pass, with exactOptionalPropertyTypes off and on', (release) => {
  const project = projectWith(corrections, release);
  // The wide test of ba7cda0 is the start of that of 2235e39.
  expect(checkTypeTests(project, { version: '7', exact: false }, release !== 'ba7cda0')).toBe('');
  expect(checkTypeTests(project, { version: '7', exact: true })).toBe('');
});

// The variable leans on behaviour that no compiler promises. If that goes, the patterns must take over, and give the
// types of the first release, which had no such variable.
test('those of ba7cda0 pass without the self-substituting variable', () => {
  const applied = corrections.filter(({ needsVariable }) => !needsVariable);
  const project = projectWith(applied, 'ba7cda0');
  const file = 'node_modules/fusion-seq/dist/callbacks/infer/arrow/variable.d.ts';
  const lines = readFileSync(join(project, file), 'utf8').match(/^(export )?type Variable =.*;$/gm) ?? [];
  expect(lines, 'the variable is declared on one line').toHaveLength(1);
  const [was = ''] = lines;
  const now = was.replace(/=.*/, '= unknown;');
  expect(now).not.toBe(was);
  replaceOnce(project, { file, was, now });
  expect(checkTypeTests(project, { version: '7', exact: true }, true)).toBe('');
});
