import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test('swaps the sides and the order, and leaves its input alone', () => {
  const changes = js.diff({ a: 1, b: 2 }, { a: 3, c: 4 });
  const saved = js.toPlain(changes);
  expect(js.invertDiff(changes)).toStrictEqual([
    { kind: 'removed', path: ['c'], before: 4, after: undefined },
    { kind: 'added', path: ['b'], before: undefined, after: 2 },
    { kind: 'changed', path: ['a'], before: 3, after: 1 },
  ]);
  expect([changes, js.invertDiff(js.invertDiff(changes))]).toStrictEqual([saved, saved]);
});

test('refuses what is no list of changes', () => {
  expectError(TypeError, /^invertDiff: change 0/, () => js.invertDiff([{ kind: 'constructor', path: [] }]));
  expectError(TypeError, /^invertDiff: change 0/, () => js.invertDiff(new Array(1)));
});
