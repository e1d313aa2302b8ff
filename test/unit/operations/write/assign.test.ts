import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('assign takes as many elements or fewer, never more', () => {
    const target = make([1, 2]);
    js.assign(target, make([3, 4]));
    js.assign(target, make([5]));
    expectError(RangeError, kind === 'tuple' ? /^assign: .* '2'$/ : /^assign: .*'k2'/, () =>
      js.assign(target, make([7, 8, 9])),
    );
    expect(valuesOf(target)).toEqual([5, 4]);
  });
});

test('keyed sequences pair by key, others by position', () => {
  const target = { a: 1, b: 2 };
  js.assign(js.structOf(target, 'a', 'b'), js.structOf({ a: 3, b: 4 }, 'b', 'a'));
  expect(target).toEqual({ a: 3, b: 4 });
  js.assign(js.structOf(target, 'b', 'a'), [5, 6]);
  expect(target).toEqual({ a: 6, b: 5 });
});

describe('assign, cold or hot,', () => {
  const Pair = js.adapt()('a', 'b');
  const logging = (name: string, log: string[], value: () => unknown) =>
    new Proxy({}, { get: (_, key) => (log.push(`${name}.${String(key)}`), value()), set: () => true });

  test('reads each new value and then each old one, once', () => {
    const log: string[] = [];
    js.assign(Pair(logging('old', log, Object)), Pair(logging('new', log, Object)));
    expect(log).toEqual(['new.a', 'new.b', 'old.a', 'old.b']);
  });

  test('reads a window once more, and no other field', () => {
    const log: string[] = [];
    js.assign(Pair(logging('old', log, () => js.fromEntries([]))), Pair(logging('new', log, Object)));
    expect(log.sort()).toEqual(['new.a', 'new.b', 'old.a', 'old.a', 'old.b', 'old.b']);
  });

  test("reports a proxy's refusal as ours, and its error as it is", () => {
    const guarded = (set: () => boolean) => () =>
      js.assign(Pair(new Proxy({ a: 1, b: 2 }, { set })), Pair({}));
    expectError(
      TypeError,
      /^assign: 'a' is read-only/,
      guarded(() => false),
    );
    expectError(
      TypeError,
      /^theirs$/,
      guarded(() => {
        throw new TypeError('theirs');
      }),
    );
  });
});

test('assign points to patch for a key that the target lacks', () => {
  expectError(RangeError, /^assign: .*'b'.*patch\(\)/, () => js.assign({ a: 1 }, { b: 2 }));
});

test('an extra key for a struct gets a remedy that works', () => {
  const [struct, source] = [js.structOf({ a: 1 }, 'a'), { a: 2, b: 3 }];
  expectError(RangeError, /^assign: .*'b'; leave it out with pick\(\)/, () => js.assign(struct, source));
  js.assign(struct, js.pick(source, 'a'));
  expect(js.toTuple(struct)).toEqual([2]);
});
