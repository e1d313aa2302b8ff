// The type tests on the compiler's nightly build. The types of callbacks lean on behaviour that no compiler promises,
// and a failure here is the early warning. CI does not run this, since the nightly changes under an unchanged commit.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from '../package/install.js';
import { compilers, root, run } from '../package/tools.js';
import { addTypeTests, checkTypeTests, sourcesIn } from '../package/type-tests.js';

const project = install('module');
addTypeTests(project, sourcesIn(join(root, 'type-tests')));
const version = run(root, process.execPath, compilers.next, '--version');

test.each([false, true])(`${version}, exactOptionalPropertyTypes %s`, (exact) => {
  expect(checkTypeTests(project, { version: 'next', exact })).toBe('');
});
