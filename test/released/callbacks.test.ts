// Every callback in callback-forms.ts that the release takes, compiled against today's package. Its result must fit
// the released one.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from '../package/install.js';
import { compile, writeFiles } from '../package/tools.js';
import { breaks } from './callback-breaks.js';
import { declarations, forms } from './callback-forms.js';
import { checkOut } from './release.js';

const project = install('module');
cpSync(join(checkOut([]), 'src'), join(project, 'released'), { recursive: true });

const head = `import * as was from './released/index.js';\nimport * as now from 'fusion-seq';\n${declarations}\n`;
const firstLine = head.split('\n').length;

type Form = (typeof forms)[number];

/** The forms whose line has an error. The other compilers take ten times as long; narrowing.test-d.ts meets them. */
function failing(tried: Form[], lineOf: (form: Form) => string) {
  writeFiles(project, { 'forms.ts': head + tried.map((form) => lineOf(form)).join('\n') });
  const printed = compile(project, '7', ['forms.ts'], {
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
  });
  const lines = new Set([...printed.matchAll(/^forms\.ts\((\d+),/gm)].map(([, line]) => +line - firstLine));
  expect(
    [...lines].filter((line) => line < 0),
    'the declarations compile',
  ).toEqual([]);
  return tried.filter((_, line) => lines.has(line));
}
const keeps = (form: Form, callback = form.callback) =>
  `{ const old = ${form.call('was')}; const result = ${form.call('now', callback)}; result satisfies typeof old; }`;

const nonsense = new Set(failing(forms, (form) => `${form.call('was')};`));
const released = forms.filter((form) => !nonsense.has(form));
const broken = failing(released, keeps);
const titles = (listed: Form[]) => listed.map(({ title }) => title);

test('the release takes thousands of the forms, and refuses thousands', () => {
  console.log(`${forms.length} forms, ${released.length} released, ${broken.length} need the annotation`);
  expect(Math.min(released.length, nonsense.size)).toBeGreaterThan(4000);
});

test('only the listed kinds are lost', () => {
  expect(titles(broken).filter((title) => !breaks.some(({ pattern }) => pattern.test(title)))).toEqual([]);
});

test.each(breaks)('is still so: $reason', ({ pattern }) => {
  expect(titles(broken).some((title) => pattern.test(title))).toBe(true);
});

test('the annotation in docs/upgrading.md brings each of them back', () => {
  const annotated = ({ callback, bound }: Form) =>
    callback.replace(/^\((.*?)\) =>/, `<Item extends ${bound}>($1: Item) =>`);
  expect(titles(failing(broken, (form) => keeps(form, annotated(form))))).toEqual([]);
});
