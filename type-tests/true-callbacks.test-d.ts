// Callbacks for which TypeScript's own result would be false. Each is refused, made exact or widened.

import { evolve, filter, find, on, overload, remove, transform, transformView, zipWith } from 'fusion-seq';
import { expectAssignable, expectType } from 'tsd';

export declare class Cell<Held> {
  private seen: number;
  held: Held;
  constructor(held: Held);
  peek(): Held;
}
declare function orElse<Value>(value: Value | undefined, other: Value): Value;
declare const toss: boolean;

// A value that suits only one element is not let in among what was read.
declare const cells: { count: Cell<number | undefined>; name: Cell<string | undefined> };
// @ts-expect-error the name would be a number
transform(cells, (cell) => orElse(cell.held, 0));
// @ts-expect-error the count would be a string
transformView(cells, (cell) => [cell.peek()].concat(''));
// @ts-expect-error the name would be a number
zipWith(cells, cells, (_, cell) => orElse(cell.held, 0));
// @ts-expect-error the name would be a number
transform(cells, (cell) => void (cell.held = 0));
// @ts-expect-error a handler does not know what its cell holds
on(Cell, (cell) => [cell.held].concat(''));
// @ts-expect-error nor what its method gives
on(Cell, (cell) => orElse(cell.peek(), 0));
declare const settings: { size: { own?: number; usual: number }; font: { own?: string; usual: string } };
expectType<{ size: number; font: string }>(transform(settings, (each) => orElse(each.own, each.usual)));

// Only a result that is one read and nothing else is a lookup.
declare const fields: { age: { value: number }; name: { value: string } };
declare const others: { age: { value: Date }; name: { value: bigint } };
expectType<number | 'age'>(transform(fields, (field, key) => (toss ? field.value : key)).age);
expectType<number | Date>(zipWith(fields, others, (left, right) => (toss ? left.value : right.value)).age);
expectType<Date>(zipWith(fields, others, (_, right) => right.value).age);
expectType<number | undefined>(transform(settings, (each) => each.own).size);

// A test for one of `null` and `undefined` keeps the other.
declare const gaps: [Date | null, string | undefined];
expectType<[0 | Date | null, 0 | string]>(transform(gaps, (gap) => (gap === undefined ? 0 : gap)));
expectType<[0 | Date, 0 | string | undefined]>(transform(gaps, (gap) => (gap === null ? 0 : gap)));

// A key that a spread replaces has both types.
declare const rows: { user: { id: number; name: string }; team: { id: number; size: number } };
type Retyped = { id: number | string; name: string };
export const retyped = transform(rows, (row) => ({ ...row, id: String(row.id) }));
expectType<Retyped>(retyped.user);
expectType<Retyped>(transform(rows, (row) => ({ ...{ id: 'none' }, ...row })).user);
expectType<Retyped>(
  zipWith(fields, { age: rows.user, name: rows.team }, (_, row) => ({ ...row, id: '' })).age,
);
expectType<Retyped>(transform(rows, overload(on('object', (row) => ({ ...row, id: '' })))).user);
expectType<{ id: string; name: string }>(evolve(rows, { user: (row) => ({ ...row, id: '' }) }).user);
expectType<Promise<{ all: Retyped[] }>>(transform(rows, async (row) => ({ all: [{ ...row, id: '' }] })).user);
expectType<unknown>(transform(rows, (row) => new Cell({ ...row, id: '' })).user);
expectType<unknown>(transform([rows.user], ({ name: _, ...rest }) => ({ ...rest, id: '' }))[0]);
expectType<(typeof rows)['user'] & { id: number }>(
  transform(rows, (row) => ({ ...row, id: row.id + 1 })).user,
);

// A spread of an element that is missing gives an object.
declare const homes: [{ city: string } | null, { zip: number }];
export const copies = transform(homes, (home) => ({ ...home }));
expectAssignable<(typeof copies)[0]>({});

// A class test is sure to pass only for that class and its subclasses.
export class Metres {
  amount = 1;
}
export class Feet {
  amount = 1;
}
export class Depth extends Metres {}
export class NotFound extends Error {}
declare const lengths: [Metres, Depth, Feet, { amount: number }];
const unit = overload(
  on(Metres, () => 1),
  () => 'other',
);
expectType<[number, number, number | string, number | string]>(transform(lengths, unit));
expectType<Error | undefined>(find([new Error()], NotFound));
expectType<RangeError | undefined>(find([new RangeError()], TypeError));
expectType<[]>(remove([new NotFound(), new RangeError()], Error));
expectType<[Map<string, Date>]>(filter([new Map<string, Date>(), 1], Map));
// @ts-expect-error no case is sure to take the feet
transform([new Feet()], overload(on(Metres, () => 1)));

// A function that is also a constructor gives its own result.
expectType<[number, string]>(transform([Number, String], (convert) => convert('3')));

// An overloaded function gets the key too, and may go by it.
declare function padded(text: string): string;
declare function padded(text: string, width: number): string[];
expectType<{ a: string }>(transform({ a: 'a' }, padded));
expectType<[string | string[]]>(transform(['a'], padded));
