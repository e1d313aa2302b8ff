// The expressions that chains start from.

import { graph } from './graphs.js';
import { any, between, chance, one, shuffled, times } from './random.js';
import {
  array,
  common,
  element,
  fixed,
  given,
  leaf,
  letter,
  list,
  nullish,
  number,
  numerics,
  quoted,
  record,
  someKeys,
  string,
  struct,
  tuple,
  typed,
  union,
  view,
} from './shapes.js';
import { wrappers } from './wrappers.js';

function adapted(depth: number) {
  const keys = someKeys(1, 4);
  const source = record(depth, undefined, keys, true);
  const members = shuffled(keys)
    .slice(0, between(1, 4))
    .map(quoted)
    .map((key, at) =>
      chance(0.75)
        ? key
        : one([
            `keyed(${at ? `'k${at}'` : one(['sym', 7])}, ${key})`,
            `accessor('g${at}', (o) => o[${key}])`,
          ]),
    );
  return chance(0.5)
    ? `structOf(${typed(source)}, ${list(members)})`
    : `adapt«<${source.type}>»()(${list(members)})(${typed(source)})`;
}

function pairs(depth: number) {
  const keys = shuffled(['a', 'b', 'c', 'd', 0, 1]);
  const pair = () => {
    const [key, item] = [quoted(keys.pop() ?? 'e'), element(depth)];
    const wide = one([key, key, key, `${key} | 'z'`, 'string | number']);
    return { type: `[${wide}, ${item.type}]`, value: () => `[${key}, ${item.value()}]` };
  };
  const item = element(depth);
  return `fromEntries(${chance(0.8) ? typed(tuple(depth, pair)) : `new Map«<'a' | 'b', ${item.type}>»([['a', ${item.value()}]])`})`;
}

function defined(depth: number) {
  const fields = someKeys(0, 3).map((key) => ({
    key: quoted(key),
    ...element(depth),
    constant: chance(0.2),
  }));
  const made = `defineStruct(${list(fields.map((each) => (each.constant ? `constant(${each.key}, ${one(common).value()})` : `field(${each.key}, () => ${typed(each)})`)))})`;
  const first = fields.filter((each) => !each.constant).slice(0, between(0, 3));
  return chance(0.6)
    ? `new (${made})(${list(first.map(typed))})`
    : `${made}.from({ ${list(first.map((each) => `${each.key}: ${typed(each)}`))} })`;
}

function columns() {
  const keys = someKeys(1, 3);
  const row = record(0, undefined, keys, true);
  return `toColumns(adapt«<${row.type}>»()(${list(keys.map(quoted))}), ${typed(array(0, () => row, 2))})`;
}

/** A sequence of sequences that fit together, for `unzip`, `fromColumns` and `rowAt`. */
function table() {
  const [size, keys] = [between(0, 2), someKeys(1, 2)];
  const rows = [
    () => fixed(size, () => element(0)),
    () => array(0, undefined, size),
    () => record(0, undefined, keys, 'full'),
    () => struct(0, undefined, keys),
    () => tuple(0),
  ];
  const row = chance(0.8) ? one(rows) : () => one(rows)();
  return typed(one([tuple, tuple, array, record, struct])(0, row));
}

/** A sequence whose elements are alike enough for a callback to look inside them. */
function alike() {
  const kinds = [
    () => one([number, ...numerics]),
    () => one([string, letter]),
    () => record(0, leaf, ['a', ...someKeys(0, 2).filter((key) => key !== 'a')], true),
    () => tuple(0, leaf),
  ];
  const item = one(kinds);
  return typed(one([tuple, record, struct])(0, () => (chance(0.15) ? union(item(), one(nullish)) : item())));
}

export function input(depth = chance(0.5) ? 0 : between(1, 2)): string {
  return any(
    ...times(5, () => () => typed(tuple(depth))),
    ...times(4, () => () => typed(record(depth))),
    () => typed(array(depth)),
    () => typed(union(tuple(depth), tuple(0))),
    () => typed(union(record(depth), record(0))),
    () => adapted(depth),
    () => adapted(depth),
    () => pairs(depth),
    () => defined(depth),
    table,
    table,
    alike,
    alike,
    ...times(6, () => wrappers),
    ...times(4, () => graph),
    () =>
      chance(0.5)
        ? columns()
        : any(
            () => given(one(['Struct', 'object']), adapted(0)),
            () => given('TupleView', typed(view(0))),
            () => given('readonly unknown[]', typed(tuple(1))),
          ),
    () =>
      one([tuple, record])(depth)
        .value()
        .replace(/^\[\]$/, '[1]') + one(['', ' «as const»']),
    () => `either(${input(0)}, ${input(0)})`,
    () =>
      one([
        'new Point()',
        "adapt«<Account>»()('id', accessor('n'), 'tag')(new Account())",
        typed(view(depth)),
        typed(struct(depth)),
      ]),
  );
}
