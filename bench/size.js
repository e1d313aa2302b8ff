// What the package adds to a bundle, minified by esbuild and gzipped. A row fails if it is over its budget, which is the
// smallest size that it has reached. A budget only goes down. A row that is still over its target is marked.

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const core = (names, target, budget) => ({
  title: names.replace(/\w+/g, '`$&`'),
  source: `export { ${names} } from 'fusion-seq'`,
  target,
  budget,
});

const bundles = [
  core('at', 1100, 1015),
  core('adapt, at, atKey, forEach, transform', 3600, 3582),
  core('equal', 6200, 6130),
  core('toPlain', 4800, 4229),
  core('assign', 8400, 9399),
  core('patch', 10000, 12002),
  core('checkpoint', 8700, 10982),
  core('setAtPath', 11300, 13233),
  core('adapt, nested', 13400, 16123),
  { title: 'the whole core', source: "export * from 'fusion-seq'", target: 38000, budget: 43962 },
  {
    title: '`fromPlain`, `model`, `listOf`, with `adapt` and `nested`',
    source:
      "export { adapt, nested } from 'fusion-seq'; export { fromPlain, listOf, model } from 'fusion-seq/model'",
    budget: 26066,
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
