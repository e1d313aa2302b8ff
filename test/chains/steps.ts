// The operations that a chain is made of.

import {
  bound,
  call,
  fitting,
  index,
  integer,
  key,
  others,
  own,
  partner,
  several,
  upTo,
  value,
  values,
  write,
} from './arguments.js';
import { callback, evolvers, results, test } from './callbacks.js';
import { forGraphs, holdsKeyed } from './graphs.js';
import { between, chance, one, times } from './random.js';
import { list, number, string } from './shapes.js';
import type { Now, Step } from './source.js';
import { canUnwrap, unwrap } from './unwrapping.js';

const forAll: Step[] = [
  ...call('size isEmpty keys entries visits'),
  () =>
    `parse(format(transform($, () => 1)), transform($, () => ${one(['Number', 'String', '(text«: string») => [text]'])}))`,
  () => 'await awaitAll($)',
  ...call('filter filter remove partition filterView find count', test),
  ...call('transform transform transform transform transformView', callback),
  ...call('evolve', evolvers),
  ...call('replace', (now) => `${chance(0.6) ? value() : own(now)}, ${value()}`),
  ...call('replaceIf', () => `${test()}, ${value()}`),
  ...call('zip zipView', (now) => list(times(between(0, 2), () => partner(now)))),
  (now) => `zip(${partner(now)}, $)`,
  ...call(
    'zipWith',
    (now) =>
      `${partner(now)}, (v, w, k) => ${one(['[v, w] «as const»', '({ v, w, k })', 'w', '[v, w]', 'v ?? w', 'v !== w', 'new Cell([v, w] «as const»)', one(results)])}`,
  ),
  (now) => `concat(${others(now)})`,
  (now) => `concatView(${others(now)})`,
  ...call('fold', () =>
    one([
      'given«<[]>»([]), reducer«<Push>»((all, v) => [...all, v])',
      'null, reducer«<Last>»((last, v) => v)',
    ]),
  ),
  () =>
    'fold($, given«<[Key<typeof $1>, Value<typeof $1>][]>»([]), (all, v, k) => { all.push([k, v]); return all; })',
  ...write([
    ...call('assign swap', (now) =>
      chance(0.6)
        ? partner(now, () => one([number, string]))
        : one(['$0', 'reverse($)', 'toTuple($)', 'toObject($)', `transform($, ${callback()})`]),
    ),
    ...call('update', callback),
  ]),
];
const forPositions: Step[] = [
  ...call('front back toTuple reverse reverseView popFront popBack flatten flatten flattenView'),
  ...call('at at', index),
  ...call('findIndex', test),
  ...call('slice sliceView erase', (now) => bound(now) + upTo(now)),
  ...call('select selectView', (now) => several(() => index(now))),
  ...call('insert', (now) => list([bound(now), values()].filter(Boolean))),
  ...call('pushBack pushFront', values),
  ...call('cycleView', () => integer(0, 5)),
  ...call('reverseFold', () =>
    one([
      'given«<[]>»([]), reducer«<Push>»((all, v) => [...all, v])',
      'null, reducer«<Last>»((last, v) => v)',
    ]),
  ),
  (now) =>
    one([
      `advance(begin($), ${integer(0, now.size)})`,
      `advance(end($), ${integer(-now.size, 0)})`,
      'prior(end($))',
      'next(begin($))',
      'begin($)',
    ]) + one(['.value', '.key', '.index']),
  () =>
    one([
      'distance(begin($), end($))',
      'distance(end($), begin($))',
      'transform(cursors($), (c) => c.value)',
      'invoke((...all) => all, $)',
      '[...$]',
      'fromEntries(entries($))',
    ]),
  ...write(call('setAt', (now) => `${index(now)}, ${fitting(now)}`)),
];
const forKeys: Step[] = [
  ...call('toObject toObject'),
  ...call('atKey atKey hasKey', key),
  ...call('pick pick eraseKey eraseKey', (now) => several(() => key(now))),
  () => 'fromEntries(entries($))',
  ...write(call('setAtKey', (now) => `${key(now)}, ${fitting(now)}`)),
];
const forTables = [...call('unzip unzip fromColumns'), ...call('rowAt', () => between(-1, 0))];

export function step(now: Now) {
  if (canUnwrap(now) && chance(0.6)) return unwrap(now);
  if (holdsKeyed(now) && chance(0.3)) return one(forGraphs)(now);
  if (now.nested && chance(now.size ? 0.35 : 0.05)) return one(forTables)(now);
  return one([
    ...forAll,
    ...forGraphs,
    ...(now.kind === 'record' ? [] : forPositions),
    ...(now.kind === 'tuple' ? [] : forKeys),
  ])(now);
}
