import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('assign takes as many elements or fewer, never more', () => {
    const target = make([1, 2]);
    js.assign(target, make([3, 4]));
    js.assign(target, make([5]));
    expectRefusal(RangeError, [kind === 'tuple' ? 2 : 'k2'], /^assign: .*no place/, () =>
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

  test('reads a window again, to tell it from a stored struct', () => {
    const log: string[] = [];
    const read = (key: string, value: unknown) => (log.push(`old.${key}`), value);
    const target = {
      get a() {
        return read('a', js.fromEntries([]));
      },
      set a(_) {},
      get b() {
        return read('b', 1);
      },
      set b(_) {},
    };
    js.assign(Pair(target), Pair(logging('new', log, () => js.fromEntries([]))));
    const count = (entry: string) => log.filter((each) => each === entry).length;
    expect(['new.a', 'new.b'].map(count)).toEqual([1, 1]);
    expect(count('old.a')).toBeGreaterThan(count('old.b'));
    expect(count('old.b')).toBeLessThanOrEqual(3);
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
  expectRefusal(RangeError, ['b'], /pick\(\)/, () => js.assign(struct, source));
  js.assign(struct, js.pick(source, 'a'));
  expect(js.toTuple(struct)).toEqual([2]);
});
