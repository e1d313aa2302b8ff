import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Box, Crate } from '../../../kit/classes.js';
import { js } from '../../../kit/kinds.js';

const { equal, hash, compare } = js.comparing();

describe('an instance with getters and no methods is data', () => {
  const plain = { width: 1, height: 2, label: 'crate' };

  test('to every reader', () => {
    const held = [new Crate()];
    expect(js.toPlain(held)).toStrictEqual([plain]);
    expect(js.equal(held, [plain])).toBe(true);
    expect(js.hash(held)).toBe(js.hash([plain]));
    expect(js.compare(held, [new Crate()])).toBe(0);
    expect(js.format(held)).toBe('((crate 1 2))');
    expect(js.evolve({ box: held[0] }, { box: { width: String } })).toStrictEqual({
      box: { ...plain, width: '1' },
    });
    expect(js.diff([{ ...plain, width: 9 }], held)).toEqual([
      { kind: 'changed', path: [0, 'width'], before: 9, after: 1 },
    ]);
  });

  test.each([
    [
      'a method',
      class extends Box {
        fold() {}
      },
    ],
    [
      'an arrow function',
      class extends Box {
        fold = () => {};
      },
    ],
    [
      'a method under a symbol',
      class extends Box {
        *[Symbol.iterator]() {}
      },
    ],
    [
      'a tag',
      class extends Box {
        get [Symbol.toStringTag]() {
          return 'Tagged';
        }
      },
    ],
    [
      'the methods of Error',
      class extends Error {
        get code() {
          return 1;
        }
      },
    ],
  ])('but not with %s', (_, Opaque) => {
    const value = new Opaque();
    expect(js.toPlain([value])[0]).toBe(value);
    expect(equal(value, new Opaque())).toBe(false);
  });
});

describe.each<[string, (n: number) => unknown]>([
  ['Number', (n) => Object(n)],
  ['String', (n) => Object(`${n}`)],
  ['BigInt', (n) => Object(BigInt(n))],
  ['Boolean', (n) => Object(n > 9)],
  ['Temporal.PlainDate', (n) => new Temporal.PlainDate(2030, 1, n)],
  ['Temporal.Duration', (n) => Temporal.Duration.from({ hours: n })],
  ['Temporal.Instant', (n) => Temporal.Instant.fromEpochMilliseconds(n)],
])('an immutable %s', (_, make) => {
  test('is compared by content', () => {
    expect(js.diff([make(9)], [make(9)])).toEqual([]);
    expect(js.diff([make(9)], [make(10)])).toHaveLength(1);
    expect(hash(make(9))).toBe(hash(make(9)));
    expect(compare(make(1), make(10))).toBe(-1);
  });

  test('is kept by toPlain', () => {
    const value = make(1);
    expect(js.toPlain([value])[0]).toBe(value);
  });
});

test('Temporal values go by their own order, and those of two classes differ', () => {
  expect(compare(Temporal.Duration.from({ hours: 9 }), Temporal.Duration.from({ hours: 10 }))).toBe(-1);
  const day = new Temporal.PlainDate(2030, 1, 1);
  expect(() => compare(day, day.toPlainDateTime())).toThrow(/no order/);
});

test('a change to a URL after toPlain shows in diff', () => {
  const page = { url: new URL('https://example.com/a') };
  const saved = js.toPlain(page);
  page.url.pathname = '/b';
  expect(js.diff(saved, page).map(({ path }: any) => path)).toEqual([['url']]);
});

test('a zod schema is opaque, though its methods are behind getters', () => {
  const [loose, strict] = [z.string(), z.string().min(3)];
  const form = { name: loose };
  expect(js.toPlain(form).name).toBe(loose);
  expect(js.patch(form, { name: strict }).name).toBe(strict);
});
