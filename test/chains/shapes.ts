// Random types, with values, as source text.

import { between, chance, one, shuffled, times } from './random.js';

let mayHoldUndefined = true;

/** Says whether an optional element may be present and `undefined`. */
export function allowUndefined(allowed: boolean) {
  mayHoldUndefined = allowed;
}

export function withoutUndefined(make: () => string) {
  const before = mayHoldUndefined;
  mayHoldUndefined = false;
  const text = make();
  mayHoldUndefined = before;
  return text;
}

export const list = (items: unknown[]) => items.join(', ');
export const given = (type: string, value: string | number) => `given«<${type}>»(${value})`;
export const typed = (shape: Shape) => given(shape.type, shape.value());
export const quoted = (key: PropertyKey) =>
  typeof key === 'symbol' ? 'sym' : typeof key === 'string' ? `'${key}'` : `${key}`;

/** A type, and a maker of values that inhabit it. */
export interface Shape {
  type: string;
  value: () => string;
}

const shape = (type: string, ...values: string[]): Shape => ({ type, value: () => one(values) });
export const [number, string] = [shape('number', '1', '2', '0'), shape('string', "'a'", "'b'", "''")];
export const nullish = [shape('undefined', 'undefined'), shape('null', 'null')];
export const common = [number, string, shape('boolean', 'true', 'false'), ...nullish];
export const numerics = [shape('1', '1'), shape('0', '0'), shape('bigint', '1n')];
export const letter = shape("'a'", "'a'");
const rare = [
  ...numerics,
  letter,
  shape('true', 'true'),
  shape('symbol', 'sym'),
  shape('Date', 'new Date(0)'),
  shape('Cat', 'new Cat()', 'new Kitten()'),
  shape('Kitten', 'new Kitten()'),
  shape('() => number', '() => 1'),
  shape('Promise<number>', 'Promise.resolve(1)'),
  shape('Set<string>', "new Set(['a'])"),
  shape('unknown', '1', "'a'", 'null', 'undefined', '[1]', 'new Date(0)'),
  shape('object', '[1]', 'new Date(0)', '() => 1'),
  shape('{}', '1', "'a'", '[]'),
  shape('void', 'undefined'),
  shape('`a${string}`', "'a'", "'ab'"),
  shape('PromiseLike<string>', "Promise.resolve('a')"),
  shape('Iterable<string>', "['a']", "'a'", "new Set(['a'])"),
  shape('ArrayLike<number>', '[1]', 'new Uint8Array(1)'),
  shape('Function', '() => 1'),
  shape('{ meow(): void }', 'new Cat()'),
  shape('Id', "'a' «as Id»"),
  shape('Point', 'new Point()'),
  shape('Promise<Promise<1> | null>', 'Promise.resolve(null)'),
];
const grouped = (type: string) => (/[|&]|=>|^readonly/.test(type) ? `(${type})` : type);
export const union = (...members: Shape[]): Shape => ({
  type: members.map(({ type }) => (type.includes('=>') ? `(${type})` : type)).join(' | '),
  value: () => one(members).value(),
});
export const leaf = () => one(chance(0.68) ? common : rare);

export function element(depth: number): Shape {
  const single = () =>
    depth > 0 && chance(0.25) ? one([tuple, tuple, array, record, struct, view])(depth - 1) : leaf();
  return chance(0.25) ? union(single(), single()) : single();
}

const optionalValue = (item: Shape) => (mayHoldUndefined && chance(0.15) ? 'undefined' : item.value());

export function tuple(depth: number, item = () => element(depth)) {
  const head = times(between(0, 3), item);
  const optional = chance(0.3) ? times(between(1, 2), item) : [];
  const rest = chance(0.25) ? item() : undefined;
  const tail = rest && !optional.length ? times(between(0, 2), item) : [];
  const labelled = chance(0.12);
  const parts = [
    ...head.map(({ type }, at) => (labelled ? `h${at}: ${type}` : type)),
    ...optional.map(({ type }, at) => (labelled ? `o${at}?: ${type}` : `${grouped(type)}?`)),
    ...(rest ? [`...${labelled ? 'rest: ' : ''}${grouped(rest.type)}[]`] : []),
    ...tail.map(({ type }, at) => (labelled ? `t${at}: ${type}` : type)),
  ];
  function value() {
    const present = optional.slice(0, between(0, optional.length));
    const more = rest && present.length === optional.length ? times(between(0, 2), rest.value) : [];
    return `[${list([...head.map((each) => each.value()), ...present.map(optionalValue), ...more, ...tail.map((each) => each.value())])}]`;
  }
  return { type: `${chance(0.2) ? 'readonly ' : ''}[${list(parts)}]`, value };
}

export function array(depth: number, item = () => element(depth), size?: number) {
  const values = (make: (at: number) => unknown) => `[${list(times(size ?? between(0, 3), make))}]`;
  if (chance(0.12)) return { type: 'Uint8Array', value: () => `new Uint8Array(${values((at) => at)})` };
  const each = item();
  return {
    type: `${chance(0.2) ? 'readonly ' : ''}${grouped(each.type)}[]`,
    value: () => values(each.value),
  };
}

export const names = ['a', 'b', 'c', 'a', 'b', 'c', 'd', 0, 1, '2', 'length'];
const oddNames = ['01', '-1', 1.5, '1e3', '', 'name', 'size'];
export const someKeys = (low: number, high: number) => [
  ...new Set(times(between(low, high), () => one(chance(0.93) ? names : oddNames))),
];

export function record(
  depth: number,
  item = () => element(depth),
  keys = someKeys(1, 4),
  plain: boolean | 'full' = false,
) {
  const fields = keys.map((key) => ({ key, ...item(), optional: chance(0.25), fixed: chance(0.15) }));
  const parts = fields.map(
    ({ key, type, optional, fixed }) =>
      `${fixed ? 'readonly ' : ''}${quoted(key)}${optional ? '?' : ''}: ${type}`,
  );
  const signature = !plain &&
    chance(0.2) && {
      ...item(),
      ...one([
        { of: 'string', keys: ['x', 'y', 5] },
        { of: 'number', keys: [5, 6] },
        { of: '`x${string}`', keys: ['x', 'xy'] },
      ]),
    };
  if (signature && chance(0.5)) parts.length = fields.length = 0;
  if (signature) {
    const covered = fields.filter(
      ({ key }) => signature.of === 'string' || (signature.of === 'number' && `${+key}` === `${key}`),
    );
    parts.push(
      `[key: ${signature.of}]: ${union(signature, ...covered, ...(covered.some((each) => each.optional) ? [shape('undefined')] : [])).type}`,
    );
  }
  const value = () =>
    `{ ${list(
      shuffled([
        ...fields
          .filter((each) => !each.optional || plain === 'full' || chance(0.5))
          .map((each) => `${quoted(each.key)}: ${each.optional ? optionalValue(each) : each.value()}`),
        ...(signature
          ? signature.keys.filter(() => chance(0.5)).map((key) => `${key}: ${signature.value()}`)
          : []),
      ]),
    )} }`;
  const [whole, split] = [`{ ${parts.join('; ')} }`, `{ ${parts[0]} } & { ${parts.slice(1).join('; ')} }`];
  return {
    type: chance(0.9) || signature ? whole : one([split, `Readonly<${whole}>`, `Partial<${whole}>`]),
    value,
  };
}

export function struct(depth: number, item = () => element(depth), keys = someKeys(0, 3)) {
  const fields = keys.map((key) => ({ key: quoted(typeof key === 'number' ? `${key}` : key), ...item() }));
  return {
    type: `Struct<[${list(fields.map(({ key, type }) => `[${key}, ${type}]`))}]>`,
    value: () => `fromEntries([${list(fields.map((each) => `[${each.key}, ${typed(each)}]`))}])`,
  };
}

export function fixed(size: number, item: () => Shape) {
  const items = times(size, item);
  return {
    items,
    type: `[${list(items.map(({ type }) => type))}]`,
    value: () => `[${list(items.map((each) => each.value()))}]`,
  };
}

export function view(depth: number) {
  const source = fixed(between(0, 2), () => element(depth));
  return {
    type: `TupleView<[${list(source.items.map(({ type }, at) => `[${at}, ${type}]`))}]>`,
    value: () => `concatView(${typed(source)})`,
  };
}
