import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure } from '../../../kit/fields.js';
import { expectError, expectSequence, js, kinds } from '../../../kit/kinds.js';

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  'a $name serves as texts, readers and defaults',
  ({ kind, make }) => {
    expectSequence(
      js.readFields(make(['1', '', 'extra']), make([Number, Number]), make([8, 9])),
      kind,
      [1, 9],
    );
    expectSequence(js.readFields(['1', 'a'], make([Number, String])), kind, [1, 'a']);
  },
);

test('texts may be the environment, or anything with get', () => {
  const form = new FormData();
  form.set('n', '1');
  process.env.n = '1';
  for (const texts of [
    process.env,
    form,
    new URLSearchParams('n=1'),
    new Map([['n', '1']]),
    { get: (key: string) => (key === 'n' ? '1' : null) },
    { n: '1', get: 'x' },
  ])
    expect(js.readFields(texts, { n: Number, toString: String }, { toString: 'none' })).toEqual({
      n: 1,
      toString: 'none',
    });
  delete process.env.n;
});

test.each([
  [Number, ' 1.5\r', 1.5],
  [BigInt, '\ufeff12 ', 12n],
  [Date, ' 2024-05-01 10:00z ', new Date('2024-05-01T10:00Z')],
  [String, ' a ', ' a '],
  [String, '', ''],
  ...['TRUE', 'Yes', ' on ', '1'].map((text) => [Boolean, text, true]),
  ...['False', 'NO', 'oFF', '0'].map((text) => [Boolean, text, false]),
  [z.coerce.number().default(7), '', 7],
  [z.enum(['a']).optional(), undefined, undefined],
  [v.pipe(v.string(), v.transform(Number)), '2', 2],
])('%# reads as people type it', (reader, text, value) => {
  expect(js.readFields([text], [reader])).toEqual([value]);
});

test('a default serves for a missing or empty text, and may be undefined', () => {
  const readers = { a: Number, b: Number, c: String, d: z.string(), inner: { e: Boolean, f: Boolean } };
  const defaults = { a: undefined, b: 2, c: 'unused', d: 'd', inner: { e: true } };
  expect(js.readFields({ b: ' ', c: '', d: '', inner: { f: 'no' } }, readers, defaults)).toStrictEqual({
    a: undefined,
    b: 2,
    c: '',
    d: 'd',
    inner: { e: true, f: false },
  });
});

test('all failures come in one error, with the form that is expected', () => {
  const { message, issues } = failure(
    { a: '1,5', b: '03/04/2024', c: 'maybe', d: '', f: 1, g: { h: {} }, i: 'x', '\ufeffJ': '1' },
    {
      a: Number,
      b: Date,
      c: Boolean,
      d: Number,
      e: String,
      f: Number,
      g: { h: z.object({ k: z.string() }) },
      i: {},
      j: Number,
    },
  );
  expect(issues.map(({ path, message }) => `${path.join('.')} ${message}`)).toEqual(
    [
      /^a .*point for decimals/,
      /^b .*YYYY-MM-DD/,
      /^c .*yes or no/,
      /^d is empty/,
      /^e is missing$/,
      /^f expected text/,
      /^g.h.k .*string/,
      /^i .*group/,
      /^j is missing.*byte-order mark/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(message).toMatch(/^readFields: 'a': expected a number.*; 'b': .*; 'g\.h\.k': /);
});

test('mistakes of the program are a TypeError', () => {
  const slow = z.string().refine(async () => true);
  expectError(TypeError, /^readFields: 'a': the schema is asynchronous/, () =>
    js.readFields({ a: 'x' }, { a: slow }),
  );
  expectError(TypeError, /^readFields: 'a': the reader/, () => js.readFields({}, { a: 1 }));
  expectError(TypeError, /^readFields: string is not a sequence/, () => js.readFields('a=1', { a: Number }));
});

test.each(['Retries', 'RETRIES', ' retries', 're tries', 'retries\u00a0', '\ufeffretries'])(
  'nothing that stands in for a missing text hides the key %j',
  (key) => {
    const issues = [{ path: ['retries'], message: expect.stringMatching(/letter case/) }];
    const record = { [key]: '7' };
    for (const texts of [
      record,
      { ...record, retries: '' },
      new URLSearchParams(record),
      js.structOf(record, key),
    ])
      for (const [reader, defaults] of [
        [Number, { retries: 1 }],
        [Number, { retries: undefined }],
        [z.string().optional(), {}],
        [js.repeated(Number), {}],
      ])
        expect(() => js.readFields(texts, { retries: reader }, defaults)).toThrow(
          expect.objectContaining({ issues }),
        );
    expect(() =>
      js.readFields({ [key]: { n: '7' } }, { retries: { n: Number } }, { retries: { n: 1 } }),
    ).toThrow(expect.objectContaining({ issues }));
  },
);

test('a like key is no mistake if it has a reader, has no text, or the right key has one', () => {
  expect(js.readFields({ N: '7' }, { N: Number, n: Number }, { n: 1 })).toEqual({ N: 7, n: 1 });
  for (const N of [undefined, '']) expect(js.readFields({ N }, { n: Number }, { n: 1 })).toEqual({ n: 1 });
  expect(js.readFields({ N: '7', n: '2' }, { n: Number }, { n: 1 })).toEqual({ n: 2 });
  expect(js.readFields(new Headers({ n: '' }), { N: Number }, { N: 1 })).toEqual({ N: 1 });
});
