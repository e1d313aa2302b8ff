import { describe, expect, test } from 'vitest';
import { expectRefusal, js } from '../../kit/kinds.js';
import { jm } from '../../kit/shop.js';
import { parsed, recordModel, verbs } from '../../kit/writes.js';

const Entry = recordModel(js.nested('at', jm.isoDate), js.nested('sum', jm.bigintText));
const entry = (time = 0, sum = 1n) => ({ at: new Date(time), sum });

test('the far ends of each range come back from JSON', () => {
  for (const held of [entry(-8.64e15, -(2n ** 80n)), entry(-1e14, 0n), entry(8.64e15, 2n ** 53n + 1n)])
    expect(jm.fromPlain(Entry, parsed(Entry(held)))).toEqual(held);
});

const writes: typeof verbs = [
  ...verbs,
  ['fromPlain', (_, key, plain) => jm.fromPlain(Entry, { [key]: plain })],
];
test.each(writes)('%s refuses what parse refuses, and what is no text', (_, write) => {
  const held = entry();
  for (const text of ['', '2031-01-02T10:00', '2031-02-30', 'tomorrow'])
    expectRefusal(RangeError, ['at'], /date/, () => write(Entry(held), 'at', text));
  for (const text of ['', ' 1', '0x10', '1e3', '1.5'])
    expectRefusal(RangeError, ['sum'], /whole/, () => write(Entry(held), 'sum', text));
  for (const key of ['at', 'sum']) expectRefusal(TypeError, [key], /text/, () => write(Entry(held), key, 5));
  expect(held).toEqual(entry());
});

describe.each(verbs)('%s', (_, write) => {
  test('keeps a Date for another text of its time, and never writes into one', () => {
    const held = entry();
    const { at } = held;
    write(Entry(held), 'at', '1970-01-01T01:00:00+01:00');
    expect(held.at).toBe(at);
    write(Entry(held), 'at', '1970-01-02');
    expect([+held.at, +at]).toEqual([86_400_000, 0]);
  });
});

test('an order goes by the value, where the texts sort otherwise', () => {
  const sorted = [
    entry(-2e14),
    entry(-1e14),
    entry(0, -10n),
    entry(0, -9n),
    entry(0, 9n),
    entry(0, 10n),
    entry(8e15),
  ];
  expect([...sorted].reverse().sort(js.orderBy(Entry))).toEqual(sorted);
  expect([...sorted].reverse().sort((left, right) => js.compare(Entry(left), Entry(right)))).toEqual(sorted);
});

test('a diff holds the texts', () => {
  expect(js.diff(Entry(entry()), Entry(entry(0, 2n)))).toEqual([
    { kind: 'changed', path: ['sum'], before: '1', after: '2' },
  ]);
});

test('an invalid Date can be overwritten and undone', () => {
  const held = entry(NaN);
  const [{ at }, undo] = [held, js.checkpoint(Entry(held))];
  js.assign(Entry(held), { at: '1970-01-01' });
  expect(held).toEqual(entry());
  undo();
  expect(held.at).toBe(at);
});

test('an invalid Date cannot be saved, and the error has its path', () => {
  const log = js.structOf({ entries: [entry(), entry(NaN)] }, js.nested('entries', jm.listOf(Entry)));
  expectRefusal(RangeError, ['entries', 1, 'at'], /time/, () => js.toPlain(log));
});
