import { expect, test } from 'vitest';
import { Author, Box } from '../../../kit/classes.js';
import { expectError, js, kinds } from '../../../kit/kinds.js';
import { line, orderOf, Sale } from '../../../kit/shop.js';

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))('reads through a $name', ({ kind, make }) => {
  const key = kind === 'tuple' ? 0 : 'k0';
  const sequence = make([make([{ a: [7] }])]);
  expect([js.atPath(sequence, `${key}.${key}.a.0`), js.atPath(sequence, [key, key, 'a', 0])]).toEqual([7, 7]);
  expect(js.atPath(sequence, [])).toBe(sequence);
});

test('reads a nested member as its field shows it', () => {
  const order = Sale(orderOf(line('a', 2, '150')));
  expect(['lines.0.price.cents', 'lines.0.count', 'placed'].map((path) => js.atPath(order, path))).toEqual([
    '150',
    2,
    '2031-01-02T00:00:00.000Z',
  ]);
  expect(js.toPlain([js.atPath(order, 'lines'), js.atPath(order, 'lines.0')])).toEqual([
    [line('a', 2, '150')],
    line('a', 2, '150'),
  ]);
});

test('gives undefined past null, and for a key that a record lacks or only inherits', () => {
  const state = { none: null, 'a.b': 1, box: new Box() };
  const paths = [
    'none.a.b',
    'missing.a',
    'constructor.name',
    '__proto__',
    'box.constructor',
    'box.width',
    ['a.b'],
  ];
  expect(paths.map((path) => js.atPath(state, path))).toEqual([...Array(5).fill(undefined), 1, 1]);
});

test.each([
  [RangeError, /'list\.1'.* no element/, 'list.1'],
  [RangeError, /'list\.length'.* no element/, 'list.length'],
  [RangeError, /'struct\.secret'.* no element/, 'struct.secret'],
  [RangeError, /'Symbol.* no element/, [Symbol.iterator]],
  [RangeError, /'date' holds Date/, 'date.time'],
  [TypeError, /'author' holds Author.*nested/, 'author.isAdmin'],
  [TypeError, /expected a text/, 5],
])('refuses with %o %s', (kind, message, path) => {
  const state = {
    list: [1],
    struct: js.structOf({ a: 1, secret: 1 }, 'a'),
    date: new Date(),
    author: new Author(),
  };
  expectError(kind, message, () => js.atPath(state, path));
});
