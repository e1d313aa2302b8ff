// Wrapping and unwrapping the types of real libraries, none of which is listed in `Wrappers`.

import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { type Ref, ref, type ShallowRef, shallowRef, toValue, unref } from '@vue/reactivity';
import { adapt, awaitAll, forEach, nested, reverseView, type Struct, transform, zipWith } from 'fusion-seq';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { BehaviorSubject, firstValueFrom, type Observable, of } from 'rxjs';
import { expectType } from 'tsd';
import { z } from 'zod';

interface State {
  count: number;
  name: string;
  done: boolean;
  born: Date | null;
}
declare const state: State;

export const signals = transform(state, (value) => signal(value));
expectType<{ [Name in keyof State]: Signal<State[Name]> }>(signals);
expectType<State>(transform(signals, (each) => each.value));
expectType<State>(transform(signals, (each) => each.peek()));
expectType<State>(transform(signals, <Value>(each: Signal<Value>) => each.value));
expectType<ReadonlySignal<string>>(transform(signals, (each) => computed(() => each.value)).name);
zipWith(signals, state, <Value>(each: Signal<Value>, value: Value) => (each.value = value));

export const refs = transform(state, (value) => ref(value));
expectType<number>(refs.count.value);
expectType<State>(transform(refs, (each) => each.value));
declare const declared: { count: Ref<number>; name: ShallowRef<string> };
expectType<{ count: number; name: string }>(transform(declared, (each) => each.value));
expectType<{ count: number; name: string }>(transform(declared, <Value>(each: Ref<Value>) => unref(each)));
expectType<string>(transform(state, (value) => shallowRef(value)).name.value);
declare const texts: { name: Ref<string>; nick: Ref<string | null> };
expectType<string | null>(transform(texts, (each) => toValue(each)).nick);
expectType<{ name: string; nick: string | null }>(transform(texts, (each) => each.value));

const schemas = { count: z.number(), tags: z.array(z.string()), user: z.object({ id: z.number() }) };
expectType<{ count: number; tags: string[]; user: { id: number } }>(
  transform(schemas, (schema) => schema.parse(null)),
);
expectType<string[]>(transform(schemas, <Output>(schema: z.ZodType<Output>) => schema.parse(null)).tags);
expectType<z.ZodNullable<z.ZodNumber>>(transform(schemas, (schema) => z.nullable(schema)).count);
expectType<z.ZodOptional<z.ZodNumber>>(transform(schemas, (schema) => schema.optional()).count);
expectType<number | undefined>(transform(schemas, (schema) => schema.safeParse(null)).count.data);

export const subjects = transform(state, (value) => new BehaviorSubject(value));
expectType<BehaviorSubject<Date | null>>(subjects.born);
expectType<State>(transform(subjects, (subject) => subject.getValue()));
expectType<Observable<string>>(transform(subjects, (subject) => subject.asObservable()).name);
const streams = transform(state, (value) => of(value));
expectType<Observable<number>>(streams.count);
expectType<State>(
  await awaitAll(transform(streams, <Value>(stream: Observable<Value>) => firstValueFrom(stream))),
);
forEach(subjects, <Value>(subject: BehaviorSubject<Value>) => subject.next(subject.value));

// A struct's type declares its `toJSON`, which is what hono's client goes by.
const Account = adapt<{ id: number; opened: Date; owner: { name: string } }>()(
  'id',
  'opened',
  nested('owner', adapt<{ name: string }>()('name')),
);
export const app = new Hono()
  .get('/account', (context) => context.json(Account({ id: 1, opened: new Date(), owner: { name: 'Ada' } })))
  .get('/pair', (context) => context.json(reverseView([1, 'a'])));
const client = hc<typeof app>('/');
expectType<{ id: number; opened: string; owner: { name: string } }>(
  await (await client.account.$get()).json(),
);
expectType<[string, number]>(await (await client.pair.$get()).json());
declare const either: Struct<[['a', 1] | ['b', 2]]>;
expectType<Partial<{ a: 1; b: 2 }>>(either.toJSON());
