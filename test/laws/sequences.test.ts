import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { js, kinds, valuesOf } from '../kit/kinds.js';

fc.configureGlobal({ seed: 20260101, numRuns: 60 });

const leaf = fc.oneof(
  fc.double(),
  fc.integer({ min: -2, max: 2 }),
  fc.string({ unit: fc.constantFrom(...'ab ,-()[]"\\\n\t\ufeff\u2028\ud800|') }),
  fc.boolean(),
  fc.bigInt(),
  fc.date({ noInvalidDate: true }),
);
const mixed = fc.oneof(leaf, fc.array(fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })), { maxLength: 3 }));
const options = fc.constantFrom(
  {},
  { open: '[', close: ']', delimiter: ', ' },
  { open: '', close: '', delimiter: ',' },
  { open: '', close: '' },
  { open: '', close: '', delimiter: '\t' },
  { delimiter: '\n\t' },
  { open: '|', close: '|', delimiter: '--' },
  { open: '(\n', close: '\n)', delimiter: '\n' },
);
const readerOf = (value: any): unknown => (Array.isArray(value) ? value.map(readerOf) : value.constructor);
const orderOf = (left: unknown, right: unknown) => {
  try {
    return js.compare(left, right);
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return NaN;
  }
};

describe.each(kinds)('$name', ({ kind, make, numbersOnly }) => {
  const lists = fc.array<unknown>(numbersOnly ? fc.double() : mixed, { maxLength: 5 });
  const law = (name: string, check: (sequence: any, values: unknown[], seed: number) => void) =>
    test(name, () =>
      fc.assert(
        fc.property(lists, fc.nat(), (values, seed) => {
          const sequence = make(values);
          check(sequence, values, seed);
          expect(valuesOf(sequence), 'the input is left alone').toStrictEqual(values);
        }),
      ),
    );
  const expectSame = (left: unknown, right: unknown) =>
    expect(js.entries(left)).toStrictEqual(js.entries(right));

  law('a view shows what its eager twin gives', (sequence, values, seed) => {
    const from = seed % (values.length + 1);
    const twins: [string, ...unknown[]][] = [
      ['filter', 'number'],
      ['transform', Array.of],
      ['concat', make([])],
    ];
    if (kind !== 'record')
      twins.push(
        ['reverse'],
        ['slice', from],
        ['flatten'],
        ['select', ...values.map((_, index) => (index * seed) % values.length)],
      );
    for (const [name, ...args] of twins)
      expectSame(js[`${name}View`](sequence, ...args), js[name](sequence, ...args));
    expectSame(js.transform(js.zipView(sequence, sequence), js.toTuple), js.zip(sequence, sequence));
  });

  law('unzip undoes zip', (sequence, values) => {
    const other = js.transform(sequence, String);
    const columns = js.unzip(js.zip(sequence, other));
    expect(columns.map(js.entries)).toStrictEqual(
      values.length ? [js.entries(sequence), js.entries(other)] : [],
    );
  });

  test('parse undoes format', () =>
    fc.assert(
      fc.property(lists, options, (values, given) => {
        const sequence = make(values);
        expectSame(js.parse(js.format(sequence, given), js.transform(sequence, readerOf), given), sequence);
      }),
      { numRuns: 300 },
    ));

  test('equal, compare and hash agree', () => {
    const close = fc.array<unknown>(
      numbersOnly
        ? fc.constantFrom(0, -0, 1, NaN)
        : fc.constantFrom<unknown>(0, -0, 1, NaN, 'a', [0], [-0], new Date(0)),
      { maxLength: 2 },
    );
    fc.assert(
      fc.property(close, close, (first, second) => {
        const [left, right] = [make(first), make(structuredClone(second))];
        expect(orderOf(left, right) === 0).toBe(js.equal(left, right));
        expect(orderOf(left, right)).toBe(0 - orderOf(right, left));
        if (js.equal(left, right)) expect(js.hash(left)).toBe(js.hash(right));
      }),
      { numRuns: 400 },
    );
  });

  law('a copy is equal, and hashes the same', (sequence) => {
    const copy = js.transform(sequence, (value: unknown) => structuredClone(value));
    expect(js.equal(sequence, copy)).toBe(true);
    expect(js.hash(sequence)).toEqual(js.hash(copy));
  });

  if (kind === 'record') return;

  law('reversing twice changes nothing', (sequence) =>
    expectSame(js.reverse(js.reverse(sequence)), sequence),
  );

  law('the two sides of a bound make the whole', (sequence, values, seed) => {
    const bound = seed % (values.length + 1);
    expectSame(js.concat(js.slice(sequence, 0, bound), js.erase(sequence, 0, bound)), sequence);
  });

  law('cursors', (sequence, values, seed) => {
    const steps = seed % (values.length + 1);
    const [first, last] = [js.begin(sequence), js.end(sequence)];
    const cursor = js.advance(first, steps);
    expect(js.distance(first, last)).toEqual(values.length);
    expect(js.distance(first, cursor)).toEqual(steps);
    expect(js.distance(last, cursor)).toEqual(steps - values.length);
    if (steps === values.length) return;
    expect(js.next(cursor).index).toEqual(js.advance(cursor, 1).index);
    expect(js.prior(js.next(cursor)).index).toEqual(steps);
    expect(cursor.value).toBe(js.at(sequence, steps));
  });
});

test('any text gives a value or our own error', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'()[]|,-" \\\n1.ea', 'true', '2024-02-30'),
    maxLength: 20,
  });
  fc.assert(
    fc.property(text, fc.array(mixed, { maxLength: 3 }), options, (given, values, syntax) => {
      let parsed;
      try {
        parsed = js.parse(given, readerOf(values), syntax);
      } catch (error) {
        expect(String(error)).toMatch(/^RangeError: parse: .* at offset \d+: /s);
        return;
      }
      expect(readerOf(parsed)).toEqual(readerOf(values));
    }),
    { numRuns: 3000 },
  );
});
