import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { issuesOf } from '../../../kit/fields.js';
import { expectError, js } from '../../../kit/kinds.js';

const toUrl = (text: string) => new URL(text);

test('what a schema throws is an issue among the others', () => {
  const site = v.pipe(v.string(), v.transform(toUrl));
  expect(issuesOf({ site: 'nowhere' }, { port: Number, site, name: String })).toEqual([
    'port: is missing',
    'site: Invalid URL',
    'name: is missing',
  ]);
});

test('zod gives a promise when a transform throws, and the message says so', () => {
  expectError(TypeError, /'site': .*functions threw.*report an issue/, () =>
    js.readFields({ site: 'nowhere' }, { site: z.string().transform(toUrl) }),
  );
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
  expectError(TypeError, /'a': the schema is asynchronous/, () => js.readFields({ a: 'x' }, { a }));
});

test('a schema that fails with an empty list of issues has failed', () => {
  const size = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } };
  expect(issuesOf({ size: '1' }, { size })).toEqual(['size: is not valid']);
  expect(issuesOf({ size: '1' }, { size: js.repeated(size) })).toEqual(['size.0: is not valid']);
});

test.each([
  '9007199254740993',
  '-9007199254740993',
  '+9007199254740993.00',
  '9007199254740993.',
  '0009007199254740993',
  '9.007199254740993e15',
  '.9007199254740993E+16',
  '90071992547409930e-1',
  '1.2345678901234567891e19',
  '1234567890123456789e10',
  '99999999999999999999',
])('both readers refuse to round %s', (id) => {
  expect(issuesOf({ id }, { id: Number })).toEqual([expect.stringMatching(/^id: .*BigInt/)]);
  expectError(RangeError, /BigInt/, () => js.parse(`(${id})`, [Number]));
});

test.each([
  '9007199254740991',
  '9007199254740992',
  '1152921504606846976',
  '1152921504606847000',
  '1.152921504606847e18',
  '100000000000000000000000',
  '6.020E23',
  '9007199254740993.5',
  '0.12345678901234567890',
  '-Infinity',
])('both readers take %s', (text) => {
  expect([js.readFields([text], [Number]), js.parse(`(${text})`, [Number])]).toEqual([[+text], [+text]]);
});

test('any number is taken as it prints', () => {
  fc.assert(fc.property(fc.double(), (value) => Object.is(js.parse(js.format([value]), [Number])[0], value)));
});
