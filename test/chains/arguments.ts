// Random indexes, keys, values and partners that suit the sequence at hand.

import { input } from './inputs.js';
import { any, between, chance, one, shuffled, times } from './random.js';
import {
  array,
  common,
  element,
  fixed,
  given,
  leaf,
  list,
  names,
  quoted,
  record,
  struct,
  tuple,
  typed,
  withoutUndefined,
} from './shapes.js';
import { type Now, type Step } from './source.js';

export const value = () => (chance(0.5) ? leaf().value() : typed(element(1)));
export const values = () => (chance(0.8) ? list(times(between(0, 2), value)) : `...${typed(tuple(0))}`);
const loose = (literal: string | number, other: string | number, wide: string) =>
  chance(0.7) ? `${literal}` : given(chance(0.5) ? wide : `${literal} | ${other}`, literal);
export const integer = (low: number, high: number) =>
  loose(between(low, Math.max(low, high)), between(low, high + 1), 'number');
export const index = ({ size }: Now) => integer(-size, size - 1);
export const bound = ({ size }: Now) => integer(-size, size);
export const upTo = (now: Now) =>
  any(
    () => '',
    () => `, ${bound(now)}`,
    () => `, ${bound(now)}`,
    () =>
      one([
        ', undefined',
        `, ${given(`${now.size} | undefined`, one([now.size, 'undefined']))}`,
        `, ...${given('[1?]', one(['[]', '[1]']))}`,
      ]),
  );

export function key({ keys }: Now) {
  const name = keys.length && chance(0.85) ? one(keys) : one([...names, 'x', 5]);
  const spelled = typeof name === 'string' && `${+name}` === name && chance(0.5) ? +name : name;
  if (typeof name === 'symbol') return 'sym';
  return loose(
    quoted(spelled),
    quoted(one([...keys.filter((each) => each !== name && typeof each === 'string'), 'a'])),
    typeof spelled,
  );
}

export function several(make: () => string, low = 0) {
  const items = [...new Set(times(between(low, 3), make))];
  if (chance(0.85) || !items.length || items.some((item) => !/^[-'\w]+$/.test(item) || item === 'sym'))
    return list(items);
  const kept = items.slice(0, between(0, items.length));
  return `...${given(chance(0.5) ? `(${items.join(' | ')})[]` : `[${list(items.map((item) => `(${item})?`))}]`, `[${list(kept)}]`)}`;
}

/** A second sequence, usually of the same size or keys. */
export function partner({ kind, size, keys }: Now, item = () => element(0)) {
  if (chance(0.25))
    return one(['$', 'transform($, (v) => [v])', input(0), kind === 'record' ? '$' : 'reverse($)']);
  if (kind === 'tuple' || (kind === 'struct' && chance(0.3)))
    return typed(chance(0.7) ? fixed(size, item) : array(0, item, size));
  const named = shuffled(keys.filter((each) => typeof each === 'string'));
  return typed(chance(0.6) ? record(0, item, named, 'full') : struct(0, item, named));
}

/** One of the sequence's own elements, perhaps as another kind that `equal` takes for the same. */
export function own(now: Now) {
  const item = now.kind === 'record' ? `atKey($, ${key(now)})` : `at($, ${index(now)})`;
  return now.nested ? `${one(['toTuple', 'concatView', 'toObject', ''])}(${item})` : item;
}

export const fitting = (now: Now) => (chance(0.5) ? own(now) : one(common).value());
export const others = (now: Now) =>
  chance(0.85)
    ? list(
        shuffled([
          '$',
          ...times(between(0, 2), () => (now.kind === 'record' && chance(0.8) ? typed(record(0)) : input(0))),
        ]),
      )
    : `...${typed(tuple(0, () => tuple(0)))}, $`;

/** A step for each of the named operations, with the previous result as its first argument. */
export const call = (operations: string, make?: (now: Now) => string | number) =>
  operations.split(' ').map(
    (name): Step =>
      (now) =>
        `${name}(${list(['$', make?.(now)].filter(Boolean))})`,
  );

/** A write ends its chain, and the input is checked again. An optional key that holds `undefined` is a limit of `assign`. */
export const write = (makers: Step[]) =>
  makers.map(
    (make): Step =>
      (now) =>
        `(${withoutUndefined(() => make(now))}, $0)`,
  );
