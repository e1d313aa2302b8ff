import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

const change = (kind: string, path: unknown[], before: unknown, after: unknown) => ({
  kind,
  path,
  before,
  after,
});

describe('comparing', () => {
  const { equal, hash, compare } = js.comparing();
  const bytes = (...values: number[]) => Uint8Array.from(values).buffer;

  test.each([
    [() => new Set([[1], [2]]), () => new Set([[2], [1]]), () => new Set([[3], [1]])],
    [() => new Set([[1], [1], [2]]), () => new Set([[2], [1], [1]]), () => new Set([[1], [2], [2]])],
    [() => new Set([1]), () => new Set([1]), () => new Set([1, 2])],
    [
      () =>
        new Map<unknown, unknown>([
          [[1], 'a'],
          [[2], 'b'],
        ]),
      () =>
        new Map([
          [[2], 'b'],
          [[1], 'a'],
        ]),
      () =>
        new Map([
          [[1], 'b'],
          [[2], 'a'],
        ]),
    ],
    [() => new Map([[1, 1]]), () => new Map([[1, 1]]), () => new Map([[1, undefined]])],
    [() => /a/g, () => /a/g, () => /a/i],
    [
      () => new URL('https://a.example'),
      () => new URL('https://a.example/'),
      () => new URL('https://b.example'),
    ],
    [() => bytes(1), () => bytes(1), () => bytes(2)],
    [() => new DataView(bytes(1)), () => new DataView(bytes(9, 1), 1), () => new DataView(bytes(1, 0))],
  ])('goes by content: %#', (one, same, more) => {
    expect(equal(one(), same())).toBe(true);
    expect(compare(one(), same())).toBe(0);
    expect(hash(one()) === hash(same())).toBe(true);
    expect(equal(one(), more())).toBe(false);
    expect(compare(one(), more())).toBe(-1);
    expect(compare(more(), one())).toBe(1);
    expect(hash(one()) === hash(more())).toBe(false);
    expect([js.equal([one()], [same()]), js.equal([one()], [more()])]).toEqual([true, false]);
    expect([js.compare([one()], [same()]), js.compare([one()], [more()])]).toEqual([0, -1]);
    expect(js.hash([one()])).toBe(js.hash([same()]));
    expect([js.includes([one()], same()), js.includes([one()], more())]).toEqual([true, false]);
  });

  test('tells kinds apart, and other objects by identity', () => {
    const error = new Error();
    expect(equal(new Set(), new Map())).toBe(false);
    expect(equal(bytes(), new DataView(bytes()))).toBe(false);
    expect(equal(error, new Error())).toBe(false);
    expect(hash(new Set([error]))).toBe(hash(new Set([error])));
    expectError(TypeError, /^compare: Set and Map have no order/, () => compare(new Set(), new Map()));
    expectError(TypeError, /^comparing: argument 0/, () => js.comparing(String));
  });

  test('compares a value as the stand-in of the first case, at any depth', () => {
    class Money {
      constructor(readonly text: string) {}
      toString() {
        return String(Number(this.text));
      }
    }
    const loose = js.comparing(
      js.on(Money, String),
      js.on('string', (text: string) => text.toLowerCase()),
      js.on(Money, () => 0),
    );
    const sample = (amount: string, name: string) => ({ price: new Money(amount), tags: new Set([[name]]) });
    const [one, two, three] = [sample('1.0', 'A'), sample('1', 'a'), sample('2', 'a')];
    expect(loose.equal(one, two)).toBe(true);
    expect(loose.hash(one) === loose.hash(two)).toBe(true);
    expect(loose.compare([one.price], [three.price])).toBe(-1);
    expect(loose.diff(one, three)).toStrictEqual([change('changed', ['price'], one.price, three.price)]);
    expect(loose.equal(/A/, /a/)).toBe(false);
  });

  test('gives a test the key', () => {
    const { diff } = js.comparing(
      js.on(
        (_: unknown, key: unknown) => key === 'seen',
        () => 0,
      ),
    );
    expect(diff({ seen: 1, id: 1 }, { seen: 2, id: 2 })).toEqual([change('changed', ['id'], 1, 2)]);
  });

  test('reads each member of two large Sets a few times', () => {
    let reads = 0;
    const Counted = js.adapt()(js.accessor('id', ({ id }: any) => (reads++, id)));
    const members = () => Array.from({ length: 100_000 }, (_, index) => Counted({ id: index % 50_000 }));
    expect(equal(new Set(members()), new Set(members().reverse()))).toBe(true);
    expect(reads).toBe(400_000);
  });
});
