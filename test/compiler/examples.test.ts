import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { errorsIn, filesIn, read, root, serviceFor } from './project.js';

const examples = filesIn('examples', '.ts');
const service = serviceFor(examples.map((path) => join(root, path)));

/** What is typed at the examples that ask questions. */
const answers: Record<string, string> = { 'examples/ask.ts': 'Pear\nheavy\n180\nmaybe\nyes\n' };

function castsIn(node: ts.Node): string[] {
  const isCast =
    (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) ||
    ts.isNonNullExpression(node) ||
    node.kind === ts.SyntaxKind.AnyKeyword;
  return isCast ? [node.getText()] : node.getChildren().flatMap(castsIn);
}

test.each(examples)('%s compiles, has no cast, and prints what it says', (path) => {
  expect(errorsIn(service, join(root, path))).toEqual([]);
  expect(castsIn(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true))).toEqual([]);
  const printed = execFileSync(process.execPath, ['--import', 'tsx', path], {
    cwd: root,
    encoding: 'utf8',
    input: answers[path] ?? '',
    env: { NO_COLOR: '1' },
  });
  const promised = read(path)
    .split('// Prints:\n')[1]
    .replace(/^\/\/ ?/gm, '');
  expect(printed.replace(/ +$/gm, '')).toBe(promised);
});
