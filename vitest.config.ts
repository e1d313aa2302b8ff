import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { aliasesTo, sourceAliases } from './scripts/entry-points.js';

/**
 * These load a copy of the library of their own and choose its mode, so they would do the same in every project. They
 * run once where code can be generated, with the real length of the warm-up, and once where it cannot.
 */
const chooseTheirMode = [
  'test/laws/warm-up.test.ts',
  'test/unit/codegen/{configure,generators,graphs,hot-shape}.test.ts',
  'test/unit/support/compile.test.ts',
];

/** The behaviour tests, under one way of generating code. */
const behaviour = (name: string, codegen: string, options = {}) => ({
  extends: true as const,
  test: {
    name,
    env: { CODEGEN: codegen },
    include: ['test/{unit,laws}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // Loading the library anew for each file would take longer than the tests do.
    isolate: false,
    ...options,
  },
});

/** The default mode, with a warm-up so short that shapes turn hot in the middle of tests, and of single calls. */
function warming() {
  const shorten: Plugin = {
    name: 'shorten-warm-up',
    enforce: 'pre',
    transform(code, path) {
      if (!path.endsWith('/src/support/compile.ts')) return;
      // Padded, so that coverage finds the rest of the file where the other projects have it.
      const shortened = code.replace(/(?<=const warmUp = )\d+/, (digits) => '3'.padEnd(digits.length));
      if (shortened === code) throw new Error(`${path} no longer declares warmUp.`);
      return { code: shortened, map: null };
    },
  };
  return { ...behaviour('warming', 'auto', { exclude: chooseTheirMode }), plugins: [shorten] };
}

const others = (name: string, options = {}) => ({
  extends: true as const,
  test: { name, include: [`test/${name}/*.test.ts`], ...options },
});
/** Checks that install the package, as a user would. */
const packed = (name: string, testTimeout = 900_000) =>
  others(name, { globalSetup: 'test/package/pack.ts', testTimeout });

const soundness = 'test/compiler/soundness.test.ts';

/** The files that take longest. Started last, one of them would leave the other cores idle. */
const longest = [
  'chains.test',
  'package/type-tests.test',
  'callbacks/callbacks.test',
  'tsd.test',
  'docs.test',
  'examples.test',
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files);
    const first = longest.flatMap((part) => sorted.filter(({ moduleId }) => moduleId.includes(part)));
    return [...new Set([...first, ...sorted])];
  }
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 240_000,
    // The default spares one core, which on two cores is half of them.
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'], thresholds: { branches: 95 } },
    projects: [
      behaviour('always', 'always'),
      behaviour('never', 'never', { exclude: chooseTheirMode }),
      behaviour('forbidden', 'auto', { execArgv: ['--disallow-code-generation-from-strings'] }),
      warming(),
      // The build shortens names, so the behaviour tests run on dist too.
      {
        ...behaviour('built', 'always', { exclude: chooseTheirMode }),
        resolve: { alias: aliasesTo('module') },
      },
      others('types', { testTimeout: 900_000 }),
      // The files of a worker share the compiler, and what it has parsed.
      others('compiler', { isolate: false, exclude: [soundness] }),
      others('soundness', { include: [soundness] }),
      others('gcc'),
      packed('package'),
      packed('callbacks'),
      packed('next'),
      // A long hunt takes as long as it was asked to.
      packed('chains', 0),
    ],
  },
});
