// Steps whose callbacks take their elements apart.

import { partner, write } from './arguments.js';
import { any, chance, one } from './random.js';
import { number } from './shapes.js';
import type { Now } from './source.js';

/** Callbacks for one family of elements. */
interface Forms {
  suits: (element: object) => boolean;
  /** Tests for `on` that such elements may pass. */
  tests: string[];
  /** Bodies of a plain arrow over `v`. */
  bodies: string[];
  /** Whole functions. */
  whole: string[];
  /** Functions over an element and its partner. */
  pairs: string[];
  /** Functions that give a replacement for the element. */
  updates: string[];
}

const holders: Forms = {
  suits: (element) => 'value' in element,
  tests: ["'object'", 'Cell', 'Tagged'],
  bodies: [
    'v.value',
    'v.value',
    "v['value']",
    'v?.value',
    '[v.value]',
    '[v, v.value] «as const»',
    'v.value ?? 0',
    'v && v.value',
    '(«<T,>»(held«: { value: T }») => [held.value])(v)',
    'new Cell(v.value)',
    '() => v.value',
    'v.more',
    'v.get?.()',
    "('more' in v ? v.more : v.value)",
    "(v.kind === 'a' ? v.value : 0)",
    '(v instanceof Cell ? null : v.value)',
    'held(v)',
    "atKey(v, 'value')",
    "(typeof v.value === 'number' ? [v.value] : v.value)",
  ],
  whole: [
    '({ value }) => value',
    '({ value }) => [value]',
    '({ value = 1 }) => value',
    'async (v) => [await v.value]',
    'held',
    '«<T,>»(v«: { value: T }») => [v.value]',
    '«<T,>»(v«: { value?: T }») => v.value',
    '«<T extends { value: unknown }>»(v«: T»)«: T["value"]» => v.value',
  ],
  pairs: [
    '(v, w) => [v.value, w] «as const»',
    '«<A, B>»(v«: { value: A }», w«: B») => ({ v: v.value, w })',
    '(v, w) => v.value !== w',
  ],
  updates: ['«<T,>»(v«: { value: T }») => ({ value: v.value })', '(v) => ({ value: v.value })'],
};

const cells: Forms = {
  suits: (element) => 'pair' in element,
  tests: ['Cell', 'Cell', 'Tagged'],
  bodies: [
    'v.get()',
    '[v.get()]',
    'v.read()',
    'v.read(true)',
    'v.pair(1)',
    'v.pair(v)',
    'v.map((w) => [w])',
    'v.map(String)',
    'v.map(boxed).value',
    'v.tag',
    '(v instanceof Tagged ? v.tag : v.value)',
    '(v instanceof Tagged ? null : v)',
  ],
  whole: [
    '«<T,>»(v«: Cell<T>») => v.value',
    '«<T,>»(v«: Cell<T>») => new Set([v.get()])',
    '«<T,>»(v«: Tagged<T>») => v.read(true)',
    '«<T,>»(v«: Cell<T> | null | undefined») => v?.value',
    '«<T, K>»(v«: Cell<T>», k«: K») => v.pair(k)',
  ],
  pairs: [
    '«<S,>»(v«: Cell<S>», w«: S») => [v.value, w]',
    '«<A, B>»(v«: Cell<A>», w«: B») => v.pair(w)',
    '«<S,>»(v«: Cell<S>», w«: Cell<S>») => w.value',
    '(v, w) => v.pair(w)',
  ],
  updates: [
    '«<T,>»(v«: Cell<T>») => new Cell(v.value)',
    '(v) => new Cell(v.value)',
    '«<T,>»(v«: Cell<T>») => v.map((w) => [w])',
  ],
};

const functions: Forms = {
  suits: (element) => typeof element === 'function',
  tests: ["'function'"],
  bodies: [
    'v()',
    'v(1)',
    'v(1)',
    '[v(1)]',
    'v?.(1)',
    "v('a')",
    '() => v(1)',
    'new Cell(v(1))',
    'v.call(null, 1)',
  ],
  whole: [
    'async (v) => [await v(1)]',
    '«<R,>»(v«: (n: number) => R») => v(1)',
    '«<R,>»(v«: () => R») => [v()]',
    'async «<R,>»(v«: () => Promise<R>») => ({ got: await v() })',
  ],
  pairs: [
    '(v, w) => v(w)',
    '«<A, R>»(v«: (n: A) => R», w«: A») => v(w)',
    '«<S,>»(v«: (n: S) => S», w«: S») => v(w)',
  ],
  updates: ['«<R,>»(v«: (n: number) => R») => () => v(1)'],
};

const promises: Forms = {
  suits: (element) => element instanceof Promise,
  tests: ['Promise'],
  bodies: ['v.then((w) => [w])', 'v.then(boxed)', 'Promise.all([v, 1])', 'awaitAll([v])'],
  whole: [
    'async (v) => [await v]',
    'async (v) => new Cell(await v)',
    'async «<T,>»(v«: Promise<T>») => ({ got: await v })',
  ],
  pairs: ['async (v, w) => [await v, w] «as const»'],
  updates: ['«<T,>»(v«: Promise<T>») => v.then((w) => w)'],
};

// Every index here is there in a list that is not empty: TypeScript does not check the index of an array.
const lists: Forms = {
  suits: (element) => Array.isArray(element) && element.length > 0,
  tests: ['Array', 'Array.isArray'],
  bodies: [
    'v[0]',
    '[v[0]]',
    'v.at(1)',
    'v.length',
    'v.map((w) => [w])',
    'new Set(v)',
    'at(v, 0)',
    'at(v, -1)',
    'reverse(v)',
    'transform(v, (w) => [w])',
    'transform(v, (w) => new Cell(w))',
    'pushBack(v, 1)',
    "filter(v, 'number')",
    'zip(v, v)',
  ],
  whole: [
    '([first]) => [first]',
    '«<T,>»(v«: T[]») => new Set(v)',
    '«<T,>»(v«: readonly T[]») => v.at(1)',
    '«<A, B>»(v«: readonly [A, B]») => ({ a: v[0], b: v[1] })',
    '«<T extends readonly unknown[]>»(v«: T») => reverse(v)',
  ],
  pairs: ['«<T,>»(v«: readonly T[]», w«: T») => [...v, w]', '(v, w) => pushBack(v, w)'],
  updates: ['«<T,>»(v«: T[]») => [...v, ...v]', '(v) => [v[0]]'],
};

/** The families of all the elements, apart from `null` and `undefined`. */
function familiesOf({ elements }: Now) {
  const present = elements.filter((element) => element !== null && element !== undefined);
  const families = present.length ? [holders, cells, functions, promises, lists] : [];
  return families.filter(({ suits }) => present.every((element) => suits(Object(element))));
}

export const canUnwrap = (now: Now) => familiesOf(now).length > 0;

export function unwrap(now: Now) {
  const { tests, bodies, whole, pairs, updates } = one(familiesOf(now));
  const callback = () => (chance(0.65) ? `(v) => ${one(bodies)}` : one(whole));
  const handlers = () =>
    `overload(on(${one(tests)}, ${callback()}), (v) => ${one(['v', 'null', 'new Cell(v)'])})`;
  const other = () =>
    any(
      () => partner(now),
      () => partner(now, () => number),
      () => `transform($, ${callback()})`,
    );
  return any(
    () => `transform($, ${callback()})`,
    () => `transform($, ${callback()})`,
    () => `transformView($, ${callback()})`,
    () => `transform($, ${handlers()})`,
    () => `zipWith($, ${other()}, ${one(pairs)})`,
    () =>
      chance(0.5) ? `transform($, ${callback()})` : one(write([() => `update($, ${one(updates)})`]))(now),
  );
}
