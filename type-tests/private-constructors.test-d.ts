// A class whose constructor is not public is a test like any other class.

import { count, filter, find, on, overload, partition, remove, replaceIf, transform } from 'fusion-seq';
import { DateTime, Duration } from 'luxon';
import { expectType } from 'tsd';

declare class Money {
  private constructor();
  readonly cents: number;
}
declare class Shape {
  protected constructor();
  area(): number;
}
declare class Disc extends Shape {
  radius: number;
}
declare class Box<Held> {
  private constructor();
  held: Held;
}

declare const fixed: [Money, string, Disc];
expectType<[Money]>(filter(fixed, Money));
expectType<[Disc]>(filter(fixed, Shape));
expectType<[string, Disc]>(remove(fixed, Money));
expectType<[[Money], [string, Disc]]>(partition(fixed, Money));
expectType<Money>(find(fixed, Money));
expectType<[number, string, Disc]>(replaceIf(fixed, Money, 0 as number));
expectType<1>(count(fixed, Money));
expectType<Money[]>(filter([] as unknown[], Money));

const cents = overload(on(Money, (money) => money.cents));
expectType<[number]>(transform([fixed[0]], cents));
// @ts-expect-error no case covers the string
transform(fixed, cents);

declare const boxes: [Box<number>, Box<string>];
// Its `prototype` has `any` for the type argument, which must not reach the result.
expectType<[unknown, unknown]>(transform(boxes, overload(on(Box, (box) => box.held))));

declare const event: { at: DateTime; lasts: Duration; title: string };
const stored = overload(
  on(DateTime, (time) => time.toMillis()),
  on(Duration, (span) => span.toHuman()),
  (other) => other,
);
expectType<{ at: number; lasts: string; title: string }>(transform(event, stored));
expectType<{ at: DateTime }>(filter(event, DateTime));

export const moneyIn = <Seq extends readonly unknown[]>(sequence: Seq) => filter(sequence, Money);
export const passing = <Given extends typeof Money | 'string'>(test: Given) => filter(fixed, test);

// @ts-expect-error a predicate must still take every element
filter(fixed, (text: string) => text.length > 0);
// @ts-expect-error an object with a prototype is no class
filter(fixed, { prototype: fixed[0] });

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it must not pass for a class of `any`
declare const loose: Function;
expectType<{ a?: number }>(remove({ a: 1 }, loose));
