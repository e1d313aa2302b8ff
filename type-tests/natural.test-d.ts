// Code that a user writes without thinking about it, and that must therefore compile.

import {
  adapt,
  asSequence,
  evolve,
  filter,
  orderBy,
  partition,
  patch,
  pick,
  structOf,
  toObject,
  toPlain,
} from 'fusion-seq';
import { array, encode, layout, u8 } from 'fusion-seq/binary';
import { fromPlain, listOf, model, type Model, type Plain } from 'fusion-seq/model';
import { expectType } from 'tsd';

export declare class Row {
  static of(fields: { id: number; name: string }): Row;
  readonly id: number;
  name: string;
  show(): void;
}
declare const rows: Row[];
export const Rows = model(adapt<Row>()('id', 'name'), Row.of);
// @ts-expect-error the factory needs the id too
model(adapt<Row>()('name'), Row.of);

expectType<(left: Row, right: Row) => number>(orderBy(Rows, { name: 'desc' }));
declare const columns: ('id' | 'name')[];
expectType<{ id?: number; name?: string }>(toObject(pick(Rows(rows[0]), ...columns)));
patch(
  rows.map((row) => Rows(row)),
  [{ name: 'a' }],
);

declare const view: { tab: 'all' | 'open'; size: 1 | 2; page: number };
expectType<{ tab: 'open'; size: 2; page: number }>(
  evolve(view, { tab: () => 'open', size: () => 2, page: () => 2 }),
);
expectType<{ tab: number; size: 1 | 2; page: string }>(evolve(view, { tab: () => 1, page: () => 'a' }));

export const save = <Source, Members extends readonly unknown[]>(
  of: Model<Source, Members>,
  source: Source,
): Plain<typeof of> => toPlain(of(source));
export const loadAll = <Source, Members extends readonly unknown[]>(
  of: Model<Source, Members>,
  all: Plain<typeof of>[],
): Source[] => fromPlain(listOf(of), all);
export const given = <Values extends object>(values: Values): Partial<Values> =>
  filter(values, (value) => value !== undefined);
export const split = <Values extends object>(values: Values): [Partial<Values>, Partial<Values>] =>
  partition(values, 'string');

// A struct serves wherever its record does.
const Pair = layout([
  ['x', u8],
  ['y', u8],
]);
const pair = structOf({ x: 1, y: 2 }, 'x', 'y');
encode(
  layout([
    ['at', Pair],
    ['ends', array(Pair, 2)],
  ]),
  { at: pair, ends: [pair, { [asSequence]: () => pair }] },
);
// @ts-expect-error a field has another type
encode(Pair, structOf({ x: 1, y: '2' }, 'x', 'y'));
// @ts-expect-error a field is not listed
encode(Pair, structOf({ x: 1, y: 2 }, 'x'));
// @ts-expect-error a struct is no array
encode(array(u8, 2), pair);
