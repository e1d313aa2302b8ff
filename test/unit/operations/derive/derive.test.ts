import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';
import { disc, group, jm, line, Order, orderOf, Sale, Shapes } from '../../../kit/shop.js';

const Lists = js.adapt()('tags', js.nested('lines', js.adapt()('sku', 'count')));
const shape = (plain: object) => jm.fromPlain(Shapes, plain);

test.each([
  ['an adapter', Lists, () => [orderOf(line('a')), orderOf(line('a')), orderOf(line('a', 2), line('b'))]],
  ['a model', Sale, () => [orderOf(line('a')), orderOf(line('a')), orderOf(line('a', 1, '6'))]],
  [
    'variants',
    Shapes,
    () => [shape(group('g', disc('a'))), shape(group('g', disc('a'))), shape(group('g', disc('a', 1)))],
  ],
])(
  'for %s, it means what the functions mean on the structs, before and after it gets hot',
  (_, adapter, make) => {
    const derived = js.derive(adapter);
    const [one, twin, later] = make();
    for (let round = 0; round < 600; round += 1) {
      const answers = [
        derived.equal(one, twin),
        derived.equal(one, later),
        derived.compare(one, later),
        derived.hash(one),
        derived.diff(one, later),
        derived.toPlain(later),
      ];
      if (round % 599) continue;
      const [left, right] = [adapter(one), adapter(later)];
      expect(js.toPlain(answers)).toStrictEqual(
        js.toPlain([true, false, -1, js.hash(left), js.diff(left, right), right]),
      );
    }
  },
);

test('two variants of different classes are unequal, and go by their tags', () => {
  const { equal, compare, diff } = js.derive(Shapes);
  const [one, other] = [shape(disc('a')), shape(group('a'))];
  expect([equal(one, other), diff(one, other).length]).toEqual([false, 3]);
  expect([compare(one, other), compare(other, one)]).toEqual([-1, 1]);
  expect(js.compare(Shapes(one), Shapes(other))).toBe(-1);
});

test('what is no object, or no adapter, is refused', () => {
  const derived = js.derive(Lists);
  const order = new Order(new Date(0));
  for (const [name, run] of Object.entries<any>(derived)) {
    run(order, order);
    expectError(TypeError, /expected an object, got null/, () => run(null, order));
    if (run.length > 1) expect(() => run(order, 5), name).toThrow(/expected an object, got number/);
  }
  for (const wrong of [() => {}, jm.listOf(Sale), undefined])
    expectError(TypeError, /^derive: expected an adapter/, () => js.derive(wrong));
});
