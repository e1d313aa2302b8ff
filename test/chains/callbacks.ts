// Random tests and callbacks, which know nothing of the elements that they will meet.

import { any, between, chance, one, times } from './random.js';
import { given, list, quoted } from './shapes.js';
import { type Now } from './source.js';

const typeNames = [
  "'string'",
  "'number'",
  "'string'",
  "'number'",
  "'boolean'",
  "'undefined'",
  "'object'",
  "'object'",
  "'function'",
  "'bigint'",
  "'symbol'",
];
const classes = ['Date', 'Cat', 'Kitten', 'Array', 'Set', 'Promise', 'Uint8Array', 'Function'];
const guards = [
  "(v) => typeof v === 'string'",
  "(v) => typeof v !== 'number'",
  "(v) => typeof v === 'object'",
  '(v) => v !== undefined',
  '(v) => v != null',
  '(v) => v === null',
  'Array.isArray',
  '(v) => v instanceof Cat',
  '(v) => v === true',
  '(v) => !!v',
  '(v) => v',
  "(v«: unknown»)«: v is 'a' | 1» => v === 'a' || v === 1",
  "(v«: unknown»)«: v is string | number» => typeof v === 'string' || typeof v === 'number'",
  '«<T,>»(v«: T»)«: v is NonNullable<T>» => v != null',
  '(v«: unknown»)«: v is null | undefined» => v == null',
  '() => true',
  '() => false',
  "(v, k) => String(k) < 'b' && String(k) !== '1'",
  'Number.isInteger',
];

export function test() {
  const plain = () => one(chance(0.7) ? typeNames : classes);
  const [first, second] = [one(typeNames), one(typeNames)];
  return any(
    plain,
    plain,
    plain,
    plain,
    () => one(guards),
    () => one(guards),
    () => one(guards),
    () => one([given(`${first} | ${second}`, first), `either(${one(classes)}, ${one(classes)})`]),
  );
}

export const results = [
  'v',
  '[v]',
  '({ v })',
  '[v, v] «as const»',
  '() => v',
  'new Set([v])',
  'Promise.resolve(v)',
  'String(v)',
  'typeof v',
  'v ?? 0',
  'v || null',
  'v && 1',
  'null',
  '(v ? [v] : null)',
  "(typeof v === 'string' ? v.length : v)",
  "(typeof v === 'number' ? 'a' : v)",
  '(v === undefined ? [] : [v])',
  '({ a: [v], b: 1 })',
  '[v, 1]',
  '(Array.isArray(v) ? v.length : v)',
  'boxed(boxed(v))',
  '(v instanceof Date ? 1 : v)',
  "given«<string | number>»('a')",
  '[v, given«<number>»(1)] «as const»',
  '{}',
  'pushBack([v], 1)',
  "fromEntries([['v', v]])",
  'reverseView([v, 1])',
  'new Map([[1, v]])',
  '({ get: () => v })',
  '(v == null ? undefined : { v })',
  '(v !== null ? { v } : 0)',
  '(v === null ? 0 : v)',
  '(typeof v === "object" ? [v] : 0)',
  '(v === true ? 1 : v)',
  '(typeof v === "function" ? 0 : { v })',
  '(v ? 0 : [v])',
  '(v instanceof Cat ? [v] : null)',
  '(isSequence(v) ? [v] : { v })',
  'Object.freeze([v])',
  'Promise.all([v])',
  'new Cell(v)',
  'new Tagged([v])',
  'new Cell(new Cell(v))',
  '(v ? new Cell(v) : v)',
  '[[v], []]',
];
const looks = [
  'v.a',
  'v?.a',
  'v && v.a',
  'v?.a ?? v',
  '[v, v.a] «as const»',
  '[...v]',
  '[0, ...v] «as const»',
  'v.length',
  'v + v',
  'v + 1',
  '!v',
  'v.slice(1)',
  'size(v)',
  'reverse(v)',
  'at(v, 0)',
  'back(v)',
  'keys(v)',
  "atKey(v, 'a')",
  "pick(v, 'a')",
  "filter(v, 'number')",
  'transform(v, (w) => [w])',
  'transform([1, null], (w) => [v, w] «as const»)',
  'concat(v, v)',
  'flatten([v])',
  "filter([v], 'string')",
  'zip([v], [v])',
  '(v && [v]) || 0',
];
const keyResults = [
  'k',
  '[k, v] «as const»',
  '({ k, v })',
  '[k, v]',
  '`${k}` «as const»',
  '(String(k) < "b" ? v : k)',
];

export function callback() {
  const arrow = () => `(v) => ${one(chance(0.7) ? results : looks)}`;
  const cases = () =>
    times(between(1, 2), () => `on(${one(chance(0.8) ? [...typeNames, ...classes] : guards)}, ${arrow()})`);
  return any(
    arrow,
    arrow,
    arrow,
    () => `(v, k) => ${one(keyResults)}`,
    () => `overload(${list([...cases(), arrow()])})`,
    () =>
      one([
        'boxed',
        'String',
        'async (v) => v',
        'async (v) => [v]',
        'async (v) => [await v]',
        'async «<T,>»(v«: T») => ({ got: await v })',
        '«<T,>»(v«: T») => [v]',
        'lambda«<Wrap>»((v, k) => [k, v])',
        '(...all) => all',
        '(v, k, more = 1) => more',
        'either((v«: unknown») => 1, (v«: unknown») => "a")',
        `overload(${list(cases())})`,
        'isText',
        'twice',
        'Array.of',
        'Number',
        'Boolean',
        '«<T, K>»(v«: T», k«: K») => ({ k, v })',
        'fused((...all«: unknown[]») => all.length)',
        'keys',
        'toTuple',
        'reverse',
        'size',
        'flatten',
        '({ a, ...rest }) => rest',
        '([head, ...tail]) => tail',
        '({ a = 1 }) => a',
      ]),
  );
}

export function evolvers({ kind, size, keys }: Now) {
  const fn = () =>
    chance(0.8)
      ? `(v) => ${one(results)}`
      : one([
          'undefined',
          'boxed',
          'String',
          'either(String, undefined)',
          'either(undefined, boxed)',
          '(v, k) => k',
        ]);
  const named = (kind === 'tuple' ? times<PropertyKey>(size, (at) => at) : keys)
    .filter(() => chance(0.5))
    .map((name) => (typeof name === 'symbol' ? '[sym]' : quoted(name)));
  if (kind !== 'record' && chance(0.3)) return `[${list(times(between(0, size), fn))}]`;
  if (chance(0.1))
    return given(
      one(['Record<string, () => 1>', `{ ${named[0] ?? 'a'}?: () => 1 }`]),
      named.length && chance(0.5) ? `{ ${named[0]}: () => 1 }` : '{}',
    );
  return `{ ${list(named.map((name) => `${name}: ${fn()}`))} }`;
}
