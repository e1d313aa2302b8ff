import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entry-points.js';

/** The behaviour tests, under one way of generating code. */
const behaviour = (name: string, codegen: string, execArgv: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    execArgv,
    env: { CODEGEN: codegen },
    include: ['test/{core,unit,laws}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // Loading the library anew for each file would take longer than the tests do.
    isolate: false,
  },
});
const others = (name: string, options = {}) => ({
  extends: true as const,
  test: { name, include: [`test/${name}/*.test.ts`], ...options },
});
/** Checks that install the package, as a user would. */
const packed = (name: string, testTimeout = 900_000) =>
  others(name, { globalSetup: 'test/package/pack.ts', testTimeout });

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 240_000,
    // The default spares one core, which on two cores is half of them.
    maxWorkers: '100%',
    coverage: { include: ['src/**'], reporter: ['text-summary', 'html'], thresholds: { branches: 95 } },
    projects: [
      behaviour('always', 'always'),
      behaviour('never', 'never'),
      behaviour('forbidden', 'auto', ['--disallow-code-generation-from-strings']),
      others('types', { testTimeout: 900_000 }),
      others('compiler'),
      others('gcc'),
      packed('package'),
      packed('released'),
      // A long hunt takes as long as it was asked to.
      packed('chains', 0),
    ],
  },
});
