// Compiles the generated callbacks of callback-forms.ts, against a release and against today's package.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../package/install.js';
import { compile, type Version, writeFiles } from '../package/tools.js';
import { declarations, type forms } from './callback-forms.js';
import { checkOut, type Release, releases } from './release.js';

export type Form = (typeof forms)[number];

interface Setting {
  release: Release;
  version?: Version;
  /** The compiler option. */
  types?: string[];
}

const project = install('module');
for (const release of releases) {
  cpSync(join(checkOut([], release), 'src'), join(project, release), { recursive: true });
}

/** With all the forms in one program, a compiler that runs on Node exhausts its heap. */
const batchSize = 1500;

const identical = `declare function identical<A, B>(): (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

/** The forms whose line has an error. In a line, `was` is the release and `now` is today's package. */
export function failing(tried: Form[], lineOf: (form: Form) => string, setting: Setting): Form[] {
  const { release, version = '7', types = [] } = setting;
  if (!tried.length) return [];
  if (version !== '7' && tried.length > batchSize) {
    return [tried.slice(0, batchSize), tried.slice(batchSize)].flatMap((part) =>
      failing(part, lineOf, setting),
    );
  }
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
  return tried.filter((_, line) => failed.has(line));
}

/** Those of the forms that a release compiles. */
export function takenBy(tried: Form[], setting: Setting) {
  const refused = new Set(failing(tried, (form) => `${form.call('was')};`, setting));
  return tried.filter((form) => !refused.has(form));
}

const bothCalls = (form: Form, callback: string) =>
  `const old = ${form.call('was')}; const result = ${form.call('now', callback)};`;

/** A line that compiles if today's result has the very type of the released one. */
export const sameResult = (form: Form) =>
  `${bothCalls(form, form.callback)} identical<typeof old, typeof result>() satisfies true;`;

/** A line that compiles if today's result is assignable to the released one. */
export const fittingResult = (form: Form, callback = form.callback) =>
  `${bothCalls(form, callback)} result satisfies typeof old;`;
