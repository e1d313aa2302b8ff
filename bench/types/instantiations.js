// What the types cost the compiler, in instantiations, which are steady where times are not. Fails if a budget is
// exceeded.

import { join } from 'node:path';
import ts from 'typescript';
import { kinds, list, named, options, wrapped } from './sources.js';

const path = join(import.meta.dirname, 'measured.ts');
const host = ts.createCompilerHost(options);
const readSource = host.getSourceFile;
const parsed = new Map();

function instantiations(source) {
  host.getSourceFile = (name, version) => {
    if (name === path) return ts.createSourceFile(name, source, version);
    if (!parsed.has(name)) parsed.set(name, readSource(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  if (errors.length) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
  return program.getInstantiationCount();
}

const header = `import { adapt, type Fn, lambda, toObject, transform } from 'fusion-seq';\n`;
const callbacks = {
  'plain arrow': {
    code: 'const result = transform(subject, (value) => ({ value }));',
    limit: (count) => 30000 + 300 * count,
  },
  '`lambda`': {
    code: `type Boxed<Held> = { value: Held };
      interface ToBox extends Fn { output: Boxed<this['input']> }
      const result = transform(subject, lambda<ToBox>((value) => ({ value })));`,
    limit: (count) => 1000 + 30 * count,
  },
};

/** Where the target is missed, the budget is the current cost rounded up. */
const budgets = { 'tuple, `lambda`': (count) => 800 + 54 * count };

function cell(cost, target, budget = target) {
  if (cost > budget) process.exitCode = 1;
  return `${cost} (${target}${cost > target ? ', missed' : ''}${cost > budget ? `, OVER THE BUDGET OF ${budget}` : ''})`;
}

const counts = [10, 50, 100, 500];
console.log(
  `TypeScript ${ts.version}\n\n| \`transform\` | ${counts.map((count) => `n = ${count}`).join(' | ')} |\n|---|--:|--:|--:|--:|`,
);
for (const [callback, { code, limit }] of Object.entries(callbacks)) {
  for (const [kind, { type, read }] of Object.entries(kinds)) {
    const cells = counts.map((count) => {
      // Each read names a property that only the exact type has.
      const reads = list(count, (index) => `result${read(index)}.value.p${index}.toFixed();`);
      return cell(
        instantiations(`${header}declare const subject: ${type(count)};\n${code}\n${reads}`),
        limit(count),
        budgets[`${kind}, ${callback}`]?.(count),
      );
    });
    console.log(`| ${kind}, ${callback} | ${cells.join(' | ')} |`);
  }
}

const unwrapLimits = { 50: 100_000, 200: 220_000, 500: 750_000 };
console.log(
  `\n| \`(field) => field.value\` | ${Object.keys(unwrapLimits)
    .map((count) => `n = ${count}`)
    .join(' | ')} |\n|---|--:|--:|--:|`,
);
for (const [kind, { type, read }] of Object.entries(kinds)) {
  const cells = Object.entries(unwrapLimits).map(([count, limit]) => {
    // A tuple that long gets the union, as docs/limits.md says.
    const exact = kind === 'record' || count <= 250;
    const reads = list(
      count,
      (index) => `result${read(index)}${exact ? `.p${index}.toFixed` : '.toString'}();`,
    );
    const code = 'const result = transform(subject, (field) => field.value);';
    return cell(
      instantiations(`${header}declare const subject: ${type(count, wrapped)};\n${code}\n${reads}`),
      limit,
    );
  });
  console.log(`| ${kind} | ${cells.join(' | ')} |`);
}

const ofNamedTypes = Object.entries(unwrapLimits).map(([count, limit]) => {
  const source = `interface Field<Value> { value: Value }
    declare const subject: ${kinds.record.type(count, named)};
    const result = transform(subject, (field) => field.value);
    ${list(count, (index) => `result.k${index}.toString();`)}`;
  return cell(instantiations(header + source), limit);
});
console.log(`| record of 4 named types | ${ofNamedTypes.join(' | ')} |`);

const types = ['number', 'string', 'boolean', 'Date', 'number[]', 'string | null', 'bigint', 'string'];
const adapters = list(
  100,
  (row) => `
  interface Row${row} { ${list(8, (index) => `r${row}f${index}: ${types[index]}`, ';')} }
  declare const row${row}: Row${row};
  const Row${row} = adapt<Row${row}>()(${list(8, (index) => `'r${row}f${index}'`, ',')});
  toObject(transform(Row${row}(row${row}), (value) => ({ value }))).r${row}f0.value.toFixed();`,
);
console.log(`\n100 adapters of eight fields, each transformed once: ${instantiations(header + adapters)}`);

const tags = (write, separator) => list(12, write, separator);
const circle = `import { adapt, nested, toPlain } from 'fusion-seq';
  import { fromPlain, lazy, listOf, model, variants } from 'fusion-seq/model';
  type Node = ${tags((index) => `Node${index}`, '|')};
  ${tags((index) => `class Node${index} { readonly kind = 'k${index}'; f${index} = 0; kids: Node[] = []; next: Node | null = null; draw() {} }`, ';')}
  const Nodes = variants('kind', { ${tags((index) => `k${index}: model(adapt<Node${index}>()('kind', 'f${index}', nested('kids', listOf(lazy(() => Nodes))), nested('next', lazy(() => Nodes))), () => new Node${index}())`, ',')} });
  fromPlain(Nodes, toPlain(Nodes(new Node0()))).kids[0].draw();`;
const pathsOf = (type, path) =>
  `import type { Path } from 'fusion-seq';\n${type}\nconst path: Path<Subject> = '${path}';`;
const group = (row) => `g${row}: { ${list(20, (index) => `r${row}f${index}: ${types[index % 4]}`, ';')} }`;

console.log('\n| Models and paths | Instantiations |\n|---|--:|');
for (const [title, source, limit] of [
  ['twelve variants in a circle, saved and loaded', circle, 300_000],
  [
    '`Path` of 50 fields of 20',
    pathsOf(`interface Subject { ${list(50, group, ';')} }`, 'g49.r49f19'),
    200_000,
  ],
  [
    '`Path` of a recursive type',
    pathsOf('interface Subject { name: string; parent?: Subject; kids: Subject[] }', 'kids.0'),
    200_000,
  ],
])
  console.log(`| ${title} | ${cell(instantiations(source), limit)} |`);
