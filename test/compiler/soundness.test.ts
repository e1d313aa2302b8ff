// Types never lie: runs each call of the checklist on every sample, writes the result out as a literal, and has the
// compiler check that literal against the call's type.

import * as fusion from 'fusion-seq';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import * as shapes from '../../type-tests/shapes.js';
import { errorsIn, filesIn, read, save, serviceFor, withImports } from './project.js';

function literal(value: any): string {
  if (value instanceof Date) return 'new Date()';
  if (value instanceof Float64Array) return 'new Float64Array()';
  if (value instanceof Set) return `{ set: ${literal([...value][0])} }`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value?.[fusion.asSequence]) return `{ view: ${literal(fusion.entries(value))} }`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  return `{ ${Object.entries(value).map(([key, item]) => `${key}: ${literal(item)}`)} }`;
}

/** What `literal` does to a value, done to its type. */
const written = `
type Written<T> = unknown extends T ? T : T extends Date | Float64Array ? T : T extends Set<infer Item> ? { set: Written<Item> }
  : T extends Struct<any> | TupleView<any> ? { view: Written<Entries<T>> } : { [K in keyof T]: Written<T[K]> };`;

async function outcomes(call: string) {
  const [name, samples] =
    Object.entries(shapes.samples).find(([key]) => new RegExp(`[(, ]${key}\\b`).test(call)) ??
    expect.unreachable(`${call} has no argument from the samples in shapes.ts`);
  const results = [];
  for (const sample of samples) {
    const scope = { ...fusion, ...shapes, [name]: sample };
    try {
      results.push(
        literal(await new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope))),
      );
    } catch (error) {
      // A sample may be too short for the call, or a bare object of the wrong kind. A refusal is no lie.
      expect(String(error), call).toMatch(
        name === 'bare' ? /^(Type|Range)Error: \w+: / : /^RangeError: \w+: /,
      );
    }
  }
  return results;
}

/** Runs the calls in one file of the checklist, and saves a program that checks their results. */
async function programFor(from: string) {
  const calls = ts
    .createSourceFile(from, read(from), ts.ScriptTarget.Latest, true)
    .statements.flatMap((statement) =>
      ts.isExpressionStatement(statement) && statement.getText().startsWith('expectType')
        ? [(statement.expression as ts.CallExpression).arguments[0].getText().replace(/\s+/g, ' ')]
        : [],
    );
  const lines = [];
  for (const [index, call] of calls.entries()) {
    const checks = (await outcomes(call)).map(
      (result) => `(${result}) satisfies Written<Awaited<typeof call${index}>>;`,
    );
    lines.push(...(checks.length ? [`const call${index} = ${call}; ${checks.join(' ')}`] : []));
  }
  expect(lines.length, from).toBeGreaterThan(0.9 * calls.length);

  const imports = `import { ${Object.keys(shapes)} } from '../../type-tests/shapes.js';`;
  return save(
    `soundness/${from.replace(/\W/g, '-')}.ts`,
    imports + withImports([written, ...lines].join('\n'), Object.keys(shapes)),
  );
}

const checklist = filesIn('type-tests/checklist', '.ts');
const paths: string[] = [];
beforeAll(async () => {
  for (const from of checklist) paths.push(await programFor(from));
}, 240_000);

describe.each([false, true])('with exactOptionalPropertyTypes %s', (exactOptionalPropertyTypes) => {
  // One program for all the files, so that the compiler works out the library's types once.
  let service: ts.LanguageService;
  beforeAll(() => void (service = serviceFor(paths, { types: [], exactOptionalPropertyTypes })));

  test.each(checklist)('%s', (from) => {
    expect(errorsIn(service, paths[checklist.indexOf(from)])).toEqual([]);
  });
});
