// Runs type tests on any compiler. tsd brings its own, so `expectType` is rewritten to a call that plain `tsc`
// accepts only for identical types.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { lendLibraries } from './install.js';
import { compile, type Setting, writeFiles } from './tools.js';

/** Two such generic functions are related only if `A` and `B` pass the identity check that tsd calls. */
const assertions = `
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export function expectType<Expected>(): <Actual extends Expected>(value: Actual) => Verdict<Expected, Actual>;
export function expectAssignable<Expected>(value: Expected): void;
type Verdict<Expected, Actual> = Identical<Expected, Actual> extends true ? true : { expected: Expected; actual: Actual };
`;

/** Turns `expectType<T>(x)` into `expectType<T>()(x) satisfies true`. Every line keeps its number. */
function withExactAssertions(source: string) {
  const insertions: [position: number, text: string][] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      insertions.push([node.arguments.pos, ')('], [node.end, ' satisfies true']);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest, true));
  return insertions
    .sort(([left], [right]) => right - left)
    .reduce((text, [position, added]) => text.slice(0, position) + added + text.slice(position), source);
}

/** The TypeScript files under a folder, by their paths from it. */
export const sourcesIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

/** Puts type tests into a project that has the package installed. */
export function addTypeTests(project: string, sources: Record<string, string>) {
  writeFiles(project, {
    'node_modules/tsd/package.json': '{ "types": "index.d.ts" }',
    'node_modules/tsd/index.d.ts': assertions,
  });
  lendLibraries(project);
  for (const [name, source] of Object.entries(sources)) {
    writeFiles(join(project, 'type-tests'), { [name]: withExactAssertions(source) });
  }
}

/**
 * Gives the errors in a project's type tests, and writes their declarations to `out`. wide.test-d.ts costs as much as
 * all the other files together. It has nothing optional, so by default it is left out when `exact` is on.
 */
export function checkTypeTests(project: string, { version, exact }: Setting, withWide = !exact) {
  const files = Object.keys(sourcesIn(join(project, 'type-tests')))
    .filter((name) => withWide || name !== 'wide.test-d.ts')
    .map((name) => `type-tests/${name}`);
  return compile(project, version, files, {
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: 'type-tests',
    outDir: 'out',
    // Other libraries need not suit every compiler. consumer.test.ts checks our own declarations.
    skipLibCheck: true,
    exactOptionalPropertyTypes: exact,
    // The two resolutions ride along with the flag, which spares each compiler two runs.
    ...(exact ? { module: 'esnext', moduleResolution: 'bundler' } : { module: 'nodenext' }),
  });
}
