import * as vue from '@vue/reactivity';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { Author, Box } from '../../../kit/classes.js';
import { expectError, js, kinds, valuesOf } from '../../../kit/kinds.js';
import {
  areSame,
  disc,
  Disc,
  group,
  Groups,
  Item,
  jm,
  line,
  orderOf,
  Sale,
  Shapes,
  Vector,
} from '../../../kit/shop.js';

test.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  'restores a $name, again and again',
  ({ make }) => {
    const inner = { a: [1] };
    const sequence = make([1, inner]);
    const undo = js.checkpoint(sequence);
    for (const value of [2, 3]) {
      inner.a.push(value);
      js.update(sequence, () => value);
      undo();
      expect([valuesOf(sequence), valuesOf(sequence)[1] === inner]).toEqual([[1, { a: [1] }], true]);
    }
  },
);

test('puts the same objects in the same places, and leaves a shared one alone', () => {
  const [red, blue] = [{ name: 'red' }, { name: 'blue' }];
  const sprite = { material: red };
  const undo = js.checkpoint(js.structOf(sprite, js.nested('material', js.adapt()('name'))));
  sprite.material = blue;
  red.name = 'pink';
  undo();
  expect([sprite.material === red, red.name, blue.name]).toEqual([true, 'red', 'blue']);
});

test('takes away what was added, and brings back what was deleted or undefined', () => {
  const state: any = JSON.parse('{"gone":1,"__proto__":2,"list":[1,2,3]}');
  state.blank = undefined;
  const saved = js.toPlain(state);
  const undo = js.checkpoint(state);
  for (const key of ['gone', '__proto__', 'blank']) Reflect.deleteProperty(state, key);
  state.added = state.list.splice(1);
  undo();
  expect([js.diff(saved, state), Object.getPrototypeOf(state)]).toEqual([[], Object.prototype]);
});

test.each<[object, (value: any) => unknown]>([
  [
    new Map<unknown, unknown>([
      ['a', { n: 1 }],
      [{ key: 1 }, 2],
    ]),
    (map) => [map.get('a').n++, [...map.keys()][1].key++, map.delete('a'), map.set('c', 3)],
  ],
  [new Set([1, 2, 3]), (set) => [set.delete(2), set.add(4)]],
  [new Date(5), (date) => date.setTime(6)],
  [new URL('https://example.com/a'), (url) => (url.pathname = '/b')],
  [Float64Array.of(1, NaN), (floats) => floats.fill(7)],
  [Buffer.from('ab'), (bytes) => bytes.fill(0)],
  [Uint8Array.of(1, 2).buffer, (buffer) => new Uint8Array(buffer).fill(0)],
  [new DataView(Uint8Array.of(1, 2).buffer, 1), (view) => view.setUint8(0, 9)],
  [new Box(), (box) => Object.assign(box, { width: 9, added: 1 })],
])('restores %o in place, and in order', (value, change) => {
  const state = { value };
  const inOrder = () => js.toPlain([value, value instanceof Map || value instanceof Set ? [...value] : []]);
  const saved = inOrder();
  const undo = js.checkpoint(state);
  change(value);
  state.value = {};
  undo();
  expect([state.value === value, js.diff(saved, inOrder())]).toEqual([true, []]);
});

test('does not go into an instance with methods, or touch a field that no adapter lists', () => {
  const [author, order] = [new Author(), orderOf(line('a'))];
  const undo = js.checkpoint([author, Sale(order)]);
  author.name = 'b';
  order.lines[0].selected = true;
  undo();
  expect([author.name, order.lines[0].selected]).toEqual(['b', true]);
});

test('takes a ring of 100,000 objects, and reads each a few times', () => {
  let reads = 0;
  const Node: any = js.adapt()(
    js.accessor(
      'n',
      (node: any) => (reads++, node.n),
      (node: any, n: number) => (node.n = n),
    ),
    js.nested('next', (node: object) => Node(node)),
  );
  const ring: any[] = Array.from({ length: 100_000 }, (_, n) => ({ n }));
  ring.forEach((node, index) => (node.next = ring[(index + 1) % ring.length]));
  const undo = js.checkpoint(Node(ring[0]));
  Object.assign(ring[99_999], { n: -1, next: null });
  undo();
  expect([ring[99_999].n, ring[99_999].next === ring[0]]).toEqual([99_999, true]);
  expect(reads).toBeLessThan(301_000);
});

test('passes over what is frozen or read-only, and restores what lies inside it', () => {
  const state = Object.freeze({
    inner: { n: 1 },
    get double() {
      return this.inner.n * 2;
    },
    get now() {
      return clock++;
    },
  });
  let clock = 0;
  const undo = js.checkpoint(state);
  state.inner.n = 5;
  undo();
  expect(state.double).toBe(2);
});

test('refuses getters that make new objects for ever', () => {
  class Matrix {
    get inverse() {
      return new Matrix();
    }
  }
  expectError(RangeError, /^checkpoint: .*500 deep/, () => js.checkpoint([new Matrix()]));
  expectError(TypeError, /^checkpoint: Author is not a sequence/, () => js.checkpoint(new Author()));
});

describe('setters', () => {
  const calls: string[] = [];
  const logged = (key: string, read = (value: any) => value) =>
    js.accessor(
      key,
      (it: any) => read(it[key]),
      (it: any, value: unknown) => (calls.push(key), (it[key] = value)),
    );
  const Vec = js.adapt()('x');
  const Fields = js.adapt()(
    logged('n'),
    logged('place'),
    logged('tags'),
    logged('copy', structuredClone),
    js.nested(logged('child'), Vec),
    js.nested(
      logged('clone', ({ x }) => Object.assign(new Vector(), { x })),
      Vec,
    ),
    js.nested(
      logged('list', (list) => [...list]),
      Vec,
    ),
    js.nested(logged('map'), jm.mapOf(Item)),
  );
  const start = () => ({
    n: 1,
    place: { zip: 1 },
    tags: ['a'],
    copy: { a: [1] },
    child: new Vector(),
    clone: new Vector(),
    list: [new Vector()],
    map: new Map([['a', orderOf(line('a')).lines[0]]]),
  });

  test.each<[string, (state: ReturnType<typeof start>) => unknown]>([
    ['', () => {}],
    [
      'child,list,map',
      (state) => [state.child.x++, state.list[0].x++, state.map.forEach((each) => each.count++)],
    ],
    ['n', (state) => state.n++],
    ['place', (state) => state.place.zip++],
    ['tags', (state) => state.tags.pop()],
    ['copy', (state) => state.copy.a.pop()],
    ['child', (state) => (state.child = new Vector())],
    ['clone', (state) => state.clone.x++],
    ['list', (state) => (state.list = [new Vector()])],
    ['map', (state) => state.map.clear()],
  ])("only '%s' is called for its change, and once", (key, change) => {
    const state = start();
    const undo = js.checkpoint(Fields(state));
    change(state);
    calls.length = 0;
    undo();
    undo();
    expect([calls.join(), js.diff(Fields(start()), Fields(state))]).toEqual([key, []]);
  });

  test('one that empties its list links the old children again, also through a view', () => {
    const root = jm.fromPlain(Shapes, group('root', disc('a'), disc('b')));
    const [before, added] = [[...root.children], new Disc('c')];
    const undo = js.checkpoint(js.reverseView(Groups(root)));
    root.children = [added, before[1]];
    undo();
    expect(areSame(root.children, before)).toBe(true);
    expect([before[0].parent === root, added.parent]).toEqual([true, null]);
  });

  test('one of an object literal that empties its list loses nothing', () => {
    const items = [1, 2];
    const state = {
      get items() {
        return items;
      },
      set items(all) {
        items.length = 0;
        items.push(...all);
      },
    };
    const undo = js.checkpoint(state);
    state.items = [3];
    undo();
    expect(items).toEqual([1, 2]);
  });

  test('one that throws leaves all as it was before the restore', () => {
    const root = jm.fromPlain(Shapes, group('root', disc('a'), disc('b')));
    const state = { count: 1, tags: new Set(['a']), root: Groups(root) };
    root.children[1].name = 'refused';
    const undo = js.checkpoint(state);
    root.children[1].name = 'b';
    root.children = [root.children[1]];
    state.tags.add('b');
    state.count++;
    const saved = js.toPlain(state);
    expect(undo).toThrow(SyntaxError);
    expect([js.diff(saved, state), root.children[0].parent === root]).toEqual([[], true]);
  });
});

test('an object under a codec is put back itself, and restored if it has changed inside', () => {
  const AsNumber = jm.codec(
    ({ x }: Vector) => x,
    (x: number) => Object.assign(new Vector(), { x }),
  );
  const state = { kept: new Vector(), changed: [new Vector()] };
  const {
    kept,
    changed: [changed],
  } = state;
  const undo = js.checkpoint(
    js.structOf(state, js.nested('kept', AsNumber), js.nested('changed', jm.listOf(AsNumber))),
  );
  state.kept = new Vector();
  state.changed[0].x = 5;
  undo();
  expect([state.kept === kept, state.changed[0] === changed, changed.x]).toEqual([true, true, 0]);
});

test('a getter that gives a live view is restored through it', () => {
  const point = { x: 1 };
  const undo = js.checkpoint(
    js.structOf(
      {},
      js.accessor('view', () => js.concatView(point)),
    ),
  );
  point.x = 2;
  undo();
  expect(point.x).toBe(1);
});

test.each([
  ['Vue', vue.reactive, vue.effect],
  ['MobX', mobx.observable, mobx.autorun],
])('in %s state, only what changed wakes an effect', (_, observe: any, watch: any) => {
  mobx.configure({ enforceActions: 'never' });
  const state = observe({
    a: 1,
    b: { n: 1 },
    list: [{ n: 1 }, { n: 2 }],
    still: [1],
    map: new Map([
      ['x', 1],
      ['y', 2],
    ]),
    set: new Set([1]),
  });
  const { list, map } = state;
  const undo = js.checkpoint(state);
  state.a = 2;
  list.pop();
  map.set('y', 3);
  const woken = new Set();
  const reads = {
    a: () => state.a,
    b: () => state.b.n,
    list: () => list.length,
    first: (
      (first) => () =>
        first.n
    )(list[0]),
    still: () => [...state.still],
    x: () => map.get('x'),
    y: () => map.get('y'),
    set: () => [...state.set],
    holder: () => state.list,
  };
  js.forEach(reads, (read: any, name: string) => watch(() => (read(), woken.add(name))));
  woken.clear();
  undo();
  expect([...woken]).toEqual(['a', 'list', 'y']);
  expect([state.list === list, js.toPlain(list), map.get('y')]).toEqual([true, [{ n: 1 }, { n: 2 }], 2]);
});

test('a changed object that has been frozen since is refused, and nothing is restored', () => {
  for (const inner of [{ x: 1 }, [1]] as any[]) {
    const state = { n: 1, inner };
    const undo = js.checkpoint(state);
    state.n = inner[Object.keys(inner)[0]] = 2;
    Object.freeze(inner);
    expectError(TypeError, /^checkpoint: .* is read-only/, undo);
    expect(state.n).toBe(2);
  }
});

test('a Vue ref is restored through its setter, so what is computed from it follows', () => {
  const count = vue.ref(1);
  const double = vue.computed(() => count.value * 2);
  const undo = js.checkpoint({ count });
  count.value = 2;
  expect(double.value).toBe(4);
  undo();
  expect(double.value).toBe(2);
});

test('a list behind a setter comes back itself if it is untouched, and else keeps its class', () => {
  class Lines extends Array {}
  const state = { lines: Lines.of(1) };
  const { lines } = state;
  const undo = js.checkpoint(
    js.structOf(
      state,
      js.accessor(
        'lines',
        (it: any) => it.lines,
        (it: any, all: unknown) => (it.lines = all),
      ),
    ),
  );
  state.lines = [];
  undo();
  expect(state.lines).toBe(lines);
  lines.push(2);
  undo();
  expect(state.lines).toStrictEqual(Lines.of(1));
});

test('an array that many objects hold is read a few times', () => {
  let reads = 0;
  const siblings: object[] = new Proxy([], { get: (all, key) => (reads++, Reflect.get(all, key)) });
  for (let index = 0; index < 500; index++) siblings.push({ siblings });
  js.checkpoint({ siblings })();
  expect(reads).toBeLessThan(20 * 500);
});

test('a value that a setter clamps to a later member is restored all the same', () => {
  class Slider {
    #value = 8;
    #max = 10;
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = Math.min(value, this.#max);
    }
    get max() {
      return this.#max;
    }
    set max(max) {
      this.#max = max;
      this.#value = Math.min(this.#value, max);
    }
  }
  const slider = new Slider();
  const undo = js.checkpoint(js.structOf(slider, 'value', 'max'));
  slider.max = 3;
  undo();
  expect([slider.value, slider.max]).toEqual([8, 10]);
});

test('a listed property that was absent is absent again', () => {
  const user: { name: string; nick?: string } = { name: 'a' };
  const undo = js.checkpoint(js.structOf(user, 'name', 'nick'));
  user.nick = 'b';
  undo();
  expect(user).toStrictEqual({ name: 'a' });
});

test('an object that its codec no longer finds under its old name stays in its place', () => {
  const author = new Author();
  const ByName = jm.codec(
    ({ name }: Author) => name,
    (name: string) => [author].find((each) => each.name === name),
  );
  const book = { author };
  const undo = js.checkpoint(js.structOf(book, js.nested('author', ByName)));
  author.name = 'renamed';
  undo();
  expect(book.author).toBe(author);
});

test('a symbol key is restored, in a record and if an adapter lists it', () => {
  const key = Symbol('key');
  const record = { [key]: 1 };
  for (const undo of [js.checkpoint(record), js.checkpoint(js.structOf(record, key))]) {
    record[key] = 2;
    undo();
    expect(record[key]).toBe(1);
  }
});

test('a hole stays in an unchanged array, and comes back in a changed one', () => {
  const items = new Array(2).fill(1, 1);
  const undo = js.checkpoint({ items });
  undo();
  expect(0 in items).toBe(false);
  items.pop();
  undo();
  expect([items.length, Object.entries(items)]).toEqual([2, [['1', 1]]]);
});
