import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { errorsIn, filesIn, read, root, save, serviceFor } from './project.js';

const examples = filesIn('examples', '.ts').filter((path) => !path.includes('shared'));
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

const header = '\ufeff ITEM;price;Sold;gift\r\n';
test.each([
  ['csv', `${header}Tea;4.5;2024-05-01;ON\r\n;;;\r\n`, /^Tea 4.50 2024-05-01T.* true\n$/],
  [
    'csv',
    `${header}Tea;4,5;01.05.2024;\r\n`,
    /line 2: .*'price': .*point for decimals.*'sold': .*YYYY-MM-DD/,
  ],
  ['config', '\ufeff{\r\n"db": { "timeout": 1 }\r\n}', /timeout: 1 /],
  ['config', '{ "DB": { "timeout": 1 } }', /no setting DB; .*letter case/],
  ['config', '{ "db": { "timeout": "1,5" } }', /db.timeout must be a number/],
])('the %s recipe reads a file as people save it, or names the cause: %#', (name, text, outcome) => {
  const args = ['--import', 'tsx', `examples/${name}.ts`, save('examples/input.txt', text)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env: {} });
  expect(stdout + stderr).toMatch(outcome);
});
