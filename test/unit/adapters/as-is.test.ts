import { expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { areSame, jm } from '../../kit/shop.js';
import { wholeVerbs } from '../../kit/verbs.js';

const Views = js.adapt()(js.nested('cache', js.asIs));

test('is not copied, and is compared by identity', () => {
  const cache = { n: 1 };
  const [one, same, other] = [cache, cache, { n: 1 }].map((each) => Views({ cache: each }));
  expect(js.toPlain(one).cache).toBe(cache);
  expect([js.equal(one, same), js.equal(one, other), js.diff(one, same)]).toEqual([true, false, []]);
  expect(js.diff(one, other).map(({ path, before }: any) => [path, before === cache])).toEqual([
    [['cache'], true],
  ]);
  expect(js.hash(one)).toBe(js.hash({ cache }));
});

test.each([js.assign, js.patch])('is replaced by reference, and not written into', (write) => {
  const [old, cache] = [{ a: 1 }, { b: 2 }];
  const view = { cache: old };
  write(Views(view), { cache });
  expect([view.cache === (cache as object), old]).toEqual([true, { a: 1 }]);
});

test('ends a path', () => {
  expectRefusal(TypeError, ['cache'], /path/, () => js.setAtPath(Views({ cache: { n: 1 } }), 'cache.n', 2));
});

test('is put back by an undo, which leaves its inside alone', () => {
  const cache = { n: 1 };
  const view = { cache };
  const undo = js.checkpoint(Views(view));
  view.cache = { n: 1 };
  cache.n = 2;
  undo();
  expect([view.cache === cache, cache.n]).toEqual([true, 2]);
});

test.each(wholeVerbs.slice(0, 2))('tells equal items of a list apart, in %s', (_, write) => {
  const views = [{ cache: {} }, { cache: {} }];
  const state = { views: [...views] };
  write(js.structOf(state, js.nested('views', Views)), { views: [{ ...views[1] }, { ...views[0] }] });
  expect(areSame(state.views, views.reverse())).toBe(true);
});

test('cannot be listed by a model', () => {
  expectError(TypeError, /asIs/, () => jm.fromPlain(jm.model(Views, Object), { cache: {} }));
});
