import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure, issuesOf } from '../../../kit/fields.js';

test.each(['hunter2-secret', 'q7'])('no message repeats the text %s', (secret) => {
  const throwing = (thrown: unknown) => () => {
    throw thrown;
  };
  const readers = [
    Number,
    JSON.parse,
    (text: string) => BigInt(text),
    throwing(`bad: ${secret.toUpperCase()}`),
    throwing(new Error(`starts with ${secret.slice(0, 6)}`)),
    v.picklist(['a']),
    v.pipe(v.string(), v.email()),
    z.string().refine(() => false, { error: ({ input }) => `no ${input}`, path: [secret] }),
  ];
  const error = failure(
    readers.map(() => secret),
    readers,
  );
  expect(error.issues).toHaveLength(readers.length);
  expect(error.cause).toBeUndefined();
  expect(JSON.stringify([error.message, error.issues]).toLowerCase()).not.toContain(secret.slice(0, 4));
  expect(error.issues[6].message).toBe('Invalid email: Received …');
});

const saying = (message: string) => () => {
  throw new Error(message);
};

test.each([
  'Date received must be set',
  'Received on must be a weekday',
  'Invalid date received',
  'Orders: received date comes before the order',
  'Sent but received late',
])("a reader's own message is kept: %s", (message) => {
  for (const reader of [
    saying(message),
    z.string().refine(() => false, message),
    v.pipe(v.string(), v.email(message)),
  ])
    expect(issuesOf({ a: 'xyzzy' }, { a: reader })).toEqual([`a: ${message}`]);
});

test.each([
  [saying('Bad port, received 0099999'), 'Bad port, received …'],
  [saying('It must be short. Received 0099999'), 'It must be short. Received …'],
  [saying('Date received must not be 0099999'), 'Date received must not be …'],
  [saying('İİİİ erhalten: 0099999'), 'İİİİ erhalten: …'],
  [saying(`Token '0' in "0099999"`), 'Token …'],
  [saying('0099999 is bad'), 'is not valid'],
  [
    v.pipe(v.string(), v.transform(Number), v.transform(Math.sqrt), v.maxValue(5)),
    'Invalid value: Expected <=5 but received …',
  ],
  [z.number(), 'Invalid input: expected number, received string'],
])('a report of the text, or of a value computed from it, is cut off: case %#', (reader, message) => {
  expect(issuesOf({ a: '0099999' }, { a: reader })).toEqual([`a: ${message}`]);
});

// The inputs below are so large that quadratic work would not end.

test('many bad items for one schema take linear time', () => {
  const items = Array.from({ length: 100_000 }, (_, index) => `#${index}`);
  const { issues } = failure({ items }, { items: z.array(z.number()) });
  expect(issues).toHaveLength(items.length);
  expect(issues.at(-1)).toEqual({
    path: ['items', 99_999],
    message: 'Invalid input: expected number, received string',
  });
});

test('a long message about a long text takes linear time', () => {
  const message = `a${' '.repeat(1_000_000)}b`;
  expect(failure(['x'.repeat(1_000_000)], [saying(message)]).issues[0].message).toHaveLength(message.length);
  expect(issuesOf([message], [saying(message)])).toEqual(['0: is not valid']);
});

test('a group with shared parts and cycles is searched once, to any depth', () => {
  const group: Record<string, unknown> = {};
  for (let index = 0; index < 100; index++) group[index] = group;
  group.deep = [[[[[[[[[['hunter2']]]]]]]]]];
  expect(issuesOf({ group }, { group: z.any().refine(() => false, 'no hunter2') })).toEqual(['group: no …']);
});
