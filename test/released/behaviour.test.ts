// The release's own tests, examples and manual, run against today's package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, lendLibraries } from '../package/install.js';
import { run, tool } from '../package/tools.js';
import { corrections } from './corrections.js';
import { checkOut, replaceOnce } from './release.js';

const release = checkOut(corrections);
const project = install('module');
lendLibraries(project);

// The released `src` is there for the examples in its comments. The alias leads to `dist` instead.
for (const path of ['test', 'type-tests', 'examples', 'docs', 'src', 'README.md', 'vitest.config.ts']) {
  cpSync(join(release, path), join(project, path), { recursive: true });
}
cpSync(join(project, 'node_modules/fusion-seq/dist'), join(project, 'dist'), { recursive: true });
replaceOnce(project, {
  file: 'vitest.config.ts',
  was: '`src/${path}`',
  now: "`dist/${path.replace('.ts', '.js')}`",
});

/** The released README cannot list today's exports. */
const wanted = '^(?!.*every export)';

test.each(['always', 'never', 'forbidden', 'compiler', 'gcc'])("the released project '%s' passes", (name) => {
  const printed = run(
    project,
    tool('vitest'),
    'run',
    '--project',
    name,
    '--testNamePattern',
    wanted,
    '--no-color',
  );
  expect(printed).toMatch(/Tests +\d+ passed/);
});
