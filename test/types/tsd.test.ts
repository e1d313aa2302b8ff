// Runs tsd on `type-tests`. As a test, it runs beside the others. wide.test-d.ts would double the time, and is
// left to `npm run test:package`.

import { exec } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const cwd = join(import.meta.dirname, '../..');
// The compiler makes much short-lived garbage, and is faster with more room for it.
const NODE_OPTIONS = `--max-semi-space-size=128 --import ${import.meta.resolve('./skip-libraries.js')}`;
const env = { ...process.env, NODE_OPTIONS };

test('the type tests pass', async () => {
  const failure = await new Promise((resolve) =>
    exec('npm run test:types', { cwd, env, maxBuffer: 2 ** 30 }, (error, stdout) =>
      resolve(error && error.message + stdout),
    ),
  );
  expect(failure).toBeNull();
});
