// Every callback in callback-forms.ts that a release takes, compiled against today's package.

import { describe, expect, test } from 'vitest';
import { versions } from '../package/tools.js';
import { breaks } from './callback-breaks.js';
import { failing, fittingResult, type Form, sameResult, takenBy } from './callback-compile.js';
import { forms } from './callback-forms.js';

/**
 * TypeScript 7 alone, as the others take ten times as long and narrowing.test-d.ts meets them. After a change to the
 * callback types, set `CALLBACKS_COMPILER` to 5.6, 6.0 or `all`.
 */
const compilers = versions.filter((version) =>
  [version, 'all'].includes(process.env.CALLBACKS_COMPILER ?? '7'),
);

const first = { release: 'ba7cda0' } as const;
const second = { release: '2235e39' } as const;
const unmarked = { ...first, types: ['fusion-seq/unmarked'] };

const takenFirst = takenBy(forms, first);
const takenSecond = takenBy(forms, second);
const titles = (listed: Form[]) => listed.map(({ title }) => title);

test('each release takes thousands of the forms, and refuses thousands', () => {
  console.log(`${forms.length} forms: ba7cda0 takes ${takenFirst.length}, 2235e39 ${takenSecond.length}`);
  for (const { length } of [takenFirst, takenSecond]) {
    expect(Math.min(length, forms.length - length)).toBeGreaterThan(4000);
  }
});

describe.each(compilers)('on TypeScript %s', (version) => {
  test('all those of ba7cda0 compile under fusion-seq/unmarked, and their results fit the released ones', () => {
    expect(titles(failing(takenFirst, fittingResult, { ...unmarked, version }))).toEqual([]);
  });

  test('those of 2235e39 keep their types', () => {
    const changed = failing(takenSecond, sameResult, { ...second, version });
    // On an older compiler, the release itself refuses a few.
    expect(titles(takenBy(changed, { ...second, version }))).toEqual([]);
  });
});

test('a read has a narrower type than in ba7cda0, and the same under fusion-seq/unmarked', () => {
  const read = forms.filter(({ title }) => title === 'interface of number and string: (f) => f.value');
  expect(failing(read, sameResult, first)).toHaveLength(1);
  expect(failing(read, fittingResult, first)).toEqual([]);
  expect(failing(read, sameResult, unmarked)).toEqual([]);
});

describe('with marks, those that only ba7cda0 takes', () => {
  const kept = new Set(takenSecond);
  const lost = takenFirst.filter((form) => !kept.has(form));

  test('are of the kinds that docs/upgrading.md lists, and each kind occurs', () => {
    const broken = titles(failing(lost, fittingResult, first));
    expect(broken.filter((title) => !breaks.some(({ pattern }) => pattern.test(title)))).toEqual([]);
    expect(breaks.filter(({ pattern }) => !broken.some((title) => pattern.test(title)))).toEqual([]);
  });

  test('compile once the arrow has a type parameter', () => {
    const annotated = ({ callback, bound }: Form) =>
      callback.replace(/^\((.*?)\) =>/, `<Item extends ${bound}>($1: Item) =>`);
    expect(titles(failing(lost, (form) => fittingResult(form, annotated(form)), first))).toEqual([]);
  });
});
