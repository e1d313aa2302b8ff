import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test.each([
  [Number, ['""', 'x', '1x', '0x10', '1,5', '1e999', '1_000', '" 1"']],
  [BigInt, ['""', '1.0', '0x1', '1n']],
  [Boolean, ['""', 'yes', '0', 'TRUE']],
  [Date, ['0', '2023-02-29', '2024-13-01', '01/02/2024', '2024-01-01T10:00', '2024-01-01T25:00Z']],
  [
    Date,
    [
      '0001-13-13',
      '0001-00-01',
      '2024-01-00',
      '2024-01-01T24:01Z',
      '2024-01-01T10:60Z',
      '2024-01-01T10:00+24:00',
    ],
  ],
  [Date, ['-000000-01-01', '+275760-09-14']],
])('%s is strict', (reader, texts) => {
  for (const text of texts)
    expectError(RangeError, /^parse: 'field' at offset 1: expected/, () =>
      js.parse(`(${text})`, { field: reader }),
    );
});

test.each([
  ['0001-01-13', '0001-01-13T00:00:00.000Z'],
  ['2024-02-29T00:00:00.0500000000Z', '2024-02-29T00:00:00.050Z'],
  ['2024-01-01T00:00:00.9999Z', '2024-01-01T00:00:00.999Z'],
  ['2024-01-01T24:00-01:30', '2024-01-02T01:30:00.000Z'],
  ['-000001-12-31T00:00:01.5+01:00', '-000001-12-30T23:00:01.500Z'],
])('the date %s is %s', (text, iso) => {
  expect(js.parse(`(${text})`, [Date])[0].toISOString()).toBe(iso);
});

test.each([
  '-0',
  '007',
  '0.1',
  '999999999999999',
  '-999999999999999.99',
  '9007199254740991',
  `0.${'3'.repeat(40)}`,
])('the decimal %s is read as Number reads it', (text) => {
  expect(js.parse(`(${text})`, [Number])).toEqual([Number(text)]);
  expect(js.readFields([text], [Number])).toEqual([Number(text)]);
});

test("another realm's readers are strict too, and so is Date under fake timers", () => {
  const readers = runInNewContext('[Boolean, Number, BigInt, Date]');
  expect(js.equal(js.parse('(false 1 2 1970-01-01)', readers), [false, 1, 2n, new Date(0)])).toBe(true);
  for (const reader of readers) expectError(RangeError, /expected/, () => js.parse('(0x1)', [reader]));
  expectError(TypeError, /write 'boolean'/, () => js.filter([], readers[0]));

  const real = Date;
  vi.useFakeTimers();
  const fake = Date;
  const read = () => js.parse('(1970-01-01 1970-01-02)', [real, fake]).map(Number);
  const during = read();
  vi.useRealTimers();
  expect([during, read()]).toEqual([
    [0, 864e5],
    [0, 864e5],
  ]);
});
