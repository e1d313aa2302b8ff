import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, valuesOf } from '../kit/kinds.js';

describe.each(kinds)('$name', ({ kind, make }) => {
  test('assign takes as many elements or fewer, never more', () => {
    const target = make([1, 2]);
    js.assign(target, make([3, 4]));
    js.assign(target, make([5]));
    expectError(RangeError, kind === 'tuple' ? /^assign: .* 2$/ : /^assign: .*'k2'/, () =>
      js.assign(target, make([7, 8, 9])),
    );
    expect(valuesOf(target)).toEqual([5, 4]);
  });

  test('swap needs a match', () => {
    const [left, right] = [make([1, 2]), make([3, 4])];
    js.swap(left, right);
    expectError(RangeError, /^swap: /, () => js.swap(left, make([5])));
    expectError(RangeError, /^swap: /, () => js.swap(make([5]), left));
    expect([valuesOf(left), valuesOf(right)]).toEqual([
      [3, 4],
      [1, 2],
    ]);
  });

  test('update computes everything before it writes', () => {
    const sequence = make([1, 2]);
    js.update(sequence, (value: number) => value + (valuesOf(sequence)[0] as number));
    expect(() => js.update(sequence, (value: number) => (value === 3 ? JSON.parse('') : 0))).toThrow(
      SyntaxError,
    );
    expect(valuesOf(sequence)).toEqual([2, 3]);
  });
});

test('keyed sequences pair by key, others by position', () => {
  const target = { a: 1, b: 2 };
  js.assign(js.structOf(target, 'a', 'b'), js.structOf({ a: 3, b: 4 }, 'b', 'a'));
  expect(target).toEqual({ a: 3, b: 4 });
  js.assign(js.structOf(target, 'b', 'a'), [5, 6]);
  expect(target).toEqual({ a: 6, b: 5 });
});

test.each(['assign', 'swap'])('%s reads everything first, so source and target may overlap', (name) => {
  const tuple = [1, 2, 3];
  js[name](tuple, js.reverseView(tuple));
  expect(tuple).toEqual([3, 2, 1]);
  const rows = js.zipView(tuple, ['a', 'b', 'c']);
  js[name](rows, js.reverseView(rows));
  expect(JSON.stringify(rows)).toBe('[[1,"c"],[2,"b"],[3,"a"]]');
});

test('a live row that is only stored moves by reference', () => {
  const [first, second] = js.zipView([1, 2]);
  const [left, right] = [[first], [second]];
  js.swap(left, right);
  expect(left[0]).toBe(second);
});

describe('a write that throws', () => {
  class Strict {
    a = 1;
    b = 2;
    #c = 3;
    get c() {
      return this.#c;
    }
    set c(value) {
      if (value !== 3) throw new SyntaxError('no');
      this.#c = value;
    }
    getC() {
      return this.c;
    }
    setC(value: number) {
      this.c = value;
    }
  }
  const other = () => ({ a: 7, b: 8, c: 9, getC: () => 9 });

  test.each([js.adapt()('a', 'b', 'c'), js.adapt()('a', 'b', js.accessor('c'))])(
    'leaves the earlier fields as they were',
    (Fields) => {
      const writes = [
        (struct: unknown) => js.update(struct, () => 0),
        (struct: unknown) => js.assign(struct, Fields(other())),
        (struct: unknown) => js.swap(struct, [7, 8, 9]),
      ];
      for (const write of writes) {
        const struct = Fields(new Strict());
        expectError(SyntaxError, /^no$/, () => write(struct));
        expect([...struct]).toEqual([1, 2, 3]);
      }
    },
  );

  test('on a frozen field names the function and the key', () => {
    const Fields = js.adapt()('a', 'b');
    const target = Object.defineProperty({ a: 1, b: 2 }, 'b', { writable: false });
    expectError(TypeError, /^assign: 'b' is read-only/, () => js.assign(Fields(target), Fields(other())));
    expectError(TypeError, /^assign: 'a' is read-only/, () =>
      js.assign(Fields(Object.freeze({})), Fields(other())),
    );
    expectError(TypeError, /^update: 'b' is read-only/, () => js.update(target, () => 0));
    expect(target).toEqual({ a: 1, b: 2 });
  });

  test('in the second sequence of a swap restores the first', () => {
    const left = [1, 2];
    expectError(TypeError, /^swap: 0 is read-only/, () => js.swap(left, Object.freeze([3, 4])));
    expect(left).toEqual([1, 2]);
  });

  test('is the error that is reported, even if a field then refuses its old value', () => {
    const target = {
      a: 1,
      get b() {
        return 2;
      },
      set b(value) {
        if (value === 2) throw new Error('second');
      },
      get c() {
        return 3;
      },
    };
    expectError(TypeError, /'c' is read-only/, () => js.update(target, () => 0));
    expect(target.a).toBe(1);
  });

  test('inside a live row restores the rows before it', () => {
    const [ids, tags] = [[1, 2], Object.defineProperty(['a', 'b'], 1, { writable: false })];
    expect(() =>
      js.assign(js.zipView(ids, tags), [
        [8, 'y'],
        [9, 'z'],
      ]),
    ).toThrow(TypeError);
    expect([ids, tags]).toEqual([
      [1, 2],
      ['a', 'b'],
    ]);
  });
});

describe('a getter that gives a live struct or view', () => {
  const Vec = js.adapt()('x', 'y');
  const windows = [
    ['a struct', (point: object) => Vec(point)],
    ['a view', (point: object) => js.reverseView(Vec(point))],
    ['a record view', (point: object) => js.concatView(point)],
  ] as const;
  const body = (x: number) => ({ pos: { x, y: -x }, mass: x });

  describe.each(windows)('%s', (_, show) => {
    const Body = js.adapt()(
      js.accessor(
        'pos',
        (owner: any) => show(owner.pos),
        (owner: any, pos: unknown) => js.assign(Vec(owner.pos), pos),
      ),
      'mass',
    );

    test('is exchanged by swap, also with a plain value', () => {
      const [left, right, plain] = [body(1), body(2), body(3)];
      js.swap(Body(left), Body(right));
      expect([left, right]).toEqual([body(2), body(1)]);
      js.swap(plain, Body(left));
      expect([js.equal(plain, body(2)), left]).toEqual([true, body(3)]);
    });

    test('is restored by a rollback', () => {
      const target = Object.freeze(body(1));
      expectError(TypeError, /'mass' is read-only/, () => js.assign(Body(target), Body(body(2))));
      expect(target).toEqual(body(1));
    });
  });

  test('in an array, or inside another, is exchanged too', () => {
    const Path = js.adapt()(
      js.accessor(
        'points',
        (owner: any) => owner.points.map(Vec),
        (owner: any, points: unknown[]) =>
          points.forEach((point, index) => js.assign(Vec(owner.points[index]), point)),
      ),
    );
    const Route = js.adapt()(
      js.accessor('path', Path, (owner: object, path: unknown) => js.assign(Path(owner), path)),
    );
    const [left, right] = [{ points: [{ x: 1, y: 1 }] }, { points: [{ x: 2, y: 2 }] }];
    js.swap(Route(left), Route(right));
    expect([left.points, right.points]).toEqual([[{ x: 2, y: 2 }], [{ x: 1, y: 1 }]]);
  });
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
