// Inputs whose elements are all wrapped in much the same way, for callbacks that unwrap them.

import { chance, one } from './random.js';
import {
  array,
  element,
  leaf,
  nullish,
  number,
  numerics,
  record,
  type Shape,
  struct,
  tuple,
  typed,
  union,
} from './shapes.js';

/** Wraps a shape. `T` in the type and `V` in the values stand for what is inside. */
const around =
  (type: string, ...values: string[]) =>
  (inner: Shape): Shape => ({
    type: type.replace(/\bT\b/g, () => inner.type),
    value: () => one(values).replace(/\bV\b/g, () => typed(inner)),
  });
const always = (type: string, value: string) => (): Shape => ({ type, value: () => value });

/** Within a family, many wrappers are subtypes of one another. */
const cells = [
  around('Cell<T>', 'new Cell(V)'),
  around('Cell<T>', 'new Cell(V)', 'new Tagged(V)'),
  around('Tagged<T>', 'new Tagged(V)'),
];
const holders = [
  around('{ value: T }', '{ value: V }'),
  around('{ readonly value: T; get(): T }', '{ value: V, get: () => V }'),
  around('{ value: T; more: T }', '{ value: V, more: V }'),
  around('{ value: T; more?: string }', '{ value: V }', "{ value: V, more: 'a' }"),
  around('{ value?: T }', '{ value: V }', '{}'),
  around('{ value: T; get?(): T }', '{ value: V }', '{ value: V, get: () => V }'),
  around(
    "{ kind: 'a'; value: T } | { kind: 'b'; value: null }",
    "{ kind: 'a', value: V }",
    "{ kind: 'b', value: null }",
  ),
];
const functions = [
  around('() => T', '() => V'),
  around('(n: number) => T', '() => V'),
  around('(n?: number) => Promise<Awaited<T>>', '() => Promise.resolve(V)'),
  around('<U>(n: U) => [U, T]', '(n) => [n, V]'),
  always('typeof flip', 'flip'),
];
const promises = [
  around('Promise<Awaited<T>>', 'Promise.resolve(V)'),
  around('Promise<[T]>', 'Promise.resolve([V])'),
];
const lists = [
  around('Array<T>', '[V]', '[V, V]'),
  around('[T]', '[V]'),
  around('readonly [T, string]', "[V, 'a']"),
  around('[T, number?]', '[V]', '[V, 1]'),
];

export function wrappers() {
  const family = one([cells, cells, holders, [...cells, ...holders], functions, promises, lists]);
  const inner = one([leaf, () => element(0), () => element(1), () => one([number, ...numerics])]);
  const wrapped = () => one(family)(inner());
  const item = () => (chance(0.8) ? wrapped() : union(wrapped(), chance(0.7) ? wrapped() : one(nullish)));
  return typed(one([tuple, tuple, record, record, struct, array])(0, item));
}
