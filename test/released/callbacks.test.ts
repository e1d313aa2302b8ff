// Every callback in callback-forms.ts that a release takes, compiled against today's package.

import { beforeAll, describe, expect, test } from 'vitest';
import { breaks } from './callback-breaks.js';
import {
  compilersToTry,
  failing,
  fittingResult,
  type Form,
  sameResult,
  takenBy,
} from './callback-compile.js';
import { forms } from './callback-forms.js';

describe.each(compilersToTry)('TypeScript %s', (version) => {
  const first = { version, release: 'ba7cda0' } as const;
  const second = { version, release: '2235e39' } as const;
  const unmarked = { ...first, types: ['fusion-seq/unmarked'] };
  let takenFirst: Form[];
  let takenSecond: Form[];
  beforeAll(() => {
    [takenFirst, takenSecond] = [first, second].map(({ release }) => takenBy(release, version));
    console.log(`${forms.length} forms: ba7cda0 takes ${takenFirst.length}, 2235e39 ${takenSecond.length}`);
  }, 1_800_000);

  test('each release takes thousands of the forms, and refuses thousands', () => {
    for (const { length } of [takenFirst, takenSecond]) {
      expect(Math.min(length, forms.length - length)).toBeGreaterThan(4000);
    }
  });

  test('those of 2235e39 keep their types', () => {
    expect(failing(takenSecond, sameResult, second)).toEqual([]);
  });

  test('all those of ba7cda0 compile under fusion-seq/unmarked, and their results fit the released ones', () => {
    expect(failing(takenFirst, fittingResult, unmarked)).toEqual([]);
  });

  test('a read has a narrower type than in ba7cda0, and the same under fusion-seq/unmarked', () => {
    const read = forms.filter(({ title }) => title === 'interface of number and string: (f) => f.value');
    expect(failing(read, sameResult, first)).toHaveLength(1);
    expect(failing(read, fittingResult, first)).toEqual([]);
    expect(failing(read, sameResult, unmarked)).toEqual([]);
  });

  describe('with marks, those that only ba7cda0 takes', () => {
    let lost: Form[];
    beforeAll(() => {
      const kept = new Set(takenSecond);
      lost = takenFirst.filter((form) => !kept.has(form));
    });

    test('are of the kinds that docs/upgrading.md lists, and each kind occurs', () => {
      const broken = failing(lost, fittingResult, first);
      expect(broken.filter((title) => !breaks.some(({ pattern }) => pattern.test(title)))).toEqual([]);
      expect(breaks.filter(({ pattern }) => !broken.some((title) => pattern.test(title)))).toEqual([]);
    });

    test('compile once the arrow has a type parameter', () => {
      const annotated = ({ callback, bound }: Form) =>
        callback.replace(/^\((.*?)\) =>/, `<Item extends ${bound}>($1: Item) =>`);
      expect(failing(lost, (form) => fittingResult(form, annotated(form)), first)).toEqual([]);
    });
  });
});
