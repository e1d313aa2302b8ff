// The ways to spell one change, for tests that hold for each of them.

import { js } from './kinds.js';

type Verb = (target: any, path: (string | number)[], value: unknown) => unknown;

/** The plain form of a target, with one value changed. */
function changed(...[target, path, value]: Parameters<Verb>) {
  const plain = js.toPlain(target);
  path.slice(0, -1).reduce((held, key) => held[key], plain)[path[path.length - 1]] = value;
  return plain;
}

/** Each gives the place at `path` a new value. */
export const verbs: [name: string, write: Verb][] = [
  ['assign', (target, ...change) => js.assign(target, changed(target, ...change))],
  ['patch', (target, ...change) => js.patch(target, changed(target, ...change))],
  ['setAtPath', js.setAtPath],
  [
    'applyDiff',
    (target, ...change) => js.applyDiff(target, js.diff(js.toPlain(target), changed(target, ...change))),
  ],
];

/** Each gives the target a whole plain form. */
export const wholeVerbs: [name: string, write: (target: any, plain: any) => unknown][] = [
  ['assign', js.assign],
  ['patch', js.patch],
  ['applyDiff', (target, plain) => js.applyDiff(target, js.diff(js.toPlain(target), plain))],
];

/** A member that goes through functions to the property `key`. `hear` is told of each value, and may refuse it. */
export const behindSetter = (key: string, hear: (value: any, owner: any) => unknown = () => {}) =>
  js.accessor(
    key,
    (owner: any) => owner[key],
    (owner: any, value: unknown) => (hear(value, owner), (owner[key] = value)),
  );

/** A member that gives 0 and refuses all else. Listed last, it makes a write fail at its end. */
export const failing = js.accessor(
  'fails',
  () => 0,
  (_: unknown, value: unknown) => {
    if (value) throw new SyntaxError('refused');
  },
);
