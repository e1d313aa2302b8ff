// Each release's own tests, examples and manual, run against today's package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, lendLibraries } from '../package/install.js';
import { run, tool } from '../package/tools.js';
import { checkOut, corrections, type Release, releases, replaceOnce } from './release.js';

/** One way of generating code for each release. Today's own tests hold the ways to the same results. */
const modes: Record<Release, string> = { ba7cda0: 'never', '2235e39': 'always' };

/**
 * What to run of each release, as a project and the files to keep to. Every case in the other compiler tests of
 * ba7cda0, and in its gcc test, is also in those of 2235e39.
 */
const runs: Record<Release, string[][]> = {
  ba7cda0: [[modes.ba7cda0], ['compiler', 'docs.test', 'examples.test']],
  '2235e39': [[modes['2235e39']], ['compiler'], ['gcc']],
};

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
  // Sharing parsed files between the compiler's services saves time, and changes no result.
  replaceOnce(project, {
    file: 'test/compiler/project.ts',
    was: 'ts.createLanguageService(',
    now: '((host) => ts.createLanguageService(host, (globalThis.registry ??= ts.createDocumentRegistry())))(',
  });
  if (release === '2235e39') {
    replaceOnce(project, { file: 'test/core/frameworks.test.ts', was: './src/index.ts', now: 'fusion-seq' });
  } else {
    replaceOnce(project, {
      file: 'test/compiler/project.ts',
      was: '...options,',
      now: "...options, types: [...(options.types ?? ['node']), 'fusion-seq/unmarked'],",
    });
  }
  return project;
}

/** A released README cannot list today's exports. */
const wanted = '^(?!.*every export)';

describe.each(releases)('release %s', (release) => {
  let project: string;
  beforeAll(() => void (project = projectFor(release)), 120_000);

  test.each(runs[release])("its project '%s' passes", (name, ...files) => {
    const flags = [...files, '--project', name, '--testNamePattern', wanted, '--no-color'];
    expect(run(project, tool('vitest'), 'run', ...flags)).toMatch(/Tests +\d+ passed/);
  });
});
