import { computed, reactive } from '@vue/reactivity';
import { expect, test } from 'vitest';
import { js } from '../../../kit/kinds.js';

const symbol = Symbol();
const candidates = [
  'a',
  'b',
  'hidden',
  'extra',
  'length',
  '__proto__',
  'toString',
  '0',
  '1',
  '2',
  '01',
  '-1',
  '0.5',
  '',
  symbol,
];

test.each([
  {
    name: 'a record',
    source: Object.defineProperty({ a: undefined, 1: 1, [symbol]: 2 }, 'hidden', { value: 3 }),
  },
  { name: 'a record with its own __proto__', source: JSON.parse('{ "__proto__": 1 }') },
  { name: 'a record with no prototype', source: Object.assign(Object.create(null), { b: 1 }) },
  { name: 'an array', source: Object.assign(new Array(2), { 1: 'a', extra: true }) },
])('in $name, it holds for just the keys of keysOf', ({ source }) => {
  expect(new Set(candidates.filter((key) => js.isKeyOf(source, key)))).toEqual(new Set(js.keysOf(source)));
});

test('a number stands for its text', () => {
  expect([js.isKeyOf({ 1: 'a' }, 1), js.isKeyOf(['a'], 0), js.isKeyOf(['a'], 1)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('Vue learns of a key that comes or goes', () => {
  const state = reactive<{ later?: number }>({});
  const has = computed(() => js.isKeyOf(state, 'later'));
  expect(has.value).toBe(false);
  state.later = 1;
  expect(has.value).toBe(true);
  delete state.later;
  expect(has.value).toBe(false);
});
