import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { jm } from '../../kit/shop.js';

test.each(['assign', 'swap'])('%s reads everything first, so source and target may overlap', (name) => {
  const tuple = [1, 2, 3];
  js[name](tuple, js.reverseView(tuple));
  expect(tuple).toEqual([3, 2, 1]);
  const rows = js.zipView(tuple, ['a', 'b', 'c']);
  js[name](rows, js.reverseView(rows));
  expect(JSON.stringify(rows)).toBe('[[1,"c"],[2,"b"],[3,"a"]]');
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
    expectRefusal(TypeError, [0], /^swap: .*read-only/, () => js.swap(left, Object.freeze([3, 4])));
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
    expect(ids).toEqual([1, 2]);
    expect(tags).toEqual(['a', 'b']);
  });
});

test('what a setter does on the side is taken back, even if it was given the value that it had', () => {
  const parent: any = { version: 0, items: [] };
  class Item {
    id = 1;
    version = 0;
    get size() {
      return 1;
    }
    set size(_) {
      this.version++;
      parent.version++;
    }
  }
  const item = new Item();
  parent.items.push(item);
  const Items = jm.model(js.adapt()('id', 'size', 'version'), () => new Item(), { id: 'id' });
  const struct = js.structOf(parent, js.nested('items', jm.listOf(Items)), 'version');
  expect(() => js.assign(struct, { items: [{ id: 1, size: 1, version: 0 }, {}] })).toThrow('needs its id');
  expect([item.version, parent.version]).toEqual([0, 0]);
});

test('a list of windows behind a setter is taken back after a write into one of them', () => {
  const Point = js.adapt()('x');
  class Body {
    x = 4;
    get points() {
      return [Point(this)];
    }
    set points([point]) {
      js.assign(Point(this), point);
    }
    get mass() {
      return 0;
    }
    set mass(_) {
      throw new RangeError('no');
    }
  }
  const body = new Body();
  const changes = [
    { kind: 'changed', path: ['points', 0, 'x'], before: 4, after: 7 },
    { kind: 'changed', path: ['mass'], before: 0, after: 1 },
  ];
  expect(() => js.applyDiff(js.structOf(body, 'points', 'mass'), changes)).toThrow(new RangeError('no'));
  expect(body.x).toBe(4);
});

test('an entity is taken back in the order that its setters need, whatever else it lists', () => {
  class Gauge {
    id = 1;
    max = 10;
    tags: string[] = [];
    #level = 8;
    get level() {
      return this.#level;
    }
    set level(level) {
      if (level > this.max) throw new RangeError('too high');
      this.#level = level;
    }
  }
  for (const others of [[], ['tags']]) {
    const gauge = new Gauge();
    const Gauges = jm.model(js.adapt()('id', 'max', ...others, 'level'), () => new Gauge(), { id: 'id' });
    const struct = js.structOf({ gauges: [gauge] }, js.nested('gauges', jm.listOf(Gauges)));
    expect(() => js.assign(struct, { gauges: [{ id: 1, max: 5, tags: [], level: 1 }, {}] })).toThrow(
      'needs its id',
    );
    expect([gauge.max, gauge.level]).toEqual([10, 8]);
  }
});
