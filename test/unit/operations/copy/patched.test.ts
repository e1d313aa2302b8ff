import { expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../../kit/kinds.js';
import { Person } from '../../../kit/writes.js';

const { freeze } = Object;
const state = freeze({
  user: freeze({ name: 'a', home: freeze({ city: 'Oslo', zip: 1 }), pet: freeze({ age: NaN }) }),
  todos: freeze([{ done: false }]),
  seen: new Date(0),
});

test('it copies only the changed path', () => {
  const next = js.patched(state, { user: { home: { city: 'Rome' } } });
  expect(next).toStrictEqual({ ...state, user: { ...state.user, home: { city: 'Rome', zip: 1 } } });
  expect([next.todos === state.todos, next.user.pet === state.user.pet]).toEqual([true, true]);
});

test.each([
  {},
  { user: undefined },
  { user: { name: 'a', pet: { age: NaN } } },
  { todos: [{ done: false }], seen: new Date(0) },
  { user: js.whole(structuredClone(state.user)) },
  state,
])('it gives the source itself for %j', (changes) => {
  expect(js.patched(state, changes)).toBe(state);
});

test('it replaces a list or a leaf, and stores what it is given', () => {
  const changes = { todos: [], seen: new Date(1), added: { n: 1 } };
  const next = js.patched(state, changes);
  for (const [key, value] of Object.entries(changes)) expect(next[key]).toBe(value);
});

test('whole replaces, also below a member that is not there', () => {
  const next = js.patched(state, {
    user: js.whole({}),
    seen: js.whole(undefined),
    added: { inner: js.whole(1) },
  });
  expect(next).toStrictEqual({ user: {}, todos: state.todos, seen: undefined, added: { inner: 1 } });
});

test('a tuple goes by position', () => {
  const pair = freeze([1, freeze({ a: 1, b: 2 })]);
  expect(js.patched(pair, [undefined, { a: 3 }])).toStrictEqual([1, { a: 3, b: 2 }]);
  expectRefusal(RangeError, [2], /place/, () => js.patched(pair, [1, {}, 3]));
});

test('it does not go into an instance, or lose a key to one', () => {
  const [ada, bob] = [new Person(1), new Person(2)];
  expectRefusal(TypeError, ['team', 'lead'], /instance/, () =>
    js.patched({ team: { lead: ada } }, { team: { lead: { age: 1 } } }),
  );
  expectRefusal(TypeError, ['lead', 'nick'], /lost/, () =>
    js.patched({ lead: { id: 1, nick: 'a' } }, { lead: bob }),
  );
  for (const lead of [ada, { id: 1 }, null]) expect(js.patched({ lead }, { lead: bob }).lead).toBe(bob);
  expect(js.patched({ lead: ada }, { lead: js.whole({ id: 3 }) })).toStrictEqual({ lead: { id: 3 } });
});

test('keys are data, and a dictionary keeps its lack of a prototype', () => {
  const text = '{"__proto__":{"x":1},"constructor":{"y":2}}';
  const next = js.patched({}, JSON.parse(text));
  expect([JSON.stringify(next), next.x]).toEqual([text, undefined]);
  expect(Object.getPrototypeOf(js.patched(Object.create(null), { a: 1 }))).toBe(null);
});

test('a source or changes of another sort are refused, and so is a cycle', () => {
  for (const source of [null, new Person(1), js.structOf({ a: 1 }, 'a')])
    expectError(TypeError, /record/, () => js.patched(source, {}));
  expectError(TypeError, /record/, () => js.patched({}, []));
  expectError(TypeError, /array/, () => js.patched([], {}));
  const [one, other]: any[] = [{}, {}];
  [one.next, other.next] = [one, other];
  expectError(RangeError, /cycl/, () => js.patched(one, other));
});
