import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Author, Box, Crate } from '../kit/classes.js';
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

describe('over classes and shared children', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.nat(3),
      fc.nat(3).map((width) => Object.assign(new Crate(), { width })),
      fc.nat(3).map((n) => new URL(`https://example.com/${n}`)),
      fc.constant(0).map(() => new Author()),
      tie('node').map((child) => Object.assign(new Box(), { height: child })),
      tie('node').map((child) => ({ a: child, b: child })),
      tie('node').map((child) => new Map([['a', child]])),
      fc.array(tie('node'), { maxLength: 2 }),
      fc.record({ a: tie('node'), width: tie('node') }, { requiredKeys: [], noNullPrototype: true }),
    ),
  }));
  const graph = fc.record({ a: node, b: node }, { noNullPrototype: true });
  const { part } = fc.letrec((tie) => ({
    part: fc.dictionary(
      fc.constantFrom('a', 'b', 'width', 'height', 'name', 'isAdmin', '__proto__'),
      fc.oneof({ maxDepth: 3 }, fc.integer({ min: 5, max: 9 }), tie('part')),
      { maxKeys: 3 },
    ),
  }));
  const json = part.map((changes) => JSON.parse(JSON.stringify(changes)));
  const isObject = (value: unknown): value is any => typeof value === 'object' && value !== null;
  const fieldsOf = (object: object) => [
    ...Object.keys(object),
    ...(object instanceof Box ? ['width', 'height'] : []),
  ];
  /** Every object that can be reached without going into an `Author`. */
  function objectsIn(root: unknown) {
    const found = new Set<any>([root]);
    for (const object of found) {
      const inner =
        object instanceof Map ? [...object.values()] : fieldsOf(object).map((name) => object[name]);
      if (!(object instanceof Author)) inner.filter(isObject).forEach((child) => found.add(child));
    }
    return [...found];
  }
  const stateOf = (objects: any[]) =>
    objects.map((object) => fieldsOf(object).map((name) => [name, object[name]]));
  const expectState = (objects: any[], state: unknown[][][]) =>
    expect(
      stateOf(objects)
        .flat(2)
        .every((held, index) => held === state.flat(2)[index]),
    ).toBe(true);

  /** Plain data is refused where an `Author` stands, and nowhere else. */
  function patchUnlessOpaque(target: unknown, changes: unknown) {
    try {
      js.patch(target, changes);
    } catch (error: any) {
      expect(error.path.reduce((held: any, key: string) => held[key], target)).toBeInstanceOf(Author);
    }
  }

  test('patching a toPlain copy leaves the original alone', () => {
    fc.assert(
      fc.property(graph, json, (original, changes) => {
        // An opaque instance is shared by design.
        const objects = objectsIn(original).filter((object) => !(object instanceof Author));
        const state = stateOf(objects);
        patchUnlessOpaque(js.toPlain(original), changes);
        expectState(objects, state);
      }),
    );
  });

  test('a patch loses no key that it does not name', () => {
    fc.assert(
      fc.property(graph, json, (target: any, changes) => {
        const merged = (old: any) =>
          isObject(old) && (old instanceof Box || Object.getPrototypeOf(old) === Object.prototype);
        const before = fieldsOf(target).filter((name) => merged(target[name]) && isObject(changes[name]));
        const olds = before.map((name) => [name, target[name], fieldsOf(target[name])]);
        patchUnlessOpaque(target, changes);
        for (const [name, old, keys] of olds) {
          expect(target[name]).toBe(old);
          expect(fieldsOf(old)).toEqual(expect.arrayContaining(keys));
        }
      }),
    );
  });

  test('a change after toPlain shows in diff', () => {
    fc.assert(
      fc.property(graph, fc.nat(), (root, choice) => {
        const saved = js.toPlain(root);
        expect(js.diff(saved, root)).toEqual([]);
        const objects = objectsIn(root).filter((object) => !(object instanceof Author));
        const object = objects[choice % objects.length];
        if (object instanceof URL) object.hash = 'changed';
        else if (object instanceof Map) object.set('changed', 1);
        else if (Array.isArray(object)) object.push(1);
        else object.width = 99;
        expect(js.diff(saved, root)).not.toEqual([]);
      }),
    );
  });

  test('below an adapter, no JSON changes a field of an instance with methods', () => {
    const Fields = js.adapt()('a', 'b');
    fc.assert(
      fc.property(graph, json, json, (root, a, b) => {
        const authors = objectsIn(root).filter((object) => object instanceof Author);
        try {
          js.patch(Fields(root), { a, b });
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: patch: .* nested\(\)$/);
        }
        expect(authors).toStrictEqual(authors.map(() => new Author()));
      }),
      { numRuns: 2000 },
    );
  });
});
