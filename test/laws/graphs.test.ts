import fc from 'fast-check';
import { expect, test } from 'vitest';
import { js } from '../kit/kinds.js';

fc.configureGlobal({ seed: 20261221, numRuns: 400 });

// Few leaves and keys, so that two values are often equal or nearly so.
const leaf = fc.constantFrom<unknown>(0, -0, 1, NaN, 'a', null, undefined);
const key = fc.constantFrom('a', 'b', '__proto__');
const pairsOf = (held: fc.Arbitrary<unknown>) =>
  fc.uniqueArray(fc.tuple(key, held), { maxLength: 2, selector: ([name]) => name });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.constantFrom(0, 1).map((time) => new Date(time)),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.array(tie('value'), { maxLength: 2 }).map((members) => new Set(members)),
    pairsOf(tie('value')).map((pairs) => new Map(pairs)),
    pairsOf(tie('value')).map((pairs) => Object.fromEntries(pairs)),
    pairsOf(tie('value')).map((pairs) => js.fromEntries(pairs)),
  ),
}));
const record = pairsOf(value).map((pairs) => Object.fromEntries(pairs));
const pair = fc.oneof(
  fc.tuple(value, value),
  value.map((one) => js.toPlain([one]).concat([one])),
);
const { equal, hash, compare } = js.comparing();

test('assign of toPlain restores', () => {
  const Leaf = js.adapt()('n');
  const Parent = js.adapt()('held', js.nested('child', Leaf, Object), js.nested('children', Leaf, Object));
  const child = fc.record({ n: value });
  const parent = fc.record({
    held: value,
    child: fc.option(child),
    children: fc.array(fc.option(child), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(parent, parent, (one, other) => {
      const saved = js.toPlain(Parent(one));
      js.assign(Parent(one), Parent(other));
      expect(equal(Parent(one), other)).toBe(true);
      js.assign(Parent(one), saved);
      expect(js.diff(saved, Parent(one))).toEqual([]);
    }),
  );
});

test('diff is empty exactly when equal holds, and hash and compare agree', () => {
  fc.assert(
    fc.property(pair, ([left, right]) => {
      const same = equal(left, right);
      expect([js.diff([left], [right]).length === 0, equal(right, left)]).toEqual([same, same]);
      if (same) expect([hash(left), compare(left, right)]).toEqual([hash(right), 0]);
      else
        try {
          expect([-1, 1]).toContain(compare(left, right));
          expect(compare(left, right)).toBe(-compare(right, left));
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: compare: .*no order/);
        }
    }),
    { numRuns: 2000 },
  );
});

test('orderBy is a total order', () => {
  const number = fc.constantFrom(0, -0, 1, Infinity, NaN, null, undefined);
  const row = fc.record({
    n: number,
    list: fc.option(fc.array(number, { maxLength: 2 })),
    s: fc.constantFrom('a', 'B', null),
  });
  const direction = fc.constantFrom('asc', 'desc');
  const directions = fc.record({
    n: direction,
    list: direction,
    s: fc.constantFrom<unknown>('desc', new Intl.Collator('en').compare),
  });
  const Row = js.adapt()('n', 'list', 's');
  fc.assert(
    fc.property(fc.array(row, { maxLength: 12 }), directions, (rows, given) => {
      const order = js.orderBy(Row, given);
      rows.sort(order).forEach((first, index) => {
        for (const later of rows.slice(index)) {
          const signs = [order(first, later), order(later, first)].map((sign) => Math.sign(sign) + 0);
          expect(signs).toEqual(js.equal(first, later) ? [0, 0] : [-1, 1]);
        }
      });
    }),
    { numRuns: 150 },
  );
});

test('a failed patch changes nothing', () => {
  fc.assert(
    fc.property(record, record, (inner, changes) => {
      const target = { inner, locked: Object.freeze({ a: 1 }) };
      const [saved, held] = [js.toPlain(target), Object.entries(inner)];
      expect(() => js.patch(target, { inner: changes, locked: { a: 2 } })).toThrow(/^patch: /);
      expect(js.diff(saved, target)).toEqual([]);
      expect(held.every(([name, old]) => Object.is(inner[name], old))).toBe(true);
    }),
  );
});
