// Every callback of forms.ts is compiled twice: as a plain arrow, whose element has marks, and with a type parameter,
// which has none. So the second shows what TypeScript itself makes of the code.

import { expect, test } from 'vitest';
import { install } from '../package/install.js';
import { compile, writeFiles } from '../package/tools.js';
import { declarations, forms } from './forms.js';
import { refusals } from './refusals.js';

type Form = (typeof forms)[number];

const project = install('module');

/** The forms whose line has an error. It uses TypeScript 7, as the others take ten times as long. */
function failing(tried: Form[], lineOf: (form: Form) => string) {
  const firstLine = declarations.split('\n').length + 1;
  // Each line is a function. In one long block, every use of a name would be traced back through all the lines before.
  const lines = tried.map((form) => `() => { ${lineOf(form)} };`);
  writeFiles(project, { 'forms.ts': [declarations, ...lines].join('\n') });
  const options = { noEmit: true, skipLibCheck: true, module: 'nodenext' };
  const errors = compile(project, '7', ['forms.ts'], options).match(/^\S.*/gm) ?? [];
  const failed = errors.map((error) => {
    const form = tried[Number(/^forms\.ts\((\d+),/.exec(error)?.[1]) - firstLine];
    if (!form) throw new Error(`An error outside the forms: ${error}`);
    return form;
  });
  return new Set(failed);
}

const refusedPlain = failing(forms, ({ plain }) => plain);

test('thousands of the forms compile, and thousands do not', () => {
  expect(Math.min(refusedPlain.size, forms.length - refusedPlain.size)).toBeGreaterThan(4000);
});

test('those that need a type parameter are of the listed kinds, and each kind occurs', () => {
  const nonsense = failing([...refusedPlain], ({ generic }) => generic);
  const titles = [...refusedPlain].filter((form) => !nonsense.has(form)).map(({ title }) => title);
  expect(titles.filter((title) => !refusals.some(({ pattern }) => pattern.test(title)))).toEqual([]);
  expect(refusals.filter(({ pattern }) => !titles.some((title) => pattern.test(title)))).toEqual([]);
});
