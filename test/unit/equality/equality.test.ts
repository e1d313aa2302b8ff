import * as vue from '@vue/reactivity';
import * as immer from 'immer';
import * as mobx from 'mobx';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { expectRefusal, js } from '../../kit/kinds.js';
import { jm } from '../../kit/shop.js';

/** What each operation says: whether the two are the same. */
const verdicts = (left: unknown, right: unknown) => [
  js.equal([left], [right]),
  js.hash([left]) === js.hash([right]),
  js.compare([left], [right]) === 0,
  js.includes([left], right),
  js.diff([left], [right]).length === 0,
];
const all = (verdict: boolean) => new Array(5).fill(verdict);

test.each<[string, (n: number) => object]>([
  ['Date', (n) => new Date(n)],
  ['Map', (n) => new Map([['a', [n]]])],
  ['Set', (n) => new Set([[n]])],
  ['URL', (n) => new URL(`https://example.com/${n}`)],
  ['RegExp', (n) => new RegExp(`${n}`)],
  ['ArrayBuffer', (n) => Uint8Array.of(n).buffer],
  ['typed array', (n) => Int16Array.of(n)],
  ['boxed number', (n) => Object(n)],
  ['Temporal value', (n) => new Temporal.PlainDate(2030, 1, n)],
])('a %s goes by its content, in a write too', (_, make) => {
  expect([verdicts(make(1), make(1)), verdicts(make(1), make(2))]).toEqual([all(true), all(false)]);
  const held = make(1);
  expect(js.patch({ held }, { held: make(1) }).held).toBe(held);
  expect(verdicts(js.patch({ held }, { held: make(2) }).held, make(2))).toEqual(all(true));
});

test.each<[string, (state: any, use: (state: any) => void) => unknown]>([
  ['Vue', (state, use) => use(vue.reactive(state))],
  ['MobX', (state, use) => use(mobx.observable(state))],
  ['immer', (state, use) => (immer.enableMapSet(), immer.produce(state, use))],
])('a Set of objects goes by its content in %s', (_, observe) => {
  mobx.configure({ enforceActions: 'never' });
  const make = (n: number) => [new Set([[n], [0]])];
  expect.assertions(2);
  observe(make(1), (state) => {
    expect(verdicts(state, make(1))).toEqual(all(true));
    [...state[0]][0][0] = 2;
    expect([verdicts(state, make(1)), verdicts(state, make(2))]).toEqual([all(false), all(true)]);
  });
});

test('typed arrays of two classes differ', () => {
  const [one, other] = [[Int8Array.of(4)], [Int16Array.of(4)]];
  expect([js.equal(one, other), js.includes(one, other[0]), js.diff(one, other).length]).toEqual([
    false,
    false,
    1,
  ]);
});

test('one instant in two zones has an order that agrees with equal', () => {
  const [paris, tokyo] = ['Europe/Paris', 'Asia/Tokyo'].map((zone) => [new Temporal.ZonedDateTime(0n, zone)]);
  expect(js.equal(paris, tokyo)).toBe(false);
  expect([js.compare(paris, tokyo), js.compare(tokyo, paris)].sort()).toEqual([-1, 1]);
});

test('the error of compare has the whole path', () => {
  const Table = js.adapt()(js.nested('rows', js.adapt()('cell')));
  const [one, other] = [1, 'a'].map((n) => Table({ rows: [{ cell: 0 }, { cell: [0, n] }] }));
  expectRefusal(TypeError, ['rows', 1, 'cell', 1], /no order/, () => js.compare(one, other));
});

test.each(['toPlain', 'equal', 'hash', 'compare', 'diff'])(
  'an error from a codec has the path, in %s',
  (name) => {
    const Broken = jm.codec(() => JSON.parse('no'), Object);
    const Table = js.adapt()(js.nested('rows', js.adapt()(js.nested('at', Broken))));
    const table = () => Table({ rows: [{ at: {} }] });
    expectRefusal(SyntaxError, ['rows', 0, 'at'], /JSON/, () => js[name](table(), table()));
  },
);
