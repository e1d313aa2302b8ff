import {
  filter,
  find,
  type Fn,
  fold,
  forEach,
  isSequence,
  lambda,
  on,
  overload,
  reducer,
  remove,
  type Returns,
  transform,
  type Transform,
  update,
  zipWith,
} from 'fusion-seq';
import { expectType } from 'tsd';

declare const pair: [number, string];
declare const mixed: [number, string, Date];
declare function sink<Item>(item: Item): { put(item: Item): void };
declare function fail(): never;

// A plain arrow.
expectType<[number, string]>(transform(pair, (x) => x));
expectType<[{ x: number; key: 0 }, { x: string; key: 1 }]>(transform(pair, (x, key) => ({ x, key })));
expectType<[readonly [0, number], readonly [1, string]]>(transform(pair, (x, key) => [key, x] as const));
expectType<[number | null, string | null]>(transform(pair, (x) => (Math.random() ? x : null)));
expectType<[() => number, () => string]>(transform(pair, (x) => () => x));
expectType<[Map<0, number>, Map<1, string>]>(transform(pair, (x, key) => new Map([[key, x]])));
expectType<[WeakRef<Date>, WeakRef<RegExp>]>(transform([new Date(), /a/], (x) => new WeakRef(x)));
expectType<{ 1: '1' }>(transform({ 1: true, [Symbol.iterator]: true }, (_, key) => key));
expectType<[{ left: number; right: boolean }, { left: string; right: null }]>(
  zipWith(pair, [true, null], (left, right) => ({ left, right })),
);

// A promise never resolves to a promise.
expectType<[Promise<number>, Promise<string>]>(transform([1, Promise.resolve('a')], async (x) => x));
expectType<[Promise<number>, Promise<string>]>(
  transform([1, Promise.resolve('a')], (x) => Promise.resolve(x)),
);
expectType<[{ later: Promise<string> }]>(
  transform([Promise.resolve('a')], (x) => ({ later: (async () => x)() })),
);

// A result that only looks like the element is not taken for it.
expectType<[number, number]>(transform([1, 2] as const, (x) => x + 1));
expectType<[URLSearchParams, URLSearchParams]>(transform(['a', 'b'], (x) => new URLSearchParams(x)));
expectType<[string, string]>(transform(pair, String));
expectType<[unknown, unknown]>(transform(pair, (x) => JSON.parse(String(x))));
expectType<[never, never]>(transform(pair, (_) => fail()));

// It may look inside, and its result may be of any depth.
expectType<[number, string]>(transform([{ id: 1 }, { id: 'a' }], (x) => x.id));
expectType<{ a: { b: { c: { d: { e: { f: (_: number) => void } } } } } }>(
  transform(pair, (_x) => ({ a: { b: { c: { d: { e: { f: (_: typeof _x) => {} } } } } } }))[0],
);

// A method that takes the element takes only that element.
// @ts-expect-error a string is not the first element's type
transform(pair, (x) => ({ inner: sink(x) }))[0].inner.put('a');

// Of a function's overloads, the first that fits tells.
declare const overloaded: { (text: string): boolean; (either: number | string): Date };
expectType<[Date, boolean]>(transform(pair, overloaded));

// By type.
expectType<[number[], { x: string }, { x: Date }]>(
  transform(
    mixed,
    overload(
      on('number', (n) => [n]),
      (x) => ({ x }),
    ),
  ),
);
expectType<[boolean | number]>(
  transform(
    [pair[Math.round(0)]],
    overload(
      on('number', (n) => n > 1),
      on('string', (s) => s.length),
    ),
  ),
);
expectType<number>(overload(on('string', (s) => s.length))('a'));
update(
  { size: 1 as number | null },
  overload(
    on('number', (n) => n + 1),
    (_) => fail(),
  ),
);
// @ts-expect-error no case covers a number
overload(on('string', (s) => s.length))(1);
// @ts-expect-error a plain predicate covers nothing for certain
transform(pair, overload(on(Number.isInteger, String)));
// @ts-expect-error a string does not fit a field of two literals
update({ mode: 'r' as 'r' | 'w' }, overload(on('string', (s) => s.trim())));

// Spelled out.
interface Length extends Fn {
  input: string | unknown[];
  output: [this['key'], number];
}
const length = lambda<Length>((value, key) => [key, value.length]);
expectType<{ name: ['name', number] }>(transform({ name: 'a' }, length));
declare const named: Transform<[string], Length>;
expectType<[[0, number]]>(named);
declare const returned: Returns<<Item>(item: Item) => Item[], Date>;
expectType<Date[]>(returned);
// @ts-expect-error the lambda does not take a number
transform(pair, length);

interface Last extends Fn {
  output: this['input'];
}
const last = reducer<Last>((_, value) => value);
expectType<string>(fold(pair, null, last));
expectType<number | null>(fold([1].slice(), null, last));
// @ts-expect-error a record has no last element
fold({ a: 1 }, null, last);

// forEach narrows the value by the key, and takes shorter callbacks.
forEach(mixed, (value, key) => key === 2 && expectType<Date>(value));
forEach({ id: 1, tag: 'a' }, (value, key) => key === 'tag' && expectType<string>(value));
forEach(pair, (value) => expectType<number | string>(value));
forEach(pair, console.log);

// Tests.
class Animal {
  legs = 4;
}
class Dog extends Animal {
  barks = true;
}
declare const unsure: [Animal, {}, unknown];
expectType<Dog[]>(filter(unsure, Dog));
expectType<[Dog]>(filter([new Dog(), 1], Animal));
expectType<[string]>(filter(mixed, (x) => typeof x === 'string'));
expectType<(number | string)[]>(filter(pair, (x) => x !== 0));
expectType<[null, () => void]>(remove([null, new Date(), () => {}], 'object'));
expectType<[readonly number[]]>(filter([[1] as readonly number[], 1], Array.isArray));
expectType<unknown[] | undefined>(find([1 as unknown], Array.isArray));
expectType<Date[]>(filter([new Date()], isSequence));
const present = <Item>(item: Item | null): item is Item => item !== null;
expectType<[null]>(remove([1, null], present));
