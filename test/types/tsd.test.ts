// Runs tsd on `type-tests` twice, side by side.

import { exec } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'vitest';

const cwd = join(import.meta.dirname, '../..');

test.concurrent.for([
  ['off', 'tsd --typings dist/index.d.ts --files "type-tests/**/*.test-d.ts"'],
  ['on', 'tsd type-tests/exact --typings ../../dist/index.d.ts --files "../**/*.test-d.ts"'],
])('the type tests pass with exactOptionalPropertyTypes %s', async ([, command], { expect }) => {
  const failure = await new Promise((resolve) =>
    exec(`npx --no -- ${command}`, { cwd, maxBuffer: 2 ** 30 }, (error, stdout) =>
      resolve(error && error.message + stdout),
    ),
  );
  expect(failure).toBeNull();
});
