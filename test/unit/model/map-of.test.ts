import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { Big, Item, jm, line } from '../../kit/shop.js';

describe.each([
  ['mapOf', (held: any) => [...held]],
  ['recordOf', Object.entries],
])('%s', (name, entriesOf) => {
  const Stock = jm.model(js.adapt()(js.nested('lines', jm[name](Item))), () => ({}));
  const stocked = () => jm.fromPlain(Stock, { lines: { x: line('a'), y: line('b') } });

  test('patch merges the keys, and assign replaces them, in place', () => {
    const stock = stocked();
    const { lines } = stock;
    const [[, a]] = entriesOf(lines);
    js.patch(Stock(stock), { lines: { z: line('c'), y: undefined } });
    expect(entriesOf(lines).map(([key]) => key)).toEqual(['x', 'y', 'z']);
    js.assign(Stock(stock), { lines: { z: line('a', 2) } });
    expect(stock.lines).toBe(lines);
    expect([entriesOf(lines).length, entriesOf(lines)[0][1] === a, a.count]).toEqual([1, true, 2]);
  });

  test('patch may not give a second key to an entity that stays', () => {
    expectError(TypeError, /^patch: 'lines\.z' has the id 'a'/, () =>
      js.patch(Stock(stocked()), { lines: { z: line('a') } }),
    );
  });

  test('a setter that empties its collection gets another, also in a rollback', () => {
    const { lines } = stocked();
    const [[, a]] = entriesOf(lines);
    const refill = (_: unknown, given: any) => {
      for (const [key] of entriesOf(lines)) void (lines.delete?.(key) ?? Reflect.deleteProperty(lines, key));
      for (const [key, child] of entriesOf(given)) void (lines.set?.(key, child) ?? (lines[key] = child));
    };
    const fields = js.structOf(
      {},
      js.nested(
        js.accessor('lines', () => lines, refill),
        jm[name](Item),
      ),
      js.accessor('id', () => 1),
    );
    js.patch(fields, { lines: { x: line('a', 2) } });
    expect(() => js.assign(fields, { lines: { z: line('c') }, id: 2 })).toThrow(/read-only/);
    expect(js.toPlain(fields).lines).toEqual({ x: line('a', 2), y: line('b') });
    expect(entriesOf(lines)[0][1]).toBe(a);
  });

  test('keys are data', () => {
    const text = '{"lines":{"__proto__":{"sku":"a","count":1,"price":null},"constructor":null}}';
    const stock = jm.fromPlain(Stock, JSON.parse(text));
    const other = stocked();
    js.assign(Stock(other), JSON.parse(text));
    expect([JSON.stringify(Stock(stock)), JSON.stringify(Stock(other))]).toEqual([text, text]);
    expect([stock.lines.sku, other.lines.sku]).toEqual([undefined, undefined]);
  });

  test('a failed write leaves the keys as they were', () => {
    const stock = Object.defineProperty(stocked(), 'id', { value: 1 });
    const before = entriesOf(stock.lines);
    expect(() =>
      js.assign(js.structOf(stock, ...Stock.members, 'id'), { lines: { z: line('c') }, id: 2 }),
    ).toThrow(/read-only/);
    expect(entriesOf(stock.lines)).toEqual(before);
  });

  test('data or a member of another shape is refused', () => {
    expectError(TypeError, /^fromPlain: 'lines' takes an object/, () => jm.fromPlain(Stock, { lines: [] }));
    expectError(TypeError, /^fromPlain: 'lines\.x' takes an object/, () =>
      jm.fromPlain(Stock, { lines: { x: 1 } }),
    );
    expectError(TypeError, new RegExp(`^${name}: .*expected the member to hold`), () =>
      js.toPlain(Stock({ lines: new Set() })),
    );
  });
});

test('a Map keeps the order of keys that look like numbers, and refuses a key that is no string', () => {
  const Counts = js.adapt()(js.nested('counts', jm.mapOf(Big)));
  const counts = new Map([
    ['2', 1n],
    ['1', 1n],
  ]);
  js.assign(Counts({ counts }), { counts: { 1: '5', 2: '6' } });
  expect([...counts]).toEqual([
    ['2', 6n],
    ['1', 5n],
  ]);
  expectError(TypeError, /^mapOf: .*the key 1 is no string/, () =>
    js.toPlain(Counts({ counts: new Map([[1, 1n]]) })),
  );
});

test('two maps of children are equal in any order, but not with another key or child', () => {
  const Sizes = js.adapt()(js.nested('sizes', jm.mapOf(jm.model(js.adapt()('n'), Object))));
  const of = (sizes: object) => Sizes({ sizes: new Map(Object.entries(sizes)) });
  const [a, b] = [{ n: 1 }, { n: 2 }];
  const others = [{ b, a }, { a, c: b }, { a, b: a }, { a }, { a, b: null }];
  expect(others.map((other) => js.equal(of({ a, b }), of(other)))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});
