// What the package adds to a bundle, minified by esbuild and gzipped. A row fails if it is over its budget, which is the
// size that it has reached, with a few bytes for the differences between builds of zlib. A budget only goes down. A row
// that is still over its target is marked.

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const core = (names, target, budget) => ({
  title: names.replace(/\w+/g, '`$&`'),
  source: `export { ${names} } from 'fusion-seq'`,
  target,
  budget,
});

const bundles = [
  core('at', 1100, 1025),
  core('adapt, at, atKey, forEach, transform', 3600, 3590),
  core('equal', 6200, 6040),
  core('toPlain', 4800, 4220),
  core('assign', 8400, 8375),
  core('patch', 10000, 10570),
  core('checkpoint', 8700, 10360),
  core('setAtPath', 11300, 11040),
  core('adapt, nested', 13400, 14735),
  { title: 'the whole core', source: "export * from 'fusion-seq'", target: 38000, budget: 43060 },
  {
    title: '`fromPlain`, `model`, `listOf`, with `adapt` and `nested`',
    source:
      "export { adapt, nested } from 'fusion-seq'; export { fromPlain, listOf, model } from 'fusion-seq/model'",
    budget: 25800,
  },
  {
    title: "remeda's `forEachObj`, `mapValues`, `prop`",
    source: "export { forEachObj, mapValues, prop } from 'remeda'",
  },
];

console.log('| Import | Bytes | Target |\n|---|--:|--:|');
for (const { title, source, target, budget } of bundles) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`| ${title} | ${bytes} | ${target ?? ''}${bytes > target ? ', missed' : ''} |`);
  if (bytes > budget) {
    console.error(`Over the budget of ${budget} bytes.`);
    process.exitCode = 1;
  }
}
