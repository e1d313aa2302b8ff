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
