// Each release's own tests, examples and manual, run against today's package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, lendLibraries } from '../package/install.js';
import { run, tool } from '../package/tools.js';
import { checkOut, corrections, type Release, releases, replaceOnce } from './release.js';

/** One way of generating code for each release. Today's own tests hold the ways to the same results. */
const modes: Record<Release, string> = { ba7cda0: 'never', '2235e39': 'always' };

/** A user's project with today's package, and the release's tests pointed at that package. */
function projectFor(release: Release) {
  const released = checkOut(corrections, release);
  const project = install('module');
  lendLibraries(project);

  // The released `src` is there for the examples in its comments. No test runs that code.
  for (const path of ['test', 'type-tests', 'examples', 'docs', 'src', 'README.md', 'vitest.config.ts']) {
    cpSync(join(released, path), join(project, path), { recursive: true });
  }
  cpSync(join(project, 'node_modules/fusion-seq/dist'), join(project, 'dist'), { recursive: true });
  replaceOnce(project, {
    file: 'vitest.config.ts',
    was: '`src/${path}`',
    now: "`dist/${path.replace('.ts', '.js')}`",
  });
  if (release === '2235e39') {
    replaceOnce(project, { file: 'test/core/frameworks.test.ts', was: './src/index.ts', now: 'fusion-seq' });
  }
  return project;
}

/** A released README cannot list today's exports. */
const wanted = '^(?!.*every export)';

describe.each(releases)('release %s', (release) => {
  let project: string;
  beforeAll(() => void (project = projectFor(release)), 120_000);

  test.each([modes[release], 'compiler', 'gcc'])("its project '%s' passes", (name) => {
    const flags = ['--project', name, '--testNamePattern', wanted, '--no-color'];
    expect(run(project, tool('vitest'), 'run', ...flags)).toMatch(/Tests +\d+ passed/);
  });
});
