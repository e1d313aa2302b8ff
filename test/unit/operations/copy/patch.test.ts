import * as vue from '@vue/reactivity';
import * as immer from 'immer';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { Author, Box, Crate } from '../../../kit/classes.js';
import { expectError, expectRefusal, js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds.filter(({ numbersOnly }) => !numbersOnly))(
  '$name',
  ({ name, kind, hasSetters, make }) => {
    test('patch writes into it, and takes it as the changes', () => {
      const inner = { a: 1, b: 2 };
      const target = make([inner, 'x', [1, 2]]);
      expect(js.patch(target, make([{ b: 3 }, undefined, [4]]))).toBe(target);
      expect(valuesOf(target)).toEqual([{ a: 1, b: 3 }, 'x', [4]]);
      expect([valuesOf(target)[0] === inner, inner.b]).toEqual(hasSetters ? [false, 2] : [true, 3]);
    });

    test('patch adds a key only to a record that is no view', () => {
      const target = make([1]);
      const grow = () => js.patch(target, make([2, 3]));
      if (name === 'record') grow();
      else if (kind === 'record') expectRefusal(TypeError, ['k1'], /read-only/, grow);
      else expectRefusal(RangeError, [kind === 'tuple' ? 1 : 'k1'], /^patch: .*no place/, grow);
      expect(valuesOf(target)).toEqual(name === 'record' ? [2, 3] : [1]);
    });
  },
);

describe('patch', () => {
  test('undoes an added key and a replaced value when a later write throws', () => {
    const list = [1];
    const target = { inner: { list }, locked: Object.freeze({ a: 1 }) };
    const changes = { inner: { list: [2], added: 1 }, extra: {}, locked: { a: 2 } };
    expectRefusal(TypeError, ['locked', 'a'], /read-only/, () => js.patch(target, changes));
    expect(target).toStrictEqual({ inner: { list: [1] }, locked: { a: 1 } });
    expect(target.inner.list).toBe(list);
  });

  test('takes __proto__ and constructor as data, at any depth', () => {
    const text = '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}';
    const nestedText = `{"old":${text},"fresh":[${text}],${text.slice(1)}`;
    const target = js.patch(js.patch({ old: {} }, JSON.parse(nestedText)), JSON.parse(nestedText));
    expect(JSON.stringify(target)).toBe(nestedText);
    for (const object of [target, target.old, target.fresh[0]])
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect('x' in {}).toBe(false);
  });

  test('shares no plain object or array with the changes, and keeps an instance', () => {
    const changes = {
      a: { list: [{}] },
      b: [{}],
      date: new Date(0),
      data: new (class Data {
        a = 1;
      })(),
      bytes: new Uint8Array(1),
    };
    const target = js.patch({ a: null, b: [], date: new Date(1) }, changes);
    const same = js.zipWith(target, changes, Object.is);
    expect([same, target.a.list[0] === changes.a.list[0], target.b[0] === changes.b[0]]).toEqual([
      { a: false, b: false, date: true, data: true, bytes: true },
      false,
      false,
    ]);
  });

  test('gives a copy back to its setter, and writes through a live struct', () => {
    const owner = { text: '{"a":1,"b":2}', point: { x: 1 } };
    const Fields = js.adapt()(
      js.accessor(
        'data',
        () => JSON.parse(owner.text),
        (_: unknown, data: unknown) => (owner.text = JSON.stringify(data)),
      ),
      js.accessor('point', () => js.structOf(owner.point, 'x')),
    );
    js.patch(Fields(owner), { data: { b: 3 }, point: { x: 4 } });
    expect(owner).toEqual({ text: '{"a":1,"b":3}', point: { x: 4 } });
  });

  test('refuses cyclic changes', () => {
    const loop: any = {};
    loop.next = loop;
    for (const target of [{}, loop])
      expectError(RangeError, /^patch: the input is cyclic/, () => js.patch(target, loop));
  });
});

describe('patch and diff', () => {
  const start = () => ({ db: { pool: 1 }, tags: ['a'] });
  const changes = { db: { pool: 2, host: 'h' }, tags: ['a', 'b'] };
  mobx.configure({ enforceActions: 'never' });

  test.each([
    ['Vue', vue.reactive, vue.effect],
    ['MobX', mobx.observable, mobx.autorun],
  ])('are tracked by %s', (_, observe: any, watch: any) => {
    const state = observe(start());
    let paths: string[] = [];
    watch(() => (paths = js.diff(start(), state).map(({ path }: any) => path.join('.'))));
    js.patch(state, changes);
    expect([paths, js.toPlain(state)]).toStrictEqual([['db.pool', 'db.host', 'tags.1'], changes]);
  });

  test('work on an immer draft', () => {
    const base = immer.freeze({ ...start(), other: {} }, true);
    const next = immer.produce(
      base,
      (draft) => void expect(js.diff(base, js.patch(draft, changes))).toHaveLength(3),
    );
    expect([next, next.other === base.other]).toEqual([{ ...changes, other: {} }, true]);
  });
});

test('patch keeps symbol keys and the class of an array', () => {
  class Stack extends Array {}
  const [tag, stack] = [Symbol('tag'), Stack.of(1)];
  const target = js.patch(
    { merged: { a: 1 }, list: [] },
    { merged: { [tag]: 1 }, added: { [tag]: [2] }, list: stack },
  );
  expect(target).toStrictEqual({ merged: { a: 1, [tag]: 1 }, added: { [tag]: [2] }, list: stack });
  expect(target.list).toBe(stack);
});

describe('patch takes changes that lie on many paths once', () => {
  let reads = 0;
  const tower = (n: number) =>
    Array.from({ length: 40 }).reduce(
      (below: any) => ({
        l: below,
        get r() {
          return (reads++, below);
        },
      }),
      { n },
    );
  const Node: any = js.adapt()(
    ...['l', 'r'].map((key) =>
      js.nested(key, (node: any) => ('n' in node ? js.structOf(node, 'n') : Node(node))),
    ),
  );

  test.each([
    ['in a record', (target: unknown) => js.patch(target, tower(2))],
    ['through nested', (target: unknown) => js.patch(Node(target), tower(2))],
    ['and so does assign', (target: unknown) => js.assign(Node(target), tower(2))],
  ])('%s', (_, write) => {
    let node: any = tower(1);
    reads = 0;
    write(node);
    expect(reads).toBeLessThan(1000);
    while (node.l) node = node.l;
    expect(node.n).toBe(2);
  });
});

test('patch goes through 500 levels of nested', () => {
  const Link: any = js.adapt()(
    'n',
    js.nested('next', (link: object) => Link(link)),
  );
  const chain = (n: number) => Array.from({ length: 500 }).reduce((next) => ({ n, next }), null);
  const target = chain(1);
  js.patch(Link(target), chain(2));
  expect(js.equal(target, chain(2))).toBe(true);
});

describe('patch of an instance with getters and no methods', () => {
  test.each([{ width: 5 }, { width: 5, height: undefined }, { width: 5, height: 2, label: 'crate' }])(
    'writes %o into it',
    (box) => {
      const crate = new Crate();
      expect(js.patch({ box: crate }, { box }).box).toBe(crate);
      expect([crate.width, crate.height, Object.keys(crate)]).toEqual([5, 2, ['label']]);
    },
  );

  test('is refused by an inherited setter, and by a getter alone', () => {
    class Square extends Box {
      get area() {
        return this.width * this.height;
      }
    }
    const box = new Square();
    expectError(RangeError, /not negative/, () => js.patch({ box }, { box: { height: 9, width: -1 } }));
    expectRefusal(TypeError, ['box', 'area'], /read-only/, () =>
      js.patch({ box }, { box: { height: 9, area: 1 } }),
    );
    expect([box.height, Object.keys(box)]).toEqual([2, []]);
    expect(js.patch({ box }, { box: { area: 9, height: 9 } }).box.area).toBe(9);
  });

  test('replaces it by another instance', () => {
    const other = Object.assign(new Box(), { width: 7 });
    expect(js.patch({ box: new Box() }, { box: other }).box).toBe(other);
  });

  test('takes one as the changes to a struct', () => {
    const struct = js.fromEntries([
      ['width', 0],
      ['height', 0],
    ]);
    expect(js.toPlain(js.patch({ struct }, { struct: new Box() }))).toStrictEqual({
      struct: { width: 1, height: 2 },
    });
  });
});

describe('patch of an opaque instance', () => {
  test.each([
    [new Error('boom'), 'message'],
    [new Author(), 'isAdmin'],
  ])('stores %o over a record only if it has all its keys', (held, key) => {
    expect(js.patch({ held: { name: 'b', [key]: 1 } }, { held }).held).toBe(held);
    expectRefusal(TypeError, ['held', 'code'], /lost/, () =>
      js.patch({ held: { name: 'b', code: 1 } }, { held }),
    );
  });

  test.each([{ name: 'b' }, { name: 'b', guest: true }, { greet: () => 'Hi' }, {}, []])(
    'in a record refuses %o',
    (held) => {
      for (const make of [() => new Author(), () => new Error('a')]) {
        const target = { held: make() };
        expectRefusal(TypeError, ['held'], /nested/, () => js.patch(target, { held }));
        expect(target).toStrictEqual({ held: make() });
      }
    },
  );

  test.each([
    '{"isAdmin":true}',
    '{"name":"b","isAdmin":true}',
    '{"isAdmin":true,"greet":1}',
    '{"__proto__":{"isAdmin":true}}',
  ])('below an adapter refuses the part %s at any depth', (text) => {
    const post = { author: new Author(), meta: { by: new Author() }, rows: [{ by: new Author() }] };
    const Post = js.adapt()('author', 'meta', js.nested('rows', js.adapt()('by')));
    const attempts = [
      [`{"author":${text}}`, /^patch: 'author' holds .*Author.*nested/],
      [`{"meta":{"by":${text}}}`, /^patch: 'meta\.by' .*nested/],
      [`{"rows":[{"by":${text}}]}`, /^patch: 'rows\.0\.by' .*nested/],
    ] as const;
    for (const [json, message] of attempts)
      for (const target of [Post(post), js.reverseView(Post(post))])
        expectError(TypeError, message, () => js.patch(target, JSON.parse(json)));
    expect([post.author, post.meta.by, post.rows[0].by]).toStrictEqual([
      new Author(),
      new Author(),
      new Author(),
    ]);
  });
});
