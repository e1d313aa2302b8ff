// Compiles the generated callbacks of callback-forms.ts, against a release and against today's package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../package/install.js';
import { compile, type Version, versions, writeFiles } from '../package/tools.js';
import { declarations, forms } from './callback-forms.js';
import { checkOut, type Release, releases } from './release.js';

export type Form = (typeof forms)[number];

/**
 * TypeScript 7 alone, as the others take ten times as long and narrowing.test-d.ts meets them. Set
 * `CALLBACKS_COMPILER` to 5.6, 6.0 or `all` after a change to the callback types.
 */
const wanted = process.env.CALLBACKS_COMPILER ?? '7';
export const compilersToTry = versions.filter((version) => [version, 'all'].includes(wanted));

const project = install('module');
for (const release of releases) {
  cpSync(join(checkOut([], release), 'src'), join(project, release), { recursive: true });
}

const identical = `declare function identical<A, B>(): (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

/**
 * The titles of the forms whose line has an error. In a line, `was` is the release and `now` is today's package.
 * `types` is the compiler option.
 */
export function failing(
  tried: Form[],
  lineOf: (form: Form) => string,
  { version, release, types = [] }: { version: Version; release: Release; types?: string[] },
) {
  const imports = `import * as was from './${release}/index.js';\nimport * as now from 'fusion-seq';`;
  const head = `${imports}\n${identical}\n${declarations}\n`;
  const firstLine = head.split('\n').length;
  // Each line is a function. In one long block, every use of a name would be traced back through all the lines before.
  writeFiles(project, { 'forms.ts': head + tried.map((form) => `() => { ${lineOf(form)} };`).join('\n') });
  const options = { noEmit: true, skipLibCheck: true, module: 'nodenext', types };
  const errors = compile(project, version, ['forms.ts'], options).match(/^\S.*/gm) ?? [];
  const lines = errors.map((error) => Number(/^forms\.ts\((\d+),/.exec(error)?.[1]) - firstLine);
  const stray = errors.find((_, at) => !(lines[at] >= 0));
  if (stray) throw new Error(`An error outside the forms: ${stray}`);
  const failed = new Set(lines);
  return tried.filter((_, line) => failed.has(line)).map(({ title }) => title);
}

/** The forms that a release compiles. */
export function takenBy(release: Release, version: Version) {
  const refused = new Set(failing(forms, (form) => `${form.call('was')};`, { version, release }));
  return forms.filter(({ title }) => !refused.has(title));
}

const bothCalls = (form: Form, callback: string) =>
  `const old = ${form.call('was')}; const result = ${form.call('now', callback)};`;

/** A line that compiles if today's result has the very type of the released one. */
export const sameResult = (form: Form) =>
  `${bothCalls(form, form.callback)} identical<typeof old, typeof result>() satisfies true;`;

/** A line that compiles if today's result is assignable to the released one. */
export const fittingResult = (form: Form, callback = form.callback) =>
  `${bothCalls(form, callback)} result satisfies typeof old;`;
