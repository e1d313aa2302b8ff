import * as vue from '@vue/reactivity';
import * as immer from 'immer';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds.filter(({ numbersOnly }) => !numbersOnly))('$name', ({ kind, make }) => {
  test('patch writes into it, and takes it as the changes', () => {
    const inner = { a: 1, b: 2 };
    const target = make([inner, 'x', [1, 2]]);
    expect(js.patch(target, make([{ b: 3 }, undefined, [4]]))).toBe(target);
    expect(valuesOf(target)).toEqual([{ a: 1, b: 3 }, 'x', [4]]);
    expect(valuesOf(target)[0]).toBe(inner);
  });

  test('patch adds a key only to a record', () => {
    const target = make([1]);
    const grow = () => js.patch(target, make([2, 3]));
    if (kind === 'record') grow();
    else expectError(RangeError, /^patch: there is no place/, grow);
    expect(valuesOf(target)).toEqual(kind === 'record' ? [2, 3] : [1]);
  });
});

describe('patch', () => {
  test('undoes an added key and a replaced value when a later write throws', () => {
    const list = [1];
    const target = { inner: { list }, locked: Object.freeze({ a: 1 }) };
    const changes = { inner: { list: [2], added: 1 }, extra: {}, locked: { a: 2 } };
    expectError(TypeError, /^patch: 'a' is read-only/, () => js.patch(target, changes));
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

  test('merges an instance and a mere part of it, either way round, and replaces by a whole', () => {
    class User {
      first = 'a';
      last = 'b';
      get full() {
        return this.first + this.last;
      }
    }
    const [user, other, whole] = [new User(), new User(), { first: 'x', last: 'y', full: 'xy' }];
    const target = {
      user,
      row: { first: '', last: '', age: 1 },
      struct: js.fromEntries([['first', '']]),
      a: new User(),
      b: { first: '' },
    };
    js.patch(target, { user: { first: 'x' }, row: other, struct: other, a: whole, b: other });
    expect([target.user === user, user.full, target.row, js.toTuple(target.struct)]).toEqual([
      true,
      'xb',
      { first: 'a', last: 'b', age: 1 },
      ['a'],
    ]);
    expect([target.a, target.b]).toStrictEqual([whole, other]);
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
