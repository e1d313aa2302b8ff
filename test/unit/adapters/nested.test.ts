import * as vue from '@vue/reactivity';
import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';

class Vector {
  constructor(
    public x = 0,
    public y = 0,
  ) {}
  clone() {
    return new Vector(this.x, this.y);
  }
}

class Body {
  readonly position = new Vector();
  path: Vector[] = [];
  #target: Vector | null = null;
  #marks: Vector[] = [];
  #size = new Vector();
  #mass = 1;
  getTarget() {
    return this.#target;
  }
  setTarget(target: Vector | null) {
    this.#target = target;
  }
  getMarks() {
    return this.#marks.slice();
  }
  setMarks(marks: Vector[]) {
    this.#marks = marks;
  }
  getSize() {
    return this.#size.clone();
  }
  setSize(size: Vector) {
    this.#size = size.clone();
  }
  getMass() {
    return this.#mass;
  }
  setMass(mass: number) {
    if (mass <= 0) throw new SyntaxError('mass');
    this.#mass = mass;
  }
}

const Vec = js.adapt()('x', 'y');
const make = () => new Vector();
const Fields = js.adapt()(
  js.nested('position', Vec),
  js.nested('path', Vec, make),
  js.nested(js.accessor('target'), Vec, make),
  js.nested(js.accessor('marks'), Vec, make),
  js.nested(js.accessor('size'), Vec),
  js.accessor('mass'),
);

const point = (x: number) => ({ x, y: -x });
const plain = (x: number, count: number) => ({
  position: point(x),
  path: Array.from({ length: count }, (_, index) => point(x + index)),
  target: count ? point(x) : null,
  marks: Array.from({ length: count }, () => point(x)),
  size: point(x),
  mass: x,
});
function body(x: number, count: number) {
  const made = new Body();
  js.assign(Fields(made), plain(x, count));
  return made;
}
const childrenOf = (of: Body) => [of.position, of.getTarget(), of.path, ...of.path, ...of.getMarks()];
const expectSameObjects = (actual: unknown[], expected: unknown[]) =>
  expect(actual.map((item, index) => item === expected[index])).toEqual(expected.map(() => true));

test('a child reads as a live struct, an array as an array of them, and null as itself', () => {
  const owner = body(1, 1);
  js.setAtKey(js.atKey(Fields(owner), 'path')[0], 'x', 5);
  expect([owner.path, js.atKey(Fields(new Body()), 'target')]).toStrictEqual([[new Vector(5, -1)], null]);
  const grid = js.structOf(
    { rows: [[new Vector(1, 2), undefined]] },
    js.nested(js.keyed('cells', 'rows'), Vec),
  );
  expect(js.toPlain(grid)).toStrictEqual({ cells: [[{ x: 1, y: 2 }, undefined]] });
});

describe.each([
  [2, 3],
  [3, 2],
  [2, 2],
  [0, 2],
  [2, 0],
])('between parents of %i and %i children', (ours, theirs) => {
  test.each(['assign', 'patch', 'swap'])(
    '%s keeps the items only of a list that keeps its length, and shares none',
    (name) => {
      const [target, source] = [body(1, ours), body(7, theirs)];
      const { position, path } = target;
      const olds = [...path, ...target.getMarks()];
      js[name](Fields(target), Fields(source));
      expect(js.toPlain([Fields(target), Fields(source)])).toStrictEqual([
        plain(7, theirs),
        name === 'swap' ? plain(1, ours) : plain(7, theirs),
      ]);
      expectSameObjects([target.position, target.path], [position, path]);
      expect([...target.path, ...target.getMarks()].map((item) => olds.indexOf(item))).toEqual(
        ours === theirs ? [0, 1, 2, 3] : new Array(2 * theirs).fill(-1),
      );
      expect(childrenOf(target).filter((child) => child && childrenOf(source).includes(child))).toEqual([]);
      expect(target.path.every((child) => child instanceof Vector)).toBe(true);
    },
  );

  test.each([
    ['assign', (target: unknown, changes: unknown) => js.assign(target, changes)],
    ['patch', (target: unknown, changes: unknown) => js.patch(target, changes)],
    [
      'update',
      (target: unknown, changes: any) => js.update(target, (_: unknown, key: string) => changes[key]),
    ],
    [
      'a write through a view',
      (target: unknown, changes: unknown) => js.patch(js.reverseView(target), changes),
    ],
  ])('a failed %s leaves the same children in place', (_, write) => {
    const target = body(1, ours);
    const before = childrenOf(target);
    expectError(SyntaxError, /mass/, () => write(Fields(target), { ...plain(7, theirs), mass: 0 }));
    expect(js.toPlain(Fields(target))).toStrictEqual(plain(1, ours));
    expectSameObjects(childrenOf(target), before);
  });
});

test('a single write takes a struct, its plain form or an instance, all or nothing', () => {
  const owner = new Body();
  for (const value of [Vec(new Vector(1, 2)), { x: 3, y: 4 }, new Vector(5, 6)]) {
    js.setAtKey(Fields(owner), 'position', value);
    expect(js.equal(Vec(owner.position), js.isSequence(value) ? value : Vec(value))).toBe(true);
  }
  Object.defineProperty(owner.position, 'y', { writable: false });
  expectRefusal(TypeError, ['position', 'y'], /^setAt: .*read-only/, () =>
    js.setAt(Fields(owner), 0, point(9)),
  );
  expect(owner.position.x).toBe(5);

  const date = { when: new Date(0) };
  js.assign(js.structOf(date, js.nested('when', js.adapt()(js.accessor('time')))), { when: new Date(5) });
  expect(date.when).toEqual(new Date(5));
});

test('patch goes into a child in part, also where the getter gives a copy', () => {
  const owner = body(1, 1);
  js.patch(Fields(owner), { position: { x: 5 }, size: { y: 5 }, target: { y: undefined } });
  expect(js.toPlain(Fields(owner))).toStrictEqual({
    ...plain(1, 1),
    position: { x: 5, y: -1 },
    size: { x: 1, y: 5 },
  });
});

test('a frozen array of children is replaced, and Vue sees one that is refilled', () => {
  const Path = js.adapt()(js.nested('path', Vec, make));
  const frozen = { path: Object.freeze([]) };
  const state = vue.reactive({ path: [] });
  const length = vue.computed(() => state.path.length);
  expect(length.value).toBe(0);
  for (const owner of [frozen, state]) js.assign(Path(owner), { path: [point(1)] });
  expect([frozen.path, length.value]).toEqual([[new Vector(1, -1)], 1]);
});

test('an adapter can nest itself, through a function', () => {
  const Tree = js.adapt()(
    'name',
    js.nested(
      'children',
      (node: object) => Tree(node),
      () => ({ children: [] }),
    ),
  );
  const tree = { name: 'a', children: [{ name: 'b', children: [{ name: 'c', children: [] }] }] };
  const copy = { children: [] };
  js.assign(Tree(copy), Tree(tree));
  expect(copy).toEqual(tree);
  tree.children.push(tree as never);
  expectError(RangeError, /^assign: the input is cyclic/, () => js.assign(Tree(copy), Tree(tree)));
});

test('mistakes are refused by path', () => {
  const Outer = js.adapt()(js.nested('inner', js.adapt()(js.nested('list', Vec))));
  const write = (list: unknown) => () => js.assign(Outer({ inner: { list: [make()] } }), { inner: { list } });
  expectRefusal(TypeError, ['inner', 'list', 1], /make/, write([{ x: 0, y: 0 }, point(2)]));
  expectRefusal(TypeError, ['inner', 'list', 0], /make/, write([point(1), point(2)]));
  expectRefusal(TypeError, ['inner', 'list', 0], /struct/, write([1]));
  expectRefusal(TypeError, ['inner', 'list'], /an array/, write(point(1)));
  expectRefusal(TypeError, ['inner', 'list', 0], /one child/, write([[]]));
  expectRefusal(RangeError, ['inner', 'list', 0, 'z'], /no place/, write([{ z: 1 }]));
  expectError(TypeError, /^nested: expected a function/, () => js.nested('a', {}));
  expectError(TypeError, /^nested: expected a function/, () => js.nested('a', Vec, 1));
  expectError(TypeError, /^nested: 'a' is nested already/, () => js.nested(js.nested('a', Vec), Vec));
});

test('a walk through children reads each getter once, cold or hot, and copies a shared child for each place', () => {
  let reads = 0;
  const Counted = js.adapt()(js.accessor('n', ({ n }: any) => (reads++, n)));
  const Pair = js.adapt()(js.nested('a', Counted), js.nested('b', Counted));
  const child = { n: 1 };
  const [one, two] = [Pair({ a: child, b: child }), Pair({ a: { n: 2 }, b: null })];
  const copy = js.toPlain(one);
  expect([copy.a === copy.b, reads]).toEqual([false, 2]);
  expect([js.diff(one, two).map(({ path }: any) => path), reads]).toEqual([[['a', 'n'], ['b']], 4]);
  const childless = js.comparing(
    js.on(
      (_: unknown, key: unknown) => key === 'a' || key === 'b',
      () => 0,
    ),
  );
  expect([js.equal(one, two), js.compare(one, two), childless.equal(one, two)]).toEqual([false, -1, true]);
});
