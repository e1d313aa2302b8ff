// What a callback may do with its element, and the elements to try it on. Most combinations are nonsense, and the
// compiler refuses them however the callback is written.

const prelude = `
import { on, overload, transform, update, type Value, zipWith } from 'fusion-seq';
interface User { id: number }
interface Admin extends User { level: number }
enum Mode { Read, Write, Append }
interface Field<Value> { value: Value }
declare class Cell<Value> { #seen: number; value: Value; get(): Value; set(value: Value): void }
declare function unwrap<Value>(field: { value: Value }): Value;
declare function getOf<Value>(source: { get(): Value }): Value;
declare function innerOf<Value>(outer: { inner: { value: Value } }): Value;
declare function first<Value>(row: readonly [Value, ...unknown[]]): Value;
declare function called<Value>(load: () => Value): Value;
declare function watch<Value>(field: { value: Value }, listener: (value: Value) => void): void;
declare function prop<Owner, Name extends keyof Owner>(owner: Owner, name: Name): Owner[Name];
declare function either<Value>(one: Value, other: Value): Value;
declare function unreachable(value: never): never;
declare function isText(value: unknown): value is string;
declare function assertPresent<Value>(value: Value): asserts value is NonNullable<Value>;
declare function isPresent<Value>(value: Value): value is NonNullable<Value>;
declare function has<Owner, Name extends string>(owner: Owner, name: Name): owner is Owner & Record<Name, unknown>;
declare function isDisposable(value: unknown): value is { dispose(): number };
declare function isLabelled(value: unknown): value is Field<string> & { label: string };
declare function isTextField(value: unknown): value is Field<string>;
declare function isField<Value>(value: Field<Value> | Value): value is Field<Value>;
declare function toValue<Value>(source: Value | Field<Value> | (() => Value)): Value;
declare function required<Value>(field: { value?: Value | null }): Value;
declare function read<Value>(cell: Cell<Value>): Value;
declare function readOnly<Value>(field: Readonly<Field<Value>>): Value;
declare function valueOf<Owner extends { value: unknown }>(owner: Owner): Owner['value'];
declare function show(value: string): 'text';
declare function show(value: unknown): 'text' | 'other';
declare function must<Value>(value: Value | null | undefined): Value;
declare const labels: Record<'a' | 'b' | 'c' | 'd', string>;
declare const byName: Record<string, number>;`;

/** What two elements hold. */
const pairs = [
  ['number', 'string'],
  ['boolean', 'string'],
  ['boolean', 'number'],
  ['boolean', 'Date'],
  ['true', 'false'],
  ["'a'", "'c'"],
  ["'a'", 'number'],
  ["'a' | 'b'", "'c' | 'd'"],
  ["'a' | 'b'", 'number'],
  ["'a' | 'b'", 'string'],
  ['1 | 2', '2 | 3'],
  ['Mode.Read | Mode.Write', 'Mode'],
  ['`a${string}`', '`b${string}`'],
  ['null', 'string'],
  ['undefined', 'User'],
  ['string', 'string | null'],
  ['string | null', 'string | undefined'],
  ['string | undefined', 'number | undefined'],
  ['Admin | null', 'User'],
  ['Admin', 'User'],
  ['User', 'Admin'],
  ['number', 'number | string'],
  ['number', 'unknown'],
  ['number[]', 'string[]'],
  ['Date', 'RegExp'],
];

interface Family {
  /** The type of the first or second element, if it holds `held`. */
  element: (held: string, second: boolean) => string;
  /** How a callback reads that from `f`. */
  read: string;
  callbacks: string[];
  /** The call, if it is not `transform`. */
  call?: (subject: string, callback: string) => string;
  /** All that the callback knows of its element, if that is not `Value` of the sequence. */
  bound?: string;
  /** The pairs to try, if not all. */
  pairs?: string[][];
}

/** With `$` for the read. */
const uses = [
  '$',
  '[$, $]',
  '({ held: $ })',
  '$ ?? 0',
  '$ || 0',
  '!$',
  '$!',
  '$?.toString()',
  '`${$}`',
  '$ + 1',
  '$ * 2',
  '-$',
  '$ > 1',
  '$.length',
  '$?.id',
  "$ === 'a'",
  '$ === true',
  '$ === Mode.Read',
  '$ as string',
  '$ as Admin',
  '$ satisfies string | null | undefined',
  'labels[$]',
  'byName[$]',
  '({ [$]: 1 })',
  '({ ...$ })',
  '[...$]',
  'Object.keys($)',
  "['a', 'b'].includes($)",
  'new Set([$]).has($)',
  'either($, $)',
  "either($, 'a')",
  "either('a', $)",
  'either($, null)',
  'either(null, $)',
  'show($)',
  'must($).toString()',
  'new Date($)',
  'Math.abs($)',
  'JSON.stringify($)',
  'isPresent($) ? $ : 0',
  '$ in byName',
  '$ === $',
  '(async () => await $)()',
  '{ for (const item of $) return item; }',
  '{ const { id, ...rest } = $; return [id, rest]; }',
  '{ const all = []; all.push($); return all; }',
  '{ const held: string | number = $; return held; }',
  '{ let held = $; held = null; return held; }',
  '{ let held = $; held += 1; return held; }',
  'Promise.resolve($).then((held) => held)',
  '{ const held = $; return typeof held === "string" ? held.trim() : held; }',
  '{ const held = $; return isText(held) ? held.trim() : held?.toFixed(); }',
  '{ const held = $; return held instanceof Date ? held.getTime() : held.source; }',
  "{ const held = $; return 'level' in held ? held.level : held.id; }",
  '{ const held = $; return Array.isArray(held) ? held.length : held; }',
  '{ const held = $; assertPresent(held); return held.toString(); }',
  '{ const held = $; return held === null ? 0 : held.length; }',
  '{ const held = $; return held === undefined ? 0 : held.toString(); }',
  '{ const held = $; return held === true || held === false ? 0 : held.length; }',
  "{ const held = $; return held === 'a' || held === 'b' ? labels[held] : held.toFixed(); }",
  "{ let held = $; held = 'a'; return held; }",
  '{ let held = $; held ??= $; return held; }',
  '{ const all = [$]; all.push($); return all; }',
  "{ const all = [$]; all.push('a'); return all.length; }",
  "((): number => { switch ($) { case 'a': case 'b': return 1; case 'c': case 'd': return 2; } })()",
  "{ const held = $; switch (held) { case 'a': case 'b': case 'c': case 'd': return 1; default: return unreachable(held); } }",
  '{ const held = $; switch (held) { case 1: case 2: return held * 2; case 3: return 0; } }',
];

const tests = [
  '$ === true',
  "$ === 'a'",
  "$ === 'c'",
  '$ === 1',
  '$ === null',
  '$ === undefined',
  '$ == null',
];
const narrowings = (owner: string, one: string, other: string) => [
  ...[...tests, '$', '!$', "typeof $ === 'string'", "typeof $ === 'boolean'"].flatMap((test) => [
    `${test} ? ${owner}${one} : 0`,
    `${test} ? ${owner}${other} : 0`,
    `${test} ? 0 : ${owner}${one}`,
    `${test} ? 0 : ${owner}${other}`,
  ]),
  `$ === true || $ === false ? ${owner}${one} : ${owner}${other}`,
  `{ switch ($) { case 'a': case 'b': return ${owner}${one}; default: return ${owner}${other}; } }`,
  `{ switch ($) { case true: case false: return ${owner}${one}; default: return ${owner}${other}; } }`,
  `{ const isOn = $ === true; return isOn ? ${owner}${one} : 0; }`,
];
const whole = [
  'unwrap(f)',
  '[unwrap(f), f.value]',
  'unwrap(f)?.toString()',
  'watch(f, (held) => String(held))',
  "prop(f, 'value')",
  'unwrap({ ...f })',
  'Object.values(f)',
  'Object.entries(f).length',
  'Object.assign({}, f).value',
  'structuredClone(f).value',
  '[f].map(unwrap)',
  '{ const { value, ...rest } = f; return [value, rest]; }',
  '{ const copy: typeof f.value = f.value; return copy; }',
  '{ f.value = f.value; }',
  "{ f.value = 'a'; }",
  '{ f.value = null; }',
  '{ f.value = !f.value; }',
  "{ f.value ??= 'a'; }",
  '{ f.value++; }',
  "{ if (typeof f.value === 'string') f.value = f.value.trim(); }",
  '{ f = f; return f.value; }',
  '({ value }) => [value]',
  '({ value, ...rest }) => [value, rest]',
  'toValue(f)',
  'required(f)',
  'readOnly(f)',
  'valueOf(f)',
  'isField(f) ? f.value : 0',
  'isPresent(f) ? f.value : 0',
  "has(f, 'label') ? [f.label, f.value] : 0",
  'isDisposable(f) ? [f.dispose(), f.value] : 0',
  'isLabelled(f) ? f.label + f.value : 0',
  'isTextField(f) ? f.value.trim() : f.value',
  'isTextField(f) ? unwrap(f) : 0',
  "'label' in f ? [f.label, unwrap(f)] : 0",
  'f instanceof Cell ? unwrap(f) : 0',
  '{ const same = f; return unwrap(same); }',
  '{ for (const key in f) return f[key]; }',
  '({ ...f, touched: true })',
  'either(f, f)',
  'new Map([[f, 1]]).get(f)',
  'new WeakSet([f]).has(f)',
];

const families: Record<string, Family> = {
  interface: { element: (held) => `Field<${held}>`, read: 'f.value', callbacks: [...uses, ...whole] },
  class: {
    element: (held) => `Cell<${held}>`,
    read: 'f.get()',
    callbacks: [
      ...uses,
      ...whole,
      'getOf(f)',
      'read(f)',
      '({ get }) => get()',
      'f.set(f.value)',
      "f.set('a')",
      'f.get.call(f)',
    ],
  },
  handler: {
    element: (held) => `Cell<${held}>`,
    read: 'f.value',
    callbacks: [...uses, ...whole, 'getOf(f)', 'read(f)', 'f.set(f.get())'],
    call: (subject, callback) => `transform(${subject}, overload(on(Cell, ${callback})))`,
    bound: 'Cell<unknown>',
    pairs: pairs.slice(0, 1),
  },
  zipWith: {
    element: (held) => `Field<${held}>`,
    read: 'f.value',
    callbacks: ['$', 'unwrap(f)', 'either($, $)', "$ === 'a'", 'isPresent(f) ? $ : 0'],
    call: (subject, callback) => `zipWith(${subject}, ${subject}, ${callback})`,
  },
  update: {
    element: (held) => `Field<${held}>`,
    read: 'f.value',
    callbacks: [
      'f',
      '({ ...f })',
      '({ ...f, value: $ })',
      '(unwrap(f) ? f : f)',
      '($ === true ? f : { ...f })',
    ],
    call: (subject, callback) => `update(${subject}, ${callback})`,
  },
  'other keys': {
    element: (held, second) => `{ value: ${held}; ${second ? 'max: number' : 'on: string'} }`,
    read: 'f.value',
    callbacks: [
      ...narrowings('f', '.on', '.max'),
      "'on' in f ? f.on : f.max",
      "'on' in f ? unwrap(f) : unwrap(f)",
      '{ const { value } = f; return value === true ? f.on : 0; }',
      '{ if (f.value === true) return f.on; if (f.value === false) return f.on; return f.max; }',
      'unwrap(f)',
    ],
  },
  'other types': {
    element: (held, second) => `{ value: ${held}; more: ${second ? 'number' : 'string'} }`,
    read: 'f.value',
    callbacks: [
      ...narrowings('f', '.more.trim()', '.more.toFixed()'),
      '{ const { value, more } = f; return value === true ? more.trim() : 0; }',
      "({ value, more }) => (value === 'a' ? more.trim() : 0)",
      '({ value, more }) => (value ? more.toFixed() : 0)',
    ],
  },
  'or null': {
    element: (held, second) => `{ value: ${held}; ${second ? 'max: number }' : 'on: string } | null'}`,
    read: 'f?.value',
    callbacks: [...narrowings('f', '.on', '.max'), 'f && unwrap(f)', 'f ? unwrap(f) : 0', 'unwrap(f!)'],
  },
  nested: {
    element: (held, second) => `{ inner: { value: ${held}; ${second ? 'max: number' : 'on: string'} } }`,
    read: 'f.inner.value',
    callbacks: [
      ...narrowings('f.inner', '.on', '.max'),
      'unwrap(f.inner)',
      'innerOf(f)',
      'toValue(f.inner)',
      '({ inner: { value } }) => value',
      '$',
      'f.inner',
      '({ inner }) => unwrap(inner)',
      '({ inner }) => (inner.value === true ? inner.on : 0)',
    ],
  },
  tuple: {
    element: (held, second) => `[${held}, ${second ? 'number' : 'string'}]`,
    read: 'f[0]',
    callbacks: [
      ...narrowings('f[1]', '.trim()', '.toFixed()'),
      'first(f)',
      '$',
      '([value]) => value',
      '([, ...rest]) => rest',
      '[...f]',
      'new Map([f])',
      'Object.fromEntries([f])',
      '([value, more]) => (value === true ? more.trim() : 0)',
    ],
  },
  array: {
    element: (held) => `(${held})[]`,
    read: 'f[0]',
    callbacks: [
      '$',
      '([item]) => item',
      'Array.from(f)',
      'new Set(f)',
      '[...f].sort()',
      'f.map((item) => item)',
      'f.filter(Boolean)',
      'f.find((item) => item === $)',
      "f.includes('a')",
      'f.indexOf($)',
      'f.push($)',
      'f.concat(f)',
      'f.flatMap((item) => [item])',
      'f.reduce((count) => count + 1, 0)',
      'f.every(isText)',
      'Math.max(...f)',
      'Promise.all(f)',
      '(<Item,>(items: Item[]) => items[0])(f)',
      '(<Item,>(items: readonly Item[]) => items[0])(f)',
    ],
  },
  function: {
    element: (held) => `() => ${held}`,
    read: 'f()',
    callbacks: [
      '$',
      'called(f)',
      'f.call(null)',
      'f.bind(null)()',
      'f.name',
      'Promise.resolve().then(f)',
      '[1].map(f)',
    ],
  },
  promise: {
    element: (held) => `Promise<${held}>`,
    read: '(await f)',
    callbacks: ['async (f) => $', 'f.then((held) => [held])', 'f.catch(() => null)', 'Promise.race([f])'],
  },
  map: {
    element: (held) => `Map<string, ${held}>`,
    read: "f.get('a')",
    callbacks: [
      '$',
      '[...f.values()]',
      'new Map(f)',
      'Object.fromEntries(f)',
      "f.set('a', $!)",
      'Array.from(f)',
    ],
  },
};

/** A callback is given as its body, unless it has parameters of its own. */
function arrowOf(callback: string, read: string) {
  const text = callback.replaceAll(/\$(?!\{)/g, read);
  return /^(async )?\((f|[{[][\w,. ]+[}\]])\) =>/.test(text) ? text : `(f) => ${text}`;
}

const subjects = Object.entries(families).flatMap(([name, family]) =>
  (family.pairs ?? pairs).map(([one, other]) => ({
    family,
    title: `${name} of ${one} and ${other}`,
    type: `{ a: ${family.element(one, false)}; b: ${family.element(other, true)} }`,
  })),
);

export const declarations = [
  prelude,
  ...subjects.map(({ type }, at) => `declare const s${at}: ${type};`),
].join('\n');

export const forms = subjects.flatMap(({ family, title }, at) =>
  family.callbacks.map((body) => {
    const callback = arrowOf(body, family.read);
    const { call = (subject, given) => `transform(${subject}, ${given})` } = family;
    const bound = family.bound ?? `Value<typeof s${at}>`;
    return {
      title: `${title}: ${callback}`,
      plain: call(`s${at}`, callback),
      generic: call(`s${at}`, callback.replace(/\((.*?)\) =>/, `<Item extends ${bound}>($1: Item) =>`)),
    };
  }),
);
