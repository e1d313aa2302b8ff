// The type tests as a user's code, on every compiler: each result has exactly its expected type, each mistake is
// refused, and every export can be written to a declaration file.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from './install.js';
import { root, settings, versions } from './tools.js';
import { addTypeTests, checkTypeTests, sourcesIn } from './type-tests.js';

const project = install('module');
addTypeTests(project, sourcesIn(join(root, 'type-tests')));

test.each(settings)('TypeScript $version, exactOptionalPropertyTypes $exact', (setting) => {
  rmSync(join(project, 'out'), { recursive: true, force: true });
  expect(checkTypeTests(project, setting)).toBe('');
  expect(readFileSync(join(project, 'out/generic.test-d.d.ts'), 'utf8')).not.toMatch(/\bany\b|node_modules/);
});

const mismatches = [
  ['string | number', 'string'],
  ['string', 'string | number'],
  ['string', 'any'],
  ['any', 'string'],
  ['unknown', 'any'],
  ['string', 'never'],
  ['[string]', '[any]'],
  ['{ a: 1 }', '{ readonly a: 1 }'],
  ['{ a: 1 }', '{ a: 1; b?: 2 }'],
];

test.each(versions)('expectType refuses a type that is not identical, on TypeScript %s', (version) => {
  const planted = install('module');
  const lines = mismatches.map(([expected, actual]) => `expectType<${expected}>(null! as ${actual});`);
  addTypeTests(planted, { 'planted.ts': [...lines, "import { expectType } from 'tsd';"].join('\n') });
  const refused = checkTypeTests(planted, { version, exact: false }).matchAll(/planted\.ts\((\d+),/g);
  expect([...new Set([...refused].map(([, line]) => lines[Number(line) - 1]))]).toEqual(lines);
});
