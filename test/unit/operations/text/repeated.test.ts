import { parse as parseQuery } from 'node:querystring';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from '../../../kit/fields.js';
import { expectError, js } from '../../../kit/kinds.js';

const { parse, readFields, repeated } = js;

function formOf(query: string) {
  const form = new FormData();
  for (const [key, text] of new URLSearchParams(query)) form.append(key, text);
  return form;
}

describe.each([
  ['URLSearchParams', (query: string) => new URLSearchParams(query)],
  ['FormData', formOf],
  ['node:querystring', (query: string) => parseQuery(query)],
  ['a Map of arrays', (query: string) => new Map(Object.entries(parseQuery(query)))],
])('from %s', (_, textsOf) => {
  test.each([
    ['', Number, []],
    ['a=1', Number, [1]],
    ['a=2&b=0&a=1&a=2', Number, [2, 1, 2]],
    ['a=&a=x', String, ['', 'x']],
    ['a=0&a=on', Boolean, [false, true]],
    ['a=1&a=', z.coerce.number().optional(), [1, undefined]],
    ['a=x&a=y', v.picklist(['x', 'y']), ['x', 'y']],
  ])("repeated reads all of '%s'", (query, reader, a) => {
    expect(readFields(textsOf(query), { a: repeated(reader) })).toEqual({ a });
  });

  test('a default serves if there is no text but empty ones', () => {
    const read = (query: string) => readFields(textsOf(query), { a: repeated(Number) }, { a: [9] }).a;
    expect(read('')).toEqual([9]);
    expect(read('a=&a=+')).toEqual([9]);
    expect(read('a=1')).toEqual([1]);
  });

  test('each bad text is an issue with its index', () => {
    expect(issuesOf(textsOf('a=1&a=x&a='), { a: repeated(Number) })).toEqual([
      expect.stringMatching(/^a\.1: expected a number/),
      'a.2: is empty',
    ]);
  });

  test('without repeated, different texts are an issue, and equal ones are one text', () => {
    for (const a of [String, Number, (text: string) => text])
      expect(issuesOf(textsOf('a=1&a=2'), { a })).toEqual([expect.stringMatching(/^a: .*repeated\(\)/)]);
    expect(readFields(textsOf('a=1&a=1'), { a: Number })).toEqual({ a: 1 });
  });

  test.each([
    ['a=0&a=1', true],
    ['a=&a=on', true],
    ['a=no&a=no&a=yes', true],
    ['a=yes&a=on', true],
    ['a=0&a=No', false],
  ])("Boolean takes a hidden field and then its checkbox: '%s'", (query, a) => {
    expect(readFields(textsOf(query), { a: Boolean })).toEqual({ a });
  });

  test.each(['a=yes&a=no', 'a=0&a=1&a=0', 'a=1&a=0&a=1', 'a=1&a=', 'a=maybe&a=1'])(
    "Boolean refuses '%s'",
    (query) => {
      expect(issuesOf(textsOf(query), { a: Boolean })).toEqual([expect.stringMatching(/^a: .*repeated\(\)/)]);
    },
  );
});

test('a schema gets an array as it is, and never just the first of several texts', () => {
  expect(readFields(parseQuery('a=1&a=2'), { a: z.array(z.string()) })).toEqual({ a: ['1', '2'] });
  expect(issuesOf(formOf('a=1&a=2'), { a: z.string() })).toEqual([expect.stringContaining('repeated()')]);
});

test('it works in a group and in a row', () => {
  expect(readFields([{ a: ['1', '2'] }, '3'], [{ a: repeated(Number) }, repeated(BigInt)])).toEqual([
    { a: [1, 2] },
    [3n],
  ]);
});

test.each([
  [/^repeated: expected a reader/, () => repeated({ a: Number })],
  [/^repeated: expected a reader/, () => repeated(repeated(Number))],
  [/^repeated: expected a reader/, () => repeated()],
  [/^readFields: repeated\(\) reads the texts under one key/, () => readFields(['1'], repeated(Number))],
  [/^parse: 'a': repeated\(\) is for readFields/, () => parse('((1))', { a: repeated(Number) })],
  [/^parse: repeated\(\) is for readFields/, () => parse('(1)', repeated(Number))],
])('it is refused where it cannot work: case %#', (message, run) => expectError(TypeError, message, run));
