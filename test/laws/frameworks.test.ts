import { notDeepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import * as vue from '@vue/reactivity';
import { immerable } from 'immer';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { expectError, js, kinds, valuesOf } from '../kit/kinds.js';
import { jm } from '../kit/shop.js';

const isObject = (value: unknown): value is object => Object(value) === value;

/** Wraps all that is read through it, functions too, as a membrane does. */
const deepProxy = (value: any): any =>
  isObject(value)
    ? new Proxy(value, {
        get(target, key, receiver) {
          const found = Reflect.get(target, key, receiver);
          const fixed = Reflect.getOwnPropertyDescriptor(target, key)?.configurable === false;
          return (fixed && typeof target === 'function') || key === 'constructor' ? found : deepProxy(found);
        },
      })
    : value;

function deepFreeze(value: any, seen = new Set()) {
  if (!isObject(value) || seen.has(value)) return value;
  seen.add(Object.freeze(value));
  for (const key of Reflect.ownKeys(value)) deepFreeze((value as any)[key], seen);
  return value;
}

describe('a spread or a clone', () => {
  const user = { name: 'Ada', password: 'hunter2' };
  const struct = () => js.structOf(user, 'name');
  test.each([
    ['struct', struct],
    ['owned struct', () => js.transform(struct(), String)],
    ['view', () => js.reverseView(struct())],
    ['tuple view', () => js.sliceView(['Ada', 'hunter2'], 0, 1)],
    ['cursor', () => js.begin(struct())],
  ])('of a %s carries no unlisted field, and no internals', (name, make) => {
    expect(JSON.stringify({ ...make() })).toBe(name === 'cursor' ? '{"index":0}' : '{}');
    expect(inspect({ ...make() }, { depth: null, showHidden: true })).not.toContain('hunter2');
    expect(() => structuredClone(make())).toThrow(/could not be cloned/);
  });

  test('of a record view has the listed fields', () => {
    const view = js.filterView(user, (_: unknown, key: string) => key === 'name');
    expect({ ...view }).toStrictEqual({ name: 'Ada' });
    expect(structuredClone(view)).toStrictEqual({ name: 'Ada' });
  });
});

test('matchers tell different cursors apart, and structs with different keys', () => {
  const [one, two] = [[1], [2]];
  expect(js.begin(one)).toEqual(js.prior(js.end(one)));
  for (const [left, right] of [
    [js.begin(one), js.begin(two)],
    [js.begin(one), js.end(one)],
    [js.fromEntries([['a', 1]]), js.fromEntries([['b', 1]])],
    [js.structOf({ a: 1 }, 'a'), js.structOf({ b: 1 }, 'b')],
  ]) {
    expect(left).not.toEqual(right);
    notDeepStrictEqual(left, right);
  }
});

describe.each([
  ["Vue's ref", (value: object) => vue.ref(value).value],
  ['a deep proxy', deepProxy],
])('behind %s', (_, wrap) => {
  test.each(kinds.filter(({ numbersOnly, name }) => !numbersOnly && name !== 'function accessors'))(
    'a $name is read, written and compared',
    ({ make }) => {
      const sequence = wrap(make([1, 2]));
      js.assign(sequence, wrap(make([3, 4])));
      expect(valuesOf(js.transform(sequence, String))).toEqual(['3', '4']);
      expect(js.equal(sequence, make([3, 4]))).toBe(true);
      expect(js.equal(make([3, 5]), sequence)).toBe(false);
    },
  );

  test('cursors and constants work', () => {
    const pair = [1, 2];
    const cursor = js.next(wrap(js.begin(pair)));
    wrap(cursor).value = 5;
    const Header = js.defineStruct(js.constant('magic', [42]));
    expect(pair).toEqual([1, 5]);
    expect(js.toObject(wrap(new Header()))).toEqual({ magic: [42] });
  });
});

test('Vue tracks a struct that it holds', () => {
  const state = vue.ref(js.structOf({ a: 1 }, 'a'));
  const seen = vue.computed(() => js.atKey(state.value, 'a'));
  expect(seen.value).toBe(1);
  js.setAtKey(state.value, 'a', 2);
  expect(seen.value).toBe(2);
});

test('freezing a struct deeply affects nothing else', () => {
  js.configure({ codegen: 'auto' });
  const Row = js.adapt()('a');
  const source = { a: 1 };
  for (const value of [Row(source), js.transform(Row(source), String), js.reverseView(Row(source))])
    deepFreeze(value);
  deepFreeze(js.begin(Row(source)));
  for (let round = 0; round < 1200; round++) {
    js.assign(Row(source), Row({ a: round }));
    expect(js.toObject(js.transform(Row(source), String))).toEqual({ a: `${round}` });
  }
  const forbidden = process.execArgv.includes('--disallow-code-generation-from-strings');
  expect('$transform' in Row(source)).toBe(!forbidden);
});

describe.each([
  ['Vue', vue.reactive, vue.effect],
  ['MobX', mobx.observable, mobx.autorun],
])('%s', (_, observe: any, watch: any) => {
  mobx.configure({ enforceActions: 'never' });
  test.each([
    ['atKey', (state: object) => js.atKey(state, 'later'), undefined, 1],
    ['hasKey', (state: object) => js.hasKey(state, 'later'), false, true],
    ['pick', (state: object) => js.pick(state, 'later'), {}, { later: 1 }],
    ['zip', (state: object) => js.zip({ later: 0 }, state), {}, { later: [0, 1] }],
    ['equal', (state: object) => js.equal({ later: 1 }, state), false, true],
    ['size', js.size, 0, 1],
  ])('tracks a key that %s did not find', (_, read, without, withKey) => {
    const state = observe({});
    const seen: unknown[] = [];
    watch(() => seen.push(read(state)));
    js.setAtKey(state, 'later', 1);
    expect(seen[0]).toEqual(without);
    expect(seen.at(-1)).toEqual(withKey);
    delete state.later;
    expect(seen.at(-1)).toEqual(without);
  });
});

test('a MobX computed is reached by its key', () => {
  const state = mobx.observable({
    n: 2,
    get twice() {
      return this.n * 2;
    },
  });
  expect(js.atKey(state, 'twice')).toBe(4);
  expect(js.hasKey(state, 'twice')).toBe(true);
  expect(js.pick(state, 'twice')).toEqual({ twice: 4 });
});

test.each([
  [
    'throws on unknown keys',
    { get: (target: any, key: any) => (key in target ? target[key] : JSON.parse('')) },
  ],
  [
    'answers every key',
    { get: (target: any, key: any) => target[key] ?? (() => 'anything'), has: () => true },
  ],
])('a record behind a proxy that %s is a record', (_, handler) => {
  const make = () => new Proxy({ a: 1 }, handler);
  const target = { inner: make() };
  js.assign(target, { inner: make() });
  js.assign(make(), make());
  expect(js.entries(make())).toEqual([['a', 1]]);
  expect(js.transform(make(), String)).toEqual({ a: '1' });
  expect(js.equal(target, { inner: { a: 1 } })).toBe(true);
});

test('a data class may have hidden data on its prototype, but no tag', () => {
  class Observed {
    a = 1;
    constructor() {
      mobx.makeAutoObservable(this);
    }
  }
  class Draftable {
    a = 1;
  }
  Object.assign(Draftable.prototype, { [immerable]: true });
  expect(js.toObject(new Observed())).toStrictEqual({ a: 1 });
  expect(js.toObject(new Draftable())).toStrictEqual({ a: 1 });
  expectError(TypeError, /not a sequence/, () => js.size(Object.create({ [Symbol.toStringTag]: 'Texture' })));
});

test('with Object.prototype frozen, its keys are own keys of a result', () => {
  const program = `
    import * as js from './src/index.ts';
    js.configure({ codegen: '${process.env.CODEGEN}' });
    Object.freeze(Object.prototype);
    const record = { constructor: 1, toString: 2 };
    const struct = js.structOf(record, 'constructor', 'toString');
    const added = {};
    js.setAtKey(added, 'constructor', 1);
    js.setAtKey(added, 'toString', 2);
    const same = (value) => value;
    console.log(JSON.stringify([
      added, struct, js.transform(record, same), js.toObject(struct), js.toObject(js.transform(struct, same)),
      js.pick(record, 'constructor', 'toString'), js.eraseKey(record), js.filter(record, 'number'),
      js.concat(record), js.concatView(record), js.evolve(record, { toString: same }), js.zipWith(record, record, same),
      js.defineStruct(js.field('constructor', Number), js.field('toString', Number)).from(record),
    ]));`;
  const printed = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '--eval', program], {
    encoding: 'utf8',
  });
  expect(JSON.parse(printed)).toEqual(new Array(13).fill({ constructor: 1, toString: 2 }));
});

test('a snapshot of a MobX entity may hold its computed value', () => {
  const make = ({ id, count }: any) =>
    mobx.observable({
      id,
      count,
      get double() {
        return this.count * 2;
      },
    });
  const Items = jm.model(js.adapt()('id', 'count', 'double'), make, { id: 'id' });
  const items = [make({ id: 1, count: 1 })];
  const struct = js.structOf({ items }, js.nested('items', jm.listOf(Items)));
  for (const count of [1, 3])
    mobx.runInAction(() => js.assign(struct, { items: [{ id: 1, count, double: count * 2 }] }));
  expect(items[0].double).toBe(6);
});
