import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

describe.each([
  ['equal', (make: () => unknown) => js.equal(make(), make())],
  ['compare', (make: () => unknown) => js.compare(make(), make())],
  ['hash', (make: () => unknown) => js.hash(make())],
  ['flatten', (make: () => unknown) => js.flatten(make())],
  ['format', (make: () => unknown) => js.format(make())],
  ['parse', (make: () => unknown) => js.parse('('.repeat(500) + ')'.repeat(500), make())],
])('%s', (name, run) => {
  const nested = (depth: number) => () => Array.from({ length: depth - 1 }).reduce((inner) => [inner], []);
  const ours = new RegExp(`^${name}: the input is cyclic`);

  test('refuses a cycle, also through fresh views', () => {
    const Next = js.adapt()(js.accessor('next', (node: object) => Next(node)));
    expectError(RangeError, ours, () =>
      run(() => {
        const array: unknown[] = [];
        array.push(array, array);
        return array;
      }),
    );
    expectError(RangeError, ours, () => run(() => Next({})));
  });

  test('follows 500 levels, and refuses 100,000', () => {
    expect(() => run(nested(500))).not.toThrow();
    expectError(RangeError, ours, () => run(nested(100_000)));
  });
});

test('a cycle against a finite value is unequal in either order, and against a cycle is refused', () => {
  const loop = () => {
    const node: any = { next: null };
    return (node.next = node);
  };
  const finite = { next: { next: { next: null } } };
  expect(js.equal(loop(), finite)).toBe(false);
  expect(js.equal(finite, loop())).toBe(false);
  expect(js.equal(loop(), { ...loop(), more: 1 })).toBe(false);
  for (const name of ['equal', 'toPlain', 'diff'])
    expectError(RangeError, new RegExp(`^${name}: the input is cyclic`), () => js[name](loop(), loop()));
  const holding = () => {
    const set = new Set();
    return set.add(set);
  };
  expectError(RangeError, /cyclic/, () => js.comparing().equal(holding(), holding()));
  expectError(RangeError, /cyclic/, () => js.toPlain([holding()]));
});

describe('a root whose children point back at it', () => {
  let reads = 0;
  function family() {
    const root = {
      get kids() {
        reads++;
        return kids;
      },
    };
    const kids: object[] = Array.from({ length: 100_000 }, () => ({ root }));
    return root;
  }
  const Root = js.adapt()(js.nested('kids', js.adapt()(js.nested('root', (root: object) => Root(root)))));

  describe.each([
    ['as records', family],
    ['through adapters', () => Root(family())],
  ])('%s', (_, make) => {
    test.each(['toPlain', 'hash', 'equal', 'diff', 'patch', 'format'])(
      'is refused by %s after one turn',
      (name) => {
        reads = 0;
        const run = () => (name === 'format' ? js.format(make()) : js[name](make(), make()));
        expect(run).toThrow(new RegExp(`^${name}: the input is cyclic.*cycle out with adapt`));
        expect(reads).toBeLessThanOrEqual(6);
      },
    );
  });
});

test('one object seen through two adapters is no cycle', () => {
  const Outer = js.adapt()(
    js.nested(
      js.accessor('self', (self: object) => self),
      js.adapt()('a'),
    ),
  );
  expect(js.toPlain([Outer({ a: 1 })])).toStrictEqual([{ self: { a: 1 } }]);
});
