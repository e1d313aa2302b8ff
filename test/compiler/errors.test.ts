// The mistakes that a newcomer is most likely to make. Each gives one short error, with the cause and the remedy.

import { expect, test } from 'vitest';
import { errorsIn, save, serviceFor, withImports } from './project.js';

const given = `
interface User { name: string; age: number; readonly id: bigint; born: Date }
declare const user: User;
declare const row: [number, string, Date];
const User = adapt<User>()('name', 'age', 'id', 'born');
const Row = adapt<User>()('name', 'age');
declare class Line { count: number; total(): number }
declare const cart: { lines: Line[]; pay: { card: string } | { cash: number }; notes: Record<string, string>; failure: Error };
interface Log { at: Date; size: bigint; days: Set<Date>; byId: Map<number, 1>; lines: Line[]; last: { at: Date }; sums: Record<string, bigint> }
declare const log: Log;
`;

const mistakes: [code: string, expected: RegExp][] = [
  ['at(user, 0)', /A record has no positions\. List its fields in order with adapt\(\)/],
  ['front(user)', /A record has no positions/],
  ['compare(user, user)', /A record has no positions/],
  ['at(row, 3)', /Index 3 is out of range: the size is 3/],
  ['select(row, 0, 5)', /Index 5 is out of range: the size is 3/],
  ['slice(row, 2, 1)', /ends at 1, before it starts at 2\. Swap/],
  ['popBack([])', /The sequence is empty\. This needs at least one/],
  ['next(end(row))', /out of range\. It can go from begin\(\) to end\(\)/],
  ["atKey(User(user), 'email')", /"email".* not assignable to .*(?=.*"name")(?=.*"born")/],
  ['toObject(row)', /A tuple has no keys\. Use its positions/],
  ["setAtKey(User(user), 'age', 'old')", /'string' is not assignable to parameter of type 'number'/],
  ["setAtKey(User(user), 'id', 1n)", /'id' is read-only\. Give it a setter/],
  [
    "setAtKey(User(user), 'nmae', 'x')",
    /^(?!.*read-only).*There is no such key: 'nmae'\. Check its spelling/,
  ],
  ["setAtKey(user, 'nmae', 'x')", /^(?!.*read-only).*There is no such key: 'nmae'/],
  ["setAt(User(user), 'name', 'x')", /'string' is not assignable to parameter of type 'number'/],
  ['setAt(User(user), 4, 1)', /Index 4 is out of range/],
  ["assign(User(user), { nmae: 'x' })", /no place for element 'nmae'/],
  ['assign(User(user), 1)', /'number' is not assignable to parameter of type 'Sequence/],
  ["update(User(user), 'name')", /'string' is not assignable to parameter of type '.*Callback/],
  ['setAt(row, Math.round(1), 1)', /any of several elements.*Narrow the key or index/],
  ['forEach(User, () => {})', /If it is an adapter, call it on your object/],
  ['size(new Date())', /class with methods is not a sequence\. List its fields with adapt\(\)/],
  ["adapt<User>('name')", /adapt<YourType>\(\)\(/],
  ["adapt<User>()('email')", /"email".* not assignable to .*(?=.*"name")(?=.*"born")/],
  ["adapt<User>()('name', 'name')", /'name' is listed twice\. Remove one/],
  ["adaptAll<User>()('name', 'age')", /(?=.*'id' is missing)(?=.*'born' is missing\. List it, or use adapt)/],
  ["adapt<User>()(accessor('price'))", /'getPrice' is not a method without arguments\. Name the getter/],
  [
    "adapt<Date>()(accessor('time', 'getTime', 'setTiem'))",
    /'setTiem' is not a method of one argument\. Name the setter/,
  ],
  [
    "transform(row, overload(on('number', (n) => n + 1), on('string', (s) => s.length)))",
    /No case covers element 2 \(Date\)\. Add an on\(\)/,
  ],
  [
    "forEach(user, overload(on('number', () => {}), on('string', () => {}), on(Date, () => {})))",
    /No case covers element 'id' \(bigint\)/,
  ],
  ["overload((other) => other, on('number', (n) => n))", /Only the last argument may be a plain function/],
  [
    'forEach(row, (value: string) => value)',
    /does not take every element\. Remove its annotation, or use overload/,
  ],
  [
    "transform({ ids: [1], id: 1, tag: 'a' }, <Item,>(list: Item[]) => list[0])",
    /does not take every element\..* first refuses 'id'/,
  ],
  [
    'forEach([[1], 2, 3], <Item,>(list: Item[]) => list[0])',
    /does not take every element\..* first refuses 1/,
  ],
  ['zipWith(row, [1, 2], <Item,>(left: Item, right: Item) => [left, right])', /first refuses 1/],
  ['zipWith(row, row, lambda<Fn>((value) => value))', /takes one value\. Use a plain arrow/],
  [
    "transform({ age: { value: 1 }, name: { value: 'a' } }, (field) => field.valeu)",
    /^Property 'valeu' does not exist on type 'Tracked<{ value: number; }> \| Tracked<{ value: string; }>'/,
  ],
  [
    "transform({ age: { value: 1 }, name: { value: 'a' } }, (field) => field.value.trim())",
    /^Property 'trim' does not exist on type '\(From<{ value: number; }, Item> & number\) \| \(From<{ value: string; }, Item> & string\)'/,
  ],
  ['update(Row(user), (value) => String(value))', /This string does not fit element 'age'\. Convert it/],
  ['update(User(user), (value) => value)', /'id' is read-only/],
  ["assign(Row(user), ['Ada', 'old'])", /This string does not fit element 'age'\. Convert it/],
  ["assign(Row(user), { name: 'Ada', email: '' })", /no place for element 'email'\. Leave it out/],
  ['zip(row, user)', /A tuple pairs by position\. A record has no positions/],
  ['concat(user, { age: 1 })', /'age' is in more than one part\. Drop one with eraseKey/],
  ['filter(row, Number)', /Number could be a class or a predicate\. Write 'number'/],
  ['evolve(user, { age: String, email: String })', /no element 'email'\. Remove its function/],
  ['mapValues(user, (value) => [value])', /Declare the type of the result, or use transform\(\)/],
  ['<T extends object>(all: T) => mapValues(all, (value) => [value])', /Declare the type of the result/],
  [
    'const all: { name: string } = mapValues(user, String)',
    /declared result has no key '\w+'\. Add it there/,
  ],
  ['const all: Record<number, string> = mapValues({ 1: 1 }, String)', /A number key is a string at run time/],
  ['const all: Record<string, string> = mapValues(Row(user), String)', /Convert a struct with toObject/],
  ['keysOf(Row(user))', /takes a record or an array\. Convert a struct with toObject/],
  ['patch(user, diff(user, user))', /changes of a diff\. Use applyDiff/],
  ["atPath({ home: user }, 'home.nmae.length')", /There is no 'nmae' in 'home'/],
  ["setAtPath({ home: user }, ['home', 'id'], 1n)", /'id' is read-only/],
  ["applyDiff({ age: 1 }, diff({ name: 'a' }, { name: 'b' }))", /The target has nothing at 'name'/],
  ["fromPlain(Row, { name: 'a', age: 1 })", /An adapter alone cannot build its source\. Wrap it/],
  [
    "adapt<{ all: Date[] }>()(nested('all', codec((date: Date) => +date, (time: number) => new Date(time))))",
    /does not take what 'all' holds.*listOf/,
  ],
  ["variants('kind', { user: model(Row, () => user) })", /The model for 'user' must list 'kind'/],
  ['listOf(Row)', /An adapter alone cannot build its source/],
  [
    'toPlain(cart)',
    /'lines' holds an instance that can change.*nested\(\) with an adapter or asIs.*with type/,
  ],
  ['checkpoint({ carts: new Map([[1, cart]]) })', /'lines' holds an instance that can change/],
  ["derive(adapt<typeof cart>()('lines')).toPlain(cart)", /'lines' holds an instance that can change/],
  ['toPlain(cart.lines)', /An item holds an instance that can change/],
  [
    "model(adapt<Log>()('at'), () => log)",
    /'at' holds a Date, which JSON cannot hold: put it in nested\(\) with isoDate\./,
  ],
  ["model(adapt<Log>()('size'), () => log)", /'size' holds a bigint.* with bigintText\./],
  ["model(adapt<Log>()('days'), () => log)", /'days' holds a Set.* with setOf\(\)\./],
  ["model(adapt<Log>()('byId'), () => log)", /'byId' holds a Map.* with mapOf\({ key }\)\./],
  ["model(adapt<Log>()('lines'), () => log)", /'lines' holds an instance.* listOf\(\) around a model/],
  ["model(adapt<Log>()('sums'), () => log)", /'sums' holds a bigint.* recordOf\(\) around bigintText\./],
  [
    "model(adapt<Log>()('last'), () => log)",
    /'last' holds a Date.* the record around it with a model.*isoDate/,
  ],
  [
    "model(adapt<Log>()(nested('days', setOf())), () => log)",
    /'days' holds a Date.* give its collection a child, namely isoDate\./,
  ],
  [
    "model(adapt<Log>()(nested('at', asIs)), () => log)",
    /'at' is kept with asIs, which cannot be saved: use reference/,
  ],
  ["adapt<Log>()(nested('byId', mapOf()))", /The keys of 'byId' are no strings: give mapOf\(\) a key/],
  ['reference(model(Row, () => user))', /it needs an entity: give each model an id/],
  ['atPath(cart, `notes.${user.name}`)', /might hold a dot, so give this path as an array: \['notes', key\]/],
  ['setAtPath([cart], `${user.age}.notes.${user.name}`, "")', /as an array: \[index, 'notes', key\]/],
  ["atPath(cart, 'failure.message')", /'failure' holds an Error.* end the path there/],
  ['patch(cart, { pay: { cash: 1 } })', /one of several shapes.* wrap the new value in whole\(\)/],
  ['patched(cart, { pay: { cash: 1 } })', /one of several shapes.* wrap the new value in whole\(\)/],
  ['patched(Row(user), {})', /write to a struct with patch\(\)/],
  ["renameKeys(user, { name: 'age' })", /Two fields would have the key 'age': rename the other too/],
  ["renameKeys(user, { nmae: 'title' })", /There is no key 'nmae'/],
  ['renameKeys(user, { name: user.name })', /cannot tell the new keys/],
  ['setAt([1] as readonly number[], user.age, 1)', /An item is read-only/],
  ['setAtKey({} as Readonly<Record<string, 1>>, user.name, 1)', /An item is read-only/],
  ["forEach(cart.lines, overload(on('number', () => {})))", /No case covers an item \(object\)/],
  ['forEach(cart.lines, (line: string) => line)', /first refuses an item/],
  ["assign([1] as number[], ['a'] as string[])", /This string does not fit an item\. Convert it/],
  ['atPath(user, [user.age])', /There is no such item at the top/],
  ['at(cart.lines, 0.5)', /Index 0\.5 is out of range: the size is a whole number/],
  ["parse('(1)', ['number'])", /Each reader must be a function from text/],
  ["overlay(layout([['name', text]]), new Uint8Array(8))", /fixed size\. Use chars\(\) and array\(\)/],
  ['optional(text)', /fixed size\. Use chars\(\) and array\(\)/],
  ['optional(optional(u8))', /two ways to be absent\. Use tagged/],
];

const paths = mistakes.map(([code], index) => save(`errors/${index}.ts`, withImports(given + code)));
const service = serviceFor(paths, { types: [] });

test.each(mistakes.map(([code, expected], index) => ({ code, expected, path: paths[index] })))(
  '$code',
  ({ expected, path }) => {
    const messages = errorsIn(service, path).map(({ message }) => message);
    expect(messages).toEqual([expect.stringMatching(expected)]);
    // A sentence about a key that is not known must not show the pattern that stands for it.
    expect(messages[0]).not.toMatch(/\$\{(number|string)\}/);
    expect(messages[0].length, messages[0]).toBeLessThan(600);
  },
);
