// Inputs and steps for object graphs: `nested`, `toPlain`, `patch`, `diff` and `readFields`.

import { isSequence } from 'fusion-seq';
import { partner, write } from './arguments.js';
import { entriesOf, kindOf } from './evaluate.js';
import { any, between, chance, one, shuffled, times } from './random.js';
import { common, element, given, list, quoted, record, type Shape, typed } from './shapes.js';
import type { Now, Step } from './source.js';

/** A shape, and an adapter of it. */
interface Adapted extends Shape {
  adapter: string;
}

/** A property that holds a child: always, perhaps, or any number of them. */
function childProperty(key: string, child: Adapted) {
  const { type, value } = child;
  const held = one([
    { declared: `${key}: ${type}`, value },
    { declared: `readonly ${key}: ${type}`, value },
    { declared: `${key}: ${type} | null`, value: () => one([value(), 'null']) },
    { declared: `${key}: ${type} | undefined`, value: () => one([value(), 'undefined']) },
    { declared: `${key}?: ${type}`, value: () => one([value(), '']) },
    { declared: `${key}: ${type}[]`, value: () => `[${list(times(between(0, 2), value))}]` },
  ]);
  const member = chance(0.8) ? `'${key}'` : `keyed('${key}2', '${key}')`;
  const make = chance(0.6) ? `, () => ${typed(child)}` : '';
  return { key, ...held, member: `nested(${member}, ${child.adapter}${make})` };
}

function plainProperty(key: string) {
  const { type, value } = element(0);
  return { key, declared: `${key}: ${type}`, value, member: `'${key}'` };
}

function parent(depth: number): Adapted {
  const properties = shuffled(['a', 'b', 'c'])
    .slice(0, between(1, 3))
    .map((key, at) =>
      depth > 0 && (at === 0 || chance(0.3)) ? childProperty(key, parent(depth - 1)) : plainProperty(key),
    );
  const type = `{ ${properties.map(({ declared }) => declared).join('; ')} }`;
  const entries = () => properties.map(({ key, value }) => [key, value()]).filter(([, held]) => held);
  return {
    type,
    value: () => `{ ${list(entries().map((entry) => entry.join(': ')))} }`,
    adapter: `adapt«<${type}>»()(${list(shuffled(properties).map(({ member }) => member))})`,
  };
}

/** A struct with `nested` members, or a record that holds records. */
export function graph() {
  if (chance(0.3)) return typed(record(0, () => (chance(0.6) ? record(1) : element(1))));
  const root = parent(one([1, 1, 2]));
  return `${root.adapter}(${typed(root)})`;
}

const isKeyed = (value: unknown) => isSequence(value) && kindOf(value) !== 'tuple';
export const holdsKeyed = ({ elements }: Now) => elements.flat().some(isKeyed);

const alike: Record<string, string> = { number: '7', string: "'z'", boolean: 'false' };

/** A deep partial, most of whose values have the type of those that they replace. */
function changes(entries: [PropertyKey, unknown][], depth = 2): string {
  const change = (old: unknown) => {
    if (chance(0.15)) return one([...common.map(({ value }) => value()), '[]', '{}', '{ a: 1 }']);
    if (isKeyed(old) && depth > 0) return changes(entriesOf(old), depth - 1);
    return Array.isArray(old) ? '[]' : (alike[typeof old] ?? 'undefined');
  };
  const chosen = entries.filter(([key]) => typeof key !== 'symbol' && chance(0.6));
  const absent = ['a', 'b', 'c', 'x'].filter((name) => !entries.some(([key]) => key === name) && chance(0.1));
  return `{ ${list([
    ...chosen.map(([key, old]) => `${quoted(key)}: ${change(old)}`),
    ...absent.map((key) => `${key}: ${change(one([0, '', null]))}`),
  ])} }`;
}
const changesTo = ({ keys, elements }: Now) => changes(elements.map((held, at) => [keys[at] ?? at, held]));

const patched = (now: Now) => `patch(toPlain($), ${changesTo(now)})`;
const other = (now: Now) =>
  any(
    () => partner(now),
    () => patched(now),
    () => patched(now),
    () => 'transform($, (v) => [v])',
  );

/** Reads a text for each element. Every reader here takes `'1'`, and the texts that are missing need a default. */
function reading(now: Now) {
  const reader = () => one(['Number', 'String', 'Boolean', 'BigInt', '(text«: string») => [text]']);
  const text = () => one(["'1'", "'1'", "''", given('string | undefined', one(["'1'", 'undefined']))]);
  const fallback = () => one(['undefined', 'null', '0', "'a'"]);
  const names = now.keys.filter((key) => typeof key === 'string');
  const written = (make: () => string, odds = 1) =>
    now.kind === 'tuple'
      ? `[${list(times(now.size, make))}]`
      : `{ ${list(names.filter(() => chance(odds)).map((key) => `${quoted(key)}: ${make()}`))} }`;
  const texts = any(
    () => written(text, 0.8),
    () => `transform($, () => ${text()})`,
    () =>
      now.kind === 'tuple'
        ? written(text)
        : `new Map«<string, string>»([${list(names.map((key) => `[${quoted(key)}, '1']`))}])`,
  );
  const readers = chance(0.5) ? written(reader) : `transform($, () => ${reader()})`;
  return `readFields(${texts}, ${readers}${chance(0.6) ? `, ${written(fallback, 0.8)}` : ''})`;
}

export const forGraphs: Step[] = [
  () => 'toPlain($)',
  () => 'toPlain($)',
  (now) => `diff($, ${other(now)})`,
  (now) => `diff(${other(now)}, $)`,
  patched,
  reading,
  ...write([
    (now) => `patch($, ${changesTo(now)})`,
    (now) => one([`patch($, ${other(now)})`, `assign($, ${patched(now)})`]),
  ]),
];
