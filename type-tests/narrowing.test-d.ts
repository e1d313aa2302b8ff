// What a callback may do with an element whose properties carry marks: all that it may do with the plain union.

import { type Callback, on, overload, transform, update } from 'fusion-seq';
import { expectType } from 'tsd';

declare function unreachable(value: never): never;

// By tag.
declare const shapes: {
  disc: { kind: 'disc'; radius: number; size(): number };
  box: { kind: 'box'; side: bigint; size(): bigint };
};
expectType<{ disc: string; box: string }>(
  transform(shapes, (shape) =>
    shape.kind === 'disc' ? shape.size().toFixed() + shape.radius : String(shape.side),
  ),
);
expectType<{ disc: number; box: bigint }>(transform(shapes, (shape) => shape.size()));
transform(shapes, (shape) => {
  switch (shape.kind) {
    case 'disc':
      return shape.radius;
    case 'box':
      return shape.side;
    default:
      return unreachable(shape);
  }
});
declare const sameKeys: [{ kind: 1; value: number }, { kind: 2; value: string }];
expectType<[number, string]>(transform(sameKeys, (item) => item.value));
transform(sameKeys, (item) => (item.kind === 1 ? item.value.toFixed() : item.value.trim()));
transform(sameKeys, ({ kind, value }) => (kind === 1 ? value.toFixed() : value.trim()));
declare const families: [{ kind: 'a' | 'b'; left: 1 }, { kind: 'c' | 'd'; right: 2 }];
transform(families, (item) => (item.kind === 'a' ? item.left : 0));
declare const nestedTags: [{ inner: (typeof sameKeys)[0] }, { inner: (typeof sameKeys)[1] }];
transform(nestedTags, ({ inner }) => (inner.kind === 1 ? inner.value.toFixed() : inner.value.trim()));

// By a flag or a `null`, between elements and within one.
type Outcome<Value> = { ok: true; value: Value } | { ok: false; error: Error };
declare const outcomes: { id: Outcome<number>; name: Outcome<string> };
transform(outcomes, (outcome) => (outcome.ok ? outcome.value : outcome.error.message));
declare const flags: [{ ok: true; value: number }, { ok: false; error: Error }];
transform(flags, (outcome) => (outcome.ok ? outcome.value : outcome.error.message));
declare const replies: [{ error: null; data: number }, { error: Error; data: null }];
transform(replies, (reply) => (reply.error ? reply.error.message : reply.data.toFixed()));
declare const either: {
  a: { text: string; n: number } | { text: undefined; n: bigint };
  b: { text: string; n: number };
};
transform(either, (item) => (item.text === undefined ? item.n + 1n : item.n + 1));

// By guard, `typeof`, `in` and `instanceof`.
interface Input<Value> {
  value: Value | undefined;
  error?: string;
  check(value: Value): boolean;
}
declare const form: { name: Input<string>; age: Input<number> };
declare function isText(input: Input<string> | Input<number>): input is Input<string>;
transform(form, (input) => (isText(input) ? input.value?.trim() : input.value?.toFixed()));
transform(form, (input) => (typeof input.value === 'string' ? input.value.length : input.value === 1));
transform(shapes, (shape) => ('radius' in shape ? shape.radius : shape.side));
transform({ day: new Date(), link: new URL('') }, (it) => (it instanceof Date ? it.getTime() : it.href));
transform([form.name, null], (input) => (input === null ? 0 : input.error));

// Writing, and passing on.
transform(form, (input) => {
  input.value = undefined;
  delete input.error;
});
transform(form, (input) => {
  let value = input.value;
  // @ts-expect-error the name would get a number
  value ??= 0;
  return value;
});
update(form, (input) => input);
transform([new Map<string, number>()], overload(on(Map, (map) => map.set(1, 2).size)));
declare function describe(input: Input<string> | Input<number>): string;
expectType<{ name: string; age: string }>(transform(form, (input) => describe(input)));
transform(form, (input) => ({ ...input, touched: true }));
transform(form, ({ value, ...rest }) => [value, rest.error]);
transform(form, (input) => `${input.value}` + Object.keys(input).join() + JSON.stringify(input));

// Passing the whole element to a generic function, whichever element holds the widest value.
declare function unwrap<Value>(field: { value: Value }): Value;
declare const widestLast: [{ value: { a: 1; b: 2 }; on: 1 }, { value: { a: 1 }; max: 2 }];
declare const widestFirst: [{ value: string | null }, { value: string }];
declare const inside: [{ inner: { value: number; on: 1 } }, { inner: { value: number | string } }];
expectType<1>(transform(widestLast, (field) => unwrap(field))[0].a);
expectType<[string | null, string | null]>(transform(widestFirst, (field) => unwrap(field)));
expectType<string | number>(transform(inside, (field) => unwrap(field.inner))[0]);
expectType<[{ a: 1; b: 2 }[], { a: 1 }[]]>(transform(widestLast, (field) => [field.value]));
expectType<[(string | null)[], string[]]>(transform(widestFirst, (field) => [field.value]));

// Where no element holds the widest, the compiler joins their literals, and their `null` and `undefined`.
declare const choices: [{ value: 's' | 'm'; more: string }, { value: 'red' | 'blue'; more: number }];
declare const optionals: [{ value: string | null }, { value: string | undefined }];
declare const settled: [{ error: null; data: number }, { error: Error; data: string }];
expectType<'s' | 'm' | 'red' | 'blue'>(transform(choices, (field) => unwrap(field))[0]);
expectType<string | null | undefined>(transform(optionals, (field) => unwrap(field))[0]);
transform(choices, (field) => (field.value === 's' ? field.more.trim() : 0));
transform(settled, (reply) => (reply.error ? reply.data.trim() : reply.data.toFixed()));

// Lists and functions.
declare const rows: [[number, Date], [string, RegExp]];
transform(rows, ([, ...tail]) => (tail[0] instanceof Date ? tail[0].getTime() : tail[0].source));
transform(rows, (row) => row.length + row.map(String).join());
declare const lists: [number[], string[]];
transform(lists, (list) => list.filter((item) => item !== 0).length + list.findIndex((item) => item === ''));
transform(lists, (list) => {
  for (const item of list) if (typeof item === 'string') return item.trim();
  return list.join();
});
declare const methods: [{ run(): number }, { run(step: number): string }];
transform(methods, (item) => item.run(1));
declare const generics: [{ pick<Item>(item: Item): Item }, { pick<Item>(item: Item): Item; other: 1 }];
expectType<[Date, Date]>(transform(generics, (item) => item.pick(new Date())));

// A wrapper may take the constraint itself as its parameter's type.
declare function quietly<Seq extends object>(sequence: Seq, fn: Callback<Seq>): void;
quietly(form, (input) => input.value);
// @ts-expect-error not every input holds text
quietly(form, (input: Input<string>) => input.value);
