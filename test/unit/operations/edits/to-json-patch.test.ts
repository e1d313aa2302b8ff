import { expect, test } from 'vitest';
import { expectError, js } from '../../../kit/kinds.js';

test('escapes a key, and refuses a symbol', () => {
  expect(js.toJsonPatch(js.diff({ 'a/b': { '~1': 1, '': 1 } }, { 'a/b': { '~1': 2 } }))).toStrictEqual([
    { op: 'replace', path: '/a~1b/~01', value: 2 },
    { op: 'remove', path: '/a~1b/' },
  ]);
  expectError(TypeError, /^toJsonPatch: .*symbol/, () =>
    js.toJsonPatch(js.diff({}, js.fromEntries([[Symbol('id'), 1]]))),
  );
});

test('removes items from the end, and adds them from the front, whichever way the diff goes', () => {
  const changes = js.diff([[0, 1, 2], [0]], [[0], [0, 1, 2]]);
  const steps = (given: unknown) => js.toJsonPatch(given).map(({ op, path }: any) => `${op} ${path}`);
  expect(steps(changes)).toEqual(['remove /0/2', 'remove /0/1', 'add /1/1', 'add /1/2']);
  expect(steps(js.invertDiff(changes))).toEqual(['remove /1/2', 'remove /1/1', 'add /0/1', 'add /0/2']);
});

test('writes undefined as JSON does, and gives plain copies', () => {
  const after = {
    list: [undefined],
    blank: undefined,
    added: js.fromEntries([
      ['a', [undefined]],
      ['b', undefined],
    ]),
  };
  expect(js.toJsonPatch(js.diff({ list: [1] }, after))).toStrictEqual([
    { op: 'replace', path: '/list/0', value: null },
    { op: 'add', path: '/added', value: { a: [null] } },
  ]);
  expect(js.toJsonPatch(js.diff([], {}))).toStrictEqual([{ op: 'replace', path: '', value: {} }]);
});

test('refuses a Set, which JSON would send as {}', () => {
  expectError(TypeError, /^toJsonPatch: .*Set.*codec/, () =>
    js.toJsonPatch(js.diff({}, { held: [new Set([1])] })),
  );
});
