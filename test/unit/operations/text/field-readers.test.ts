import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { issuesOf } from '../../../kit/fields.js';
import { expectError, js } from '../../../kit/kinds.js';

const toUrl = (text: string) => new URL(text);

test.each([
  ['a zod transform', z.string().transform(toUrl)],
  ['a zod refinement', z.string().refine(toUrl)],
  ['a zod preprocessor', z.preprocess(toUrl, z.any())],
  ['a transform of zod/mini', mini.pipe(mini.string(), mini.transform(toUrl))],
  ['a transform of zod 3', z3.string().transform(toUrl)],
  ['a valibot transform', v.pipe(v.string(), v.transform(toUrl))],
])('what %s throws is an issue among the others', (_, site) => {
  expect(issuesOf({ site: 'nowhere' }, { port: Number, site, name: String })).toEqual([
    'port: is missing',
    'site: Invalid URL',
    'name: is missing',
  ]);
});

test.each([
  z.string().transform(async (text) => text),
  z.string().refine(async () => false),
  z3.string().transform(async (text) => text),
  z3.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(() => Promise.reject(new Error('no'))),
  ),
])('an asynchronous schema is a mistake of the program: case %#', (a) => {
  expectError(TypeError, /'a' is asynchronous/, () => js.readFields({ a: 'x' }, { a }));
});

test('a schema that fails with an empty list of issues has failed', () => {
  const size = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } };
  expect(issuesOf({ size: '1' }, { size })).toEqual(['size: is not valid']);
  expect(issuesOf({ size: '1' }, { size: js.repeated(size) })).toEqual(['size.0: is not valid']);
});

test.each(['9007199254740993', '-9007199254740993', ' +9007199254740993.00 ', '1152921504606847000'])(
  'Number refuses to round %s, though parse still reads it',
  (id) => {
    expect(issuesOf({ id }, { id: Number })).toEqual([expect.stringMatching(/^id: .*BigInt/)]);
    expect(js.parse(`(${id})`, [Number])).toEqual([Number(id)]);
  },
);

test.each(['9007199254740991', '100000000000000000000', '6.02e23', '0.12345678901234567890', 'Infinity'])(
  'Number takes %s',
  (text) => expect(js.readFields([text], [Number])).toEqual([Number(text)]),
);
