// What the package adds to a bundle, minified by esbuild and gzipped. It marks each target that is
// missed, and fails if a budget is exceeded. The whole core is over its target, and has no larger budget in its place.

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const bundles = [
  { title: '`at`', source: "export { at } from 'fusion-seq'", target: 1100, budget: 1100 },
  {
    title: '`adapt`, `at`, `atKey`, `forEach`, `transform`',
    source: "export { adapt, at, atKey, forEach, transform } from 'fusion-seq'",
    target: 2800,
    budget: 3600,
  },
  { title: 'the whole core', source: "export * from 'fusion-seq'", target: 24000 },
  {
    title: '`fromPlain`, `model`, `listOf`, with `adapt` and `nested`',
    source:
      "export { adapt, nested } from 'fusion-seq'; export { fromPlain, listOf, model } from 'fusion-seq/model'",
  },
  ...['equal', 'patch', 'checkpoint'].map((name) => ({
    title: `\`${name}\``,
    source: `export { ${name} } from 'fusion-seq'`,
  })),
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
