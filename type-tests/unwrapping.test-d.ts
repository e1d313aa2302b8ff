// Callbacks that wrap in any class, look inside their element, or take it apart.

import {
  at,
  type Callback,
  flatten,
  type Fn,
  forEach,
  lambda,
  on,
  overload,
  type Struct,
  structOf,
  transform,
  transformView,
  update,
  zipWith,
} from 'fusion-seq';
import { expectType } from 'tsd';

export declare class Cell<Held> {
  private listeners;
  constructor(held: Held);
  held: Held;
  peek(): Held;
  set(held: Held): void;
}
export interface User {
  id: number;
  name: string;
}
interface Plain {
  count: number;
  user: User;
  flag: boolean;
  mode: 'r' | 'w';
  limit: number | null;
  none: null;
}
type Each<Wrapper extends 'cell' | 'list'> = {
  [Name in keyof Plain]: Wrapper extends 'cell' ? Cell<Plain[Name]> : Plain[Name][];
};
declare const plain: Plain;
declare const cells: Each<'cell'>;
declare const lists: { ids: number[]; users: User[] };
declare const rows: [[number, string], [boolean, null]];
declare const loaders: { count: () => Promise<number>; user: (id?: number) => Promise<User> };
declare const controls: { age: { cell: Cell<number> }; name: { cell: Cell<string> } };

// Wrapping.
expectType<Each<'cell'>>(transform(plain, (value) => new Cell(value)));
expectType<[Cell<0>, Cell<1>]>(transform(rows, (_, key) => new Cell(key)));
expectType<[{ a: { b: { c: { d: { e: { f: Cell<number> } } } } } }]>(
  transform([1], (value) => ({ a: { b: { c: { d: { e: { f: new Cell(value) } } } } } })),
);

// Reading.
expectType<Plain>(transform(cells, (cell) => cell.held));
expectType<Each<'list'>>(transform(cells, ({ held }) => [held]));
expectType<Each<'cell'>>(transform(cells, (cell) => new Cell(cell.held)));
expectType<{ age: number; name: string }>(transform(controls, (control) => control.cell.held));
expectType<{ age: Cell<number>; name: Cell<string> }>(transform(controls, (control) => control.cell));
expectType<{ ids: number; users: User }>(transform(lists, (list) => list[0]));
expectType<[number, boolean]>(transform(rows, (row) => row[0]));
expectType<[readonly [string, number], readonly [null, boolean]]>(
  transform(rows, ([a, b]) => [b, a] as const),
);
expectType<Struct<[['user', User], ['count', number]]>>(
  transform(structOf(cells, 'user', 'count'), (cell) => cell.held),
);
expectType<User>(transformView(cells, (cell) => cell.held).user);
declare const sparse: { count: Cell<number> | undefined; user: Cell<User> | undefined };
expectType<{ count: number | undefined; user: User | undefined }>(transform(sparse, (cell) => cell?.held));

// Calling.
expectType<Plain>(transform(cells, (cell) => cell.peek()));
expectType<{ age: number; name: string }>(transform(controls, (control) => control.cell.peek()));
expectType<{ ids: number | undefined; users: User | undefined }>(transform(lists, (list) => list.at(0)));
expectType<typeof lists>(transform(lists, (list) => list.slice(1)));
expectType<{ ids: number[][]; users: User[][] }>(transform(lists, (list) => list.map((item) => [item])));
expectType<{ count: Promise<number[]>; user: Promise<User[]> }>(
  transform(loaders, async (load) => [await load()]),
);
expectType<{ count: Promise<number>; user: Promise<User> }>(transform(loaders, async (load) => load()));
declare const selectors: { id: (state: { id: number }) => number; name: (state: { name: string }) => string };
expectType<{ id: number; name: string }>(transform(selectors, (select) => select(plain.user)));

// The library, inside its own callback.
expectType<[string, null]>(transform(rows, (row) => at(row, 1)));
expectType<[[number[], string[]], [boolean[], null[]]]>(transform(rows, (row) => transform(row, (x) => [x])));
expectType<[[number], [string]]>(transform([1, 'a'], (value) => flatten([value])));
expectType<[[number, string], [boolean, null]]>(transform(rows, (row) => flatten([[row]])));

// Cases.
expectType<[number, string, Cell<Date>]>(
  transform(
    [cells.count, ['a'].slice(), new Date()],
    overload(
      on(Cell, (cell) => cell.held),
      on(Array, (list) => list[0]),
      (other) => new Cell(other),
    ),
  ),
);
expectType<Plain>(transform(cells, overload(on(Cell, (cell) => cell.peek()))));

// Generic functions.
const read = <Held>(cell: Cell<Held>) => cell.held;
expectType<Plain>(transform(cells, read));
expectType<User>(transformView(cells, read).user);
expectType<{ ids: Set<number>; users: Set<User> }>(transform(lists, <Item>(list: Item[]) => new Set(list)));
expectType<{ ids: number | undefined; users: User | undefined }>(
  transform(lists, <Item>(list: Item[]) => list.at(0)),
);
expectType<{ ids: number | null; users: User | null }>(
  transform(lists, <Item>(list: Item[]) => list[0] ?? null),
);
expectType<{ key: 'user'; held: User }>(
  transform(cells, <Held, Name>(cell: Cell<Held>, key: Name) => ({ key, held: cell.held })).user,
);
expectType<readonly [null, boolean]>(transform(rows, <A, B>([a, b]: [A, B]) => [b, a] as const)[1]);
expectType<Promise<User>>(transform(loaders, <Got>(load: () => Promise<Got>) => load()).user);
expectType<[Promise<{ got: number }>, Promise<{ got: string }>]>(
  transform([Promise.resolve(1), 'a'], async <Given>(given: Given) => ({ got: await given })),
);
const deferred =
  <Func extends (...args: any[]) => any>(fn: Func) =>
  async (...args: Parameters<Func>): Promise<ReturnType<Func>> =>
    fn(...args);
expectType<(state: { id: number }) => Promise<number>>(transform(selectors, deferred).id);
forEach(cells, <Held>(cell: Cell<Held>) => cell.set(cell.held));
update(lists, <Item>(list: Item[]) => list.slice(1));
// @ts-expect-error a number is no cell
transform({ cell: cells.count, loose: 1 }, read);
// @ts-expect-error a number is no cell
forEach([cells.count, 1], read);
// @ts-expect-error a number does not fit a cell
update(cells, read);

// Pairs.
declare const reducers: { total: (state: number) => number; log: (state: string[]) => string[] };
const step = <State>(reduce: (state: State) => State, state: State) => reduce(state);
expectType<{ total: number; log: string[] }>(zipWith(reducers, { total: 1, log: ['a'].slice() }, step));
// @ts-expect-error the states are swapped
zipWith(reducers, { total: ['a'].slice(), log: 1 }, step);
expectType<readonly [User, Cell<User>]>(
  zipWith(cells, plain, (cell, value) => [cell.held, new Cell(value)] as const).user,
);
expectType<User>(zipWith(plain, cells, (_, cell) => cell.held).user);
interface Labelled extends Fn {
  output: [this['key'], this['input']];
}
const labelled = lambda<Labelled>((value, key) => [key, value]);
expectType<[[string, number], [number, boolean]]>(zipWith([1, true], ['a', 2], labelled));

// Comparing.
zipWith(plain, plain, (before, after) => before !== after);
zipWith(cells, cells, (before, after) => before !== after && before.held !== after.held);
transform(plain, (value, key) => value !== plain[key]);
transform(cells, (cell, key) => cell !== cells[key]);
transform(rows[0], (value, key) => value !== rows[0][key]);
// @ts-expect-error no element is a string
transform([1, 2n], (value) => value === 'a');

// A `null` that all the elements admit survives `&&`.
declare const maybe: [User | null];
expectType<[string | null]>(transform(maybe, (user) => user && user.name));
declare const drafts: { user: Cell<User | undefined>; list: Cell<string[] | undefined> };
expectType<{ user: Date | undefined; list: Date | undefined }>(
  transform(drafts, (cell) => cell.held && new Date()),
);
declare const maps: { days: Map<string, Date>; users: Map<string, User> };
declare const finders: { day: () => Date | null; user: (id?: number) => User | null };
declare function must<Value>(value: Value | undefined): Value;
expectType<RegExp | undefined>(transform(maps, (map) => map.get('a') && /a/).days);
expectType<RegExp | null>(transform(finders, (find) => find() && /a/).user);
expectType<{ days: Date; users: User }>(transform(maps, (map) => must(map.get('a'))));
expectType<{ day: Date | null; user: User | null }>(transform(finders, (find) => find()));

// Inside a user's generic function, and with a callback that is stored.
export const observe = <Source extends object>(source: Source) =>
  transform(source, (value) => new Cell(value));
export const titles = <Name extends string>(columns: Record<Name, { title: string }>) => {
  forEach(columns, (column) => column.title.trim());
  return transform(columns, (column) => column.title);
};
export const singles = <Item>(items: Item[]): Item[][] => transform(items, (item) => [item]);
export const wrapped = <Item>(items: Item[]): Cell<Item>[] => transform(items, (item) => new Cell(item));
export const mapped = <Seq extends object, Func extends Callback<Seq>>(sequence: Seq, fn: Func) =>
  transform(sequence, fn);
export const stored = ((cell) => [cell.held, cell.peek()]) satisfies Callback<[Cell<number>, Cell<string>]>;
export const unwrap = overload(
  on(Cell, (cell) => [cell.held, cell.peek()]),
  (other) => [other],
);
expectType<Each<'cell'>>(observe(plain));
expectType<{ age: string }>(titles({ age: { title: 'Age' } }));
expectType<Cell<Date>[]>(wrapped([new Date()]));
expectType<Plain>(mapped(cells, (cell) => cell.held));
expectType<[number[]]>(transform([cells.count], stored));
// Its marks know nothing of a subtype.
expectType<[(number | string)[]]>(transform([new Cell<1>(1)], stored));

// Given the whole element, a generic function infers from one member alone. The others must not come out as `never`.
declare function opened<Held>(box: { held: Held }): [Held];
declare const related: [{ held: number | null }, { held: number }];
declare const overlapping: [(string | Date)[], Date[]];
expectType<[number | null]>(transform(related, (box) => opened(box))[1]);
expectType<Set<string | Date>>(transform(overlapping, (list) => new Set(list))[1]);
expectType<readonly [number | null, [number | null]]>(
  transform(related, (box) => [box.held, opened(box)] as const)[1],
);
