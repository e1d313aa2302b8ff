import { execFileSync, spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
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
  // The demo runs as the README says. tsx is too slow a start for all of them.
  const command = path === 'examples/demo.ts' ? ['--import', 'tsx', path] : [bundleOf(basename(path, '.ts'))];
  const printed = execFileSync(process.execPath, command, {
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

const bundles = new Map<string, string>();

/** An example as one file, which starts several times as fast as under tsx. */
function bundleOf(name: string) {
  if (!bundles.has(name)) {
    const entryPoints = [join(root, `examples/${name}.ts`)];
    const { outputFiles } = buildSync({
      entryPoints,
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      write: false,
    });
    bundles.set(name, save(`examples/${name}.js`, outputFiles[0].text));
  }
  return bundles.get(name) as string;
}

const header = '\ufeff ITEM;price;Sold;gift\r\n';
test.each([
  ['csv', `${header}Tea;4.5;2024-05-01;ON\r\n;;;\r\n`, /^Tea 4.50 2024-05-01T.* true\n$/],
  ['csv', `${header}Tea;4,5;2024-05-01;\r\n`, /^Tea 4.50 2024-05-01T.* false\n$/],
  ['csv', `${header}Tea;1.234,5;01.05.2024;\r\n`, /line 2: .*'price': .*no grouping.*'sold': .*YYYY-MM-DD/],
  ['csv', `${header}Tea;2.400;2024-05-01;\r\n`, /line 2: .*'price': .*two decimals/],
  ['csv', `${header}Tea;4.50E+00;2024-05-01;\r\n`, /line 2: .*'price': .*exponent/],
  ['csv', `${header}Tea;4.50-;2024-05-01;\r\n`, /line 2: .*'price': .*- first/],
  ['csv', `${header}Tea;NaN;2024-05-01;\r\n`, /line 2: .*'price': expected an amount/],
  ['csv', 'Item,Price,Sold,Gfit\nTea,1,2024-05-01,Yes\n', /'gfit' but no 'gift'/],
  ['csv', `${header};1;2024-05-01;\r\n`, /line 2: .*'item': is empty/],
  ['csv', 'Item,Prize,Sold\nTea,1,2024-05-01\n', /no header row with the columns item, price, sold/],
  ['csv', 'Item,Price,Sold,Price\nTea,1,2024-05-01,2\n', /'price' twice/],
  ['csv', 'Item,Price,Sold\nTea,1,2024-05-01\n', /^Tea 1.00 \S+ false\n$/],
  ['csv', 'Note,Item,Price,Sold,Gift\nhot,Tea,1,2024-05-01,Yes\n', /^Tea 1.00 \S+ true\n$/],
  ['csv', 'sep=;\nItem;Price;Sold\nTea;1;2024-05-01\n', /^Tea 1.00 /],
  ['csv', 'Sales, "May\n\nItem;Price;Sold\nTea;1;2024-05-01\nJam;x;2024-05-01\n', /line 5: .*'price'/],
  ['config', '\ufeff{\r\n"db": { "timeout": 1 }\r\n}', /timeout: 1 /],
  ['config', '{ "origins": [] }', /origins: \[\]/],
  ['config', '{ "DB": { "timeout": 1 } }', /no setting DB; .*letter case/],
  ['config', '{ "db": { "timeout": "1,5" } }', /expected number.*\n.*db\.timeout/],
  ['config', '{ "db": [] }', /expected object.*\n.*at db/],
  ['config', '{ "origins": [1, null] }', /origins\[0\][^]*origins\[1\]/],
])('the %s recipe reads a file as people save it, or names the cause: %#', (name, text, outcome) => {
  const args = [bundleOf(name), save('examples/input.txt', text)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env: {} });
  expect(stdout + stderr).toMatch(outcome);
});
