// Compiles and runs every TypeScript block of the README, the manual and the doc comments. A comment after a
// statement is a claim about it:
//
//   // => value            it gives this value
//   // => value as Type    and has exactly this type
//   // throws: text        it throws an error with this text
//   // error: text         it gives a compile error with this text

import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { errorsIn, exported, filesIn, read, save, serviceFor, withImports } from './project.js';

const prelude = `
import * as assert$ from 'node:assert';
type Same$<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly$ = <Claimed,>() => <Actual,>(actual: Actual, ..._mismatch: Same$<Actual, Claimed> extends true ? [] : [never]) => actual;`;

function rewrite(code: string) {
  const file = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  const edits: [ts.Node, string][] = [];
  const errors: string[] = [];
  const visit = (node: ts.Node) => {
    const [, sort, claim] =
      (ts.isExpressionStatement(node) && /^ \/\/ (=>|throws:|error:) (.*)/.exec(code.slice(node.end))) || [];
    if (!sort) return ts.forEachChild(node, visit);
    const expression = (node as ts.ExpressionStatement).expression.getText();
    if (sort === 'error:') {
      errors.push(claim);
      edits.push([node, `void (() => ${expression});`]);
    } else if (sort === 'throws:') {
      edits.push([
        node,
        `assert$.throws(() => ${expression}, (error) => String(error).includes(${JSON.stringify(claim)}));`,
      ]);
    } else {
      const [value, type] = claim.split(' as ');
      edits.push([
        node,
        `assert$.deepStrictEqual(${type ? `exactly$<${type}>()` : ''}(${expression}), ${value});`,
      ]);
    }
  };
  visit(file);
  const source = edits.reduceRight(
    (text, [node, replacement]) => text.slice(0, node.getStart()) + replacement + text.slice(node.end),
    code,
  );
  return { source: prelude + source, errors, claims: edits.length };
}

const manual = ['README.md', ...filesIn('docs', '.md')];

const blocks = [...manual, ...filesIn('src', '.md'), ...filesIn('src', '.ts')].flatMap((from) => {
  const inComments = from.endsWith('.ts');
  const text = inComments ? read(from).replace(/^ \* ?/gm, '') : read(from);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
    const { source, errors, claims } = rewrite(code);
    const path = save(
      `docs/${from.replace(/\W/g, '-')}-${index}.ts`,
      inComments ? withImports(source) : source,
    );
    return { name: `${from} #${index + 1}`, code, path, errors, claims };
  });
});
const service = serviceFor(blocks.map(({ path }) => path));

test.each(blocks)('$name', async ({ code, path, errors, claims }) => {
  expect(claims, 'each claim follows a statement').toBe(code.match(/\/\/ (=>|throws:|error:)/g)?.length ?? 0);
  expect(errorsIn(service, path).map(({ message }) => message)).toEqual(
    errors.map((text) => expect.stringContaining(text)),
  );
  await import(path);
});

describe('every export', () => {
  test('has a summary and a category', () => {
    expect(exported.filter(({ summary, tags }) => !summary || !tags.includes('category'))).toEqual([]);
  });

  test('that is a function has an example, and is in the manual', () => {
    const pages = manual.map(read).join('\n');
    expect(
      exported.filter(
        ({ name, isFunction, tags }) =>
          isFunction && !(tags.includes('example') && new RegExp(`\`${name}\`|\\b${name}\\(`).test(pages)),
      ),
    ).toEqual([]);
  });
});
